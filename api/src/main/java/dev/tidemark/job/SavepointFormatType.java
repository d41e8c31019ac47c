package dev.tidemark.job;

/** Has no effect: savepoints have one format, which is also that of checkpoints. */
public enum SavepointFormatType {
    /** On a cluster, the format that every state backend reads. */
    CANONICAL,
    /** On a cluster, the state backend's own format. */
    NATIVE;

    /** The format of a savepoint for which none is named. */
    public static final SavepointFormatType DEFAULT = CANONICAL;
}
