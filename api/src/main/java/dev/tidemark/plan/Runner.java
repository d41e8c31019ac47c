package dev.tidemark.plan;

import dev.tidemark.job.JobClient;

/** Runs plans. The environment finds runners with {@link java.util.ServiceLoader}. */
public interface Runner {

    /** The name by which a user chooses this runner, such as {@code embedded}. */
    String name();

    /**
     * Starts the job and returns without waiting for it. A failed job completes the client's result
     * with a {@link dev.tidemark.job.JobExecutionException}.
     */
    JobClient start(Plan plan) throws Exception;

    /** The parallelism that a new environment starts with, if this runner's launcher has a say. */
    default int defaultParallelism(int usual) {
        return usual;
    }
}
