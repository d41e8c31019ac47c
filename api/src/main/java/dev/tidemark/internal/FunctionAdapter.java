package dev.tidemark.internal;

/** A function of ours that stands in for one of the job's, which may keep state of its own. */
public interface FunctionAdapter {

    /** The job's function. */
    Object adapted();
}
