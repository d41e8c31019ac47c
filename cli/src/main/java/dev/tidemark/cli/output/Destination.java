package dev.tidemark.cli.output;

import java.io.IOException;
import java.util.Map;

/** Where one stream of a job ends. One thread at a time uses it. */
public interface Destination<T> {

    void write(T element) throws IOException;

    /** Shows all that was written. */
    void flush() throws IOException;

    /** Says that no further element is at hand. */
    default void caughtUp() throws IOException {
        flush();
    }

    /** Takes a watermark, after all elements that came before it. */
    default void onWatermark(long watermark) throws IOException {}

    /** Completes the output, after the last element of a job that succeeded. It may be repeated. */
    void finish() throws IOException;

    /** Adds what it must remember across a restart, beyond what its output holds. */
    default void save(Map<String, String> state) {}

    /** Takes back what was saved, before the first element. */
    default void restore(Map<String, String> state) {}
}
