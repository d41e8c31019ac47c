package dev.tidemark.source;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Input that comes in partitions, such as the files of a directory. Each partition gets its own
 * watermark generator, and the source's time is the least over its unfinished partitions.
 *
 * <p>Three methods are enough for input whose partitions are fixed. For partitions that appear
 * later there are {@link #discoveryInterval}, {@link #listPartitionsAgain} and {@link
 * #stopListing}. For input that may have changed while a job was down there are {@link #recall} and
 * {@link #checkFinished}, which the Flink runner does not call.
 *
 * @param <T> the type of the records
 * @param <P> what describes a partition
 * @param <R> the type of the readers
 */
public interface Source<T, P extends SourcePartition, R extends SourceReader<T, P>>
        extends Serializable {

    /**
     * Whether the input ends. A reader of a bounded source ends with its last partition. A reader
     * of an unbounded one is then idle, for as long as the source has or may find another
     * partition.
     */
    Boundedness getBoundedness();

    /**
     * Lists the partitions when the job starts. All listings go to one copy of the source, one at a
     * time. In repeatable mode the order decides between partitions that have the same watermark.
     *
     * @param parallelism the number of readers, for a source that is free to choose its partitions
     */
    List<P> listPartitions(int parallelism) throws Exception;

    /**
     * Lists the partitions at each {@link #discoveryInterval}, and in place of {@link
     * #listPartitions} when the job resumes from a checkpoint. Those that are new by then should be
     * read from their first record, whatever the source was told about where to start.
     *
     * @param parallelism what the job's very first listing was given
     */
    default List<P> listPartitionsAgain(int parallelism) throws Exception {
        return listPartitions(parallelism);
    }

    /**
     * Describes a partition that a checkpoint holds and the listing after it lacks, for a source
     * whose partitions come and go. By default such a job does not resume, as input may be lost.
     */
    default Optional<P> recall(String name) {
        return Optional.empty();
    }

    /**
     * Called when the job resumes, for each listed partition that it had read to its end and will
     * not open again. A source whose input can be replaced looks whether it was.
     *
     * @param position the {@linkplain PartitionReader#position position} at which it ended
     * @throws Exception to keep the job from resuming
     */
    default void checkFinished(P partition, String position) throws Exception {}

    /**
     * How long after one listing the next is due, for an unbounded source whose partitions may
     * appear later. By default there is only the first.
     *
     * <p>A partition is new if no earlier listing had its name. A new one holds time still until it
     * has caught up, but cannot turn time back. One that is no longer listed is still read to its
     * end. A listing may block, but one of the readers waits for it, and its failure fails the job.
     */
    default Optional<Duration> discoveryInterval() {
        return Optional.empty();
    }

    /**
     * Ends whatever a listing has left running in the background. It is called on the copy that
     * gets the listings, when the job ends or restarts.
     */
    default void stopListing() {}

    /** Creates the reader of one subtask. */
    R createReader(SourceReaderContext context) throws Exception;
}
