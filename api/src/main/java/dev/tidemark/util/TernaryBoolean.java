package dev.tidemark.util;

/** A flag that may be left open. */
public enum TernaryBoolean {
    /** Yes. */
    TRUE,
    /** No. */
    FALSE,
    /** Left to a default. */
    UNDEFINED;

    /** The constant for a flag that is not open. */
    public static TernaryBoolean fromBoolean(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** The flag, or the default if it is open. */
    public boolean getOrDefault(boolean defaultValue) {
        return this == UNDEFINED ? defaultValue : this == TRUE;
    }
}
