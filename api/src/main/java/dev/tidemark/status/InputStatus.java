package dev.tidemark.status;

import java.util.Optional;

/** One edge of the job's graph, seen from the operator that it feeds. */
public interface InputStatus {

    /** The id of the operator that emits the stream. */
    int producerId();

    /** The id of the producer's output tag, unless this is its main output. */
    Optional<String> sideOutput();

    /**
     * How records find their subtask: {@code forward}, {@code hash}, {@code rebalance}, {@code
     * rescale}, {@code shuffle}, {@code broadcast}, {@code global} or {@code custom}.
     */
    String routing();

    /** Whether it lies on the path from a waiting operator back to what holds its watermark. */
    boolean holdsTime();
}
