package dev.tidemark.source;

import java.io.Serializable;
import java.util.OptionalInt;

/** Describes one ordered part of a source's input. */
public interface SourcePartition extends Serializable {

    /** A name that is unique within the source and that a user recognises, such as a path. */
    String name();

    /**
     * Whether all its records are there already, as in a file, so that it can be read to its end
     * without waiting. A reader keeps only a few such partitions open at once, and just one if the
     * source has no watermarks. Those that wait for their turn hold time still.
     */
    default boolean isComplete() {
        return false;
    }

    /**
     * Which reader should read this, from 0. By default partitions are dealt out in turn.
     * Repeatable mode has its own rule, and does not ask.
     */
    default OptionalInt preferredReader(int readers) {
        return OptionalInt.empty();
    }
}
