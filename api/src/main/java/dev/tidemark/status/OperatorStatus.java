package dev.tidemark.status;

import java.util.List;
import java.util.OptionalLong;

/** One operator, summed over its subtasks. */
public interface OperatorStatus {

    /** Its index in {@link StatusReport#operators()}. */
    int id();

    /** Its name, which need not be unique. */
    String name();

    /** The number of its subtasks. */
    int parallelism();

    /** The streams that feed it: none for a source, and several after a union. */
    List<InputStatus> inputs();

    /** The watermark that it has received, by its slowest subtask. A source receives none. */
    OptionalLong inputWatermark();

    /** The watermark that it has passed on, by its slowest subtask. A sink passes none on. */
    OptionalLong outputWatermark();

    /** The records that it has received. */
    long recordsIn();

    /** The records that it has emitted, to side outputs too. */
    long recordsOut();

    /** The records that came too late for it, whether dropped or sent to a side output. */
    long lateRecords();

    /**
     * The windows that hold records and have not fired. Each key's window counts as one. It is an
     * estimate for a {@link dev.tidemark.function.Combinable} function, whose windows are kept in
     * parts, and for a custom trigger with allowed lateness.
     */
    long openWindows();

    /** The watermark at which its next window or event-time timer is due, if one waits. */
    OptionalLong nextWatermarkNeeded();

    /** About how many things it keeps in memory: keys with state, windows and timers. */
    long stateEntries();

    /** The size of its state in the last completed checkpoint, if there is one. */
    OptionalLong stateBytes();

    /** Whether it is held up because an operator after it is not taking records. */
    boolean isBackPressured();

    /** Whether it lies on the path from a waiting operator back to what holds its watermark. */
    boolean holdsTime();
}
