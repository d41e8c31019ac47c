package dev.tidemark.checkpoint;

/**
 * A function, source function or sink writer that saves state of its own in checkpoints. Its fields
 * are not saved: it copies them into {@linkplain dev.tidemark.state.OperatorStateStore operator
 * state} at each checkpoint, and back when it starts. Keyed state needs none of this.
 */
public interface CheckpointedFunction {

    /**
     * Brings the operator state up to date, just before it is saved. No record is being processed
     * meanwhile; for a source function, the checkpoint lock is held.
     */
    void snapshotState(FunctionSnapshotContext context) throws Exception;

    /**
     * Obtains the state, and reads it if the job {@linkplain
     * FunctionInitializationContext#isRestored resumes}. It is called on every start, before {@code
     * open} and the first record.
     */
    void initializeState(FunctionInitializationContext context) throws Exception;
}
