package dev.tidemark.cli.run;

import dev.tidemark.job.JobCancellationException;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.JobID;
import dev.tidemark.job.JobStatus;
import dev.tidemark.job.SavepointFormatType;
import dev.tidemark.status.StatusReport;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** A job's client that knows whether the program has taken an interest in how the job ends. */
final class WatchedJob implements JobClient {
    private final JobClient job;
    private final CompletableFuture<JobExecutionResult> outcome;
    private final boolean takesCheckpoints;
    private volatile boolean resultAskedFor;

    WatchedJob(JobClient job, boolean takesCheckpoints) {
        this.takesCheckpoints = takesCheckpoints;
        this.job = job;
        this.outcome = job.getJobExecutionResult();
    }

    boolean takesCheckpoints() {
        return takesCheckpoints;
    }

    boolean hasEnded() {
        return outcome.isDone();
    }

    /** Whether it has ended and the program has asked how, so that a failure is its to handle. */
    boolean isSettled() {
        return resultAskedFor && hasEnded();
    }

    /** Waits for the end. A cancelled job has not failed. */
    @Nullable Throwable awaitFailure() {
        try {
            outcome.join();
            return null;
        } catch (CompletionException e) {
            return e.getCause() instanceof JobCancellationException ? null : e.getCause();
        }
    }

    @Override
    public JobID getJobID() {
        return job.getJobID();
    }

    @Override
    public CompletableFuture<JobStatus> getJobStatus() {
        return job.getJobStatus();
    }

    @Override
    public Optional<StatusReport> getStatusReport() {
        return job.getStatusReport();
    }

    @Override
    public CompletableFuture<Void> cancel() {
        return job.cancel();
    }

    @Override
    public CompletableFuture<Void> stop() {
        return job.stop();
    }

    @Override
    public CompletableFuture<Void> drain() {
        return job.drain();
    }

    @Override
    public CompletableFuture<String> stopWithSavepoint(
            boolean drain, @Nullable String directory, SavepointFormatType format) {
        return job.stopWithSavepoint(drain, directory, format);
    }

    @Override
    public CompletableFuture<String> stopWithSavepoint(boolean drain, @Nullable String directory) {
        return job.stopWithSavepoint(drain, directory);
    }

    @Override
    public CompletableFuture<String> triggerSavepoint(
            @Nullable String directory, SavepointFormatType format) {
        return job.triggerSavepoint(directory, format);
    }

    @Override
    public CompletableFuture<String> triggerSavepoint(@Nullable String directory) {
        return job.triggerSavepoint(directory);
    }

    @Override
    public CompletableFuture<Map<String, Object>> getAccumulators() {
        return job.getAccumulators();
    }

    @Override
    public CompletableFuture<JobExecutionResult> getJobExecutionResult() {
        resultAskedFor = true;
        return job.getJobExecutionResult();
    }
}
