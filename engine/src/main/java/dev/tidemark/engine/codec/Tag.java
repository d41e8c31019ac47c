package dev.tidemark.engine.codec;

/** The number before each value. The commonest values need no description. */
final class Tag {
    static final int NULL = 0;

    /** An object that occurred earlier in the same value. Its number follows. */
    static final int REPEAT = 1;

    static final int STRING = 2;
    static final int LONG = 3;
    static final int INT = 4;
    static final int DOUBLE = 5;
    static final int FALSE = 6;
    static final int TRUE = 7;

    /** That of the first type in the {@link Dictionary}. */
    static final int FIRST_TYPE = 8;

    private Tag() {}
}
