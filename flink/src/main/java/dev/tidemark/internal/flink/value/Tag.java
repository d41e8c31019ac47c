package dev.tidemark.internal.flink.value;

/** The first byte of a value. Savepoints hold these numbers, so none may change. */
final class Tag {
    static final int NULL = 0;
    static final int STRING = 1;
    static final int LONG = 2;
    static final int INT = 3;
    static final int DOUBLE = 4;
    static final int TUPLE = 5;

    /** A {@link Layout} by its number among the {@link KnownClasses}. */
    static final int KNOWN = 6;

    /** A {@link Layout} by its whole description. */
    static final int DESCRIBED = 7;

    static final int KRYO = 8;

    /** Comes before the key of a {@link StableKey}. */
    static final int STABLE_KEY = 9;

    /** The first of the {@link JdkForms}. */
    static final int FIRST_JDK_FORM = 16;

    private Tag() {}
}
