package dev.tidemark.job;

import dev.tidemark.status.StatusReport;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The handle of a started job. Any thread may use it, during the job and after its end. */
public interface JobClient {

    /** The id of this run. */
    JobID getJobID();

    /** The job's present status. */
    CompletableFuture<JobStatus> getJobStatus();

    /**
     * Where event time stands in the job, what holds it back and what would release it. The call is
     * cheap and does not wait for the job, so it answers while a function is blocked.
     *
     * @return empty if the job's runner makes no reports. The embedded engine always makes one.
     */
    default Optional<StatusReport> getStatusReport() {
        return Optional.empty();
    }

    /** Stops the job without a final watermark, so that open windows do not fire. */
    CompletableFuture<Void> cancel();

    /**
     * Stops the job so that it can go on later. No window or timer fires because of the stop. If
     * checkpoints are on, a last one is taken and its output is published.
     *
     * @return completes when the job has ended
     */
    CompletableFuture<Void> stop();

    /**
     * Ends the job as if its input had ended: the sources stop, event time moves to its end and
     * every open window fires. Records that a later run reads would all be late.
     *
     * @return completes when the job has ended
     */
    CompletableFuture<Void> drain();

    /**
     * Takes a savepoint and ends the job.
     *
     * @param advanceToEndOfEventTime whether to {@linkplain #drain drain} the job first
     * @param savepointDirectory where to create it, or null for the job's default
     * @return the path of the savepoint
     */
    CompletableFuture<String> stopWithSavepoint(
            boolean advanceToEndOfEventTime,
            @Nullable String savepointDirectory,
            SavepointFormatType formatType);

    /** Takes a savepoint in the default format, and ends the job. */
    default CompletableFuture<String> stopWithSavepoint(
            boolean advanceToEndOfEventTime, @Nullable String savepointDirectory) {
        return stopWithSavepoint(
                advanceToEndOfEventTime, savepointDirectory, SavepointFormatType.DEFAULT);
    }

    /**
     * Takes a savepoint, which is a checkpoint that is never cleaned up, while the job goes on.
     *
     * @param savepointDirectory where to create it, or null for the job's default
     * @return the path of the savepoint
     */
    CompletableFuture<String> triggerSavepoint(
            @Nullable String savepointDirectory, SavepointFormatType formatType);

    /** Takes a savepoint in the default format. */
    default CompletableFuture<String> triggerSavepoint(@Nullable String savepointDirectory) {
        return triggerSavepoint(savepointDirectory, SavepointFormatType.DEFAULT);
    }

    /** The values of the job's accumulators, by name. */
    CompletableFuture<Map<String, Object>> getAccumulators();

    /**
     * Completes when the job has ended: with its result, with a {@link JobCancellationException} if
     * it was cancelled, or with a {@link JobExecutionException} if it failed.
     */
    CompletableFuture<JobExecutionResult> getJobExecutionResult();
}
