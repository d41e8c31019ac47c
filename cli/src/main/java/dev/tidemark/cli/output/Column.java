package dev.tidemark.cli.output;

import java.io.Serializable;

/** A column of the results. */
public record Column(String name, Kind kind) implements Serializable {

    /** What its cells hold. */
    public enum Kind {
        /** Text that says which row this is. It may be empty. */
        LABEL,
        /** Text, or nothing if there is no value. */
        TEXT,
        /** A plain decimal, or nothing if there is no value. */
        NUMBER
    }
}
