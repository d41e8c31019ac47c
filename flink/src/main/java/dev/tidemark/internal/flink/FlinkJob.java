package dev.tidemark.internal.flink;

import dev.tidemark.internal.Warnings;
import dev.tidemark.internal.flink.host.Totals;
import dev.tidemark.internal.flink.value.JobClasses;
import dev.tidemark.job.JobCancellationException;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.JobID;
import dev.tidemark.job.JobStatus;
import dev.tidemark.job.SavepointFormatType;
import dev.tidemark.plan.Checkpointing;
import dev.tidemark.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.flink.client.program.ProgramInvocationException;
import org.apache.flink.runtime.JobException;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.runtime.taskmanager.AsynchronousException;
import org.apache.flink.util.ExceptionUtils;
import org.apache.flink.util.FlinkException;
import org.apache.flink.util.FlinkRuntimeException;
import org.apache.flink.util.SerializedThrowable;
import org.apache.flink.util.WrappingRuntimeException;
import org.jspecify.annotations.Nullable;

/** Our handle of a job, on top of Flink's. It goes on answering when the cluster has gone. */
final class FlinkJob implements JobClient {
    private final org.apache.flink.core.execution.JobClient flink;
    private final JobID id;
    private final @Nullable String savepoints;
    private final @Nullable String scratch;
    private final CompletableFuture<JobExecutionResult> result = new CompletableFuture<>();

    /** Requests whose answers must arrive before a local cluster is closed. */
    private final List<CompletableFuture<?>> requests = new CopyOnWriteArrayList<>();

    private volatile @Nullable JobStatus finalStatus;

    private FlinkJob(
            org.apache.flink.core.execution.JobClient flink, Plan plan, @Nullable String scratch) {
        this.flink = flink;
        this.id = new JobID(flink.getJobID().getBytes());
        Checkpointing checkpointing = plan.checkpointing();
        String named =
                checkpointing.savepointDirectory() != null
                        ? checkpointing.savepointDirectory()
                        : checkpointing.directory();
        this.savepoints = named != null ? FlinkSettings.uriOf(named) : null;
        this.scratch = scratch;
    }

    /**
     * Follows a job to its end.
     *
     * @param scratch where to leave a savepoint that is taken only to stop the job
     * @param release what to close before the result is announced
     */
    static JobClient following(
            org.apache.flink.core.execution.JobClient flink,
            Plan plan,
            JobClasses classes,
            @Nullable String scratch,
            AutoCloseable release) {
        FlinkJob job = new FlinkJob(flink, plan, scratch);
        Thread watcher =
                new Thread(() -> job.await(plan.jobName(), classes, release), "tidemark-flink-job");
        // Only a cluster in this JVM needs it to stay.
        watcher.setDaemon(scratch == null);
        watcher.start();
        return job;
    }

    /**
     * For a launcher that was told not to wait. As in Flink, {@code execute} then returns at once.
     */
    static JobClient detached(org.apache.flink.core.execution.JobClient flink, Plan plan) {
        FlinkJob job = new FlinkJob(flink, plan, null);
        job.result.complete(Totals.resultOf(job.id, 0, Map.of()));
        return job;
    }

    private void await(String name, JobClasses classes, AutoCloseable release) {
        JobExecutionResult ended = null;
        JobExecutionException failure = null;
        try {
            var outcome = flink.getJobExecutionResult().get();
            ended =
                    Totals.resultOf(
                            id, outcome.getNetRuntime(), outcome.getAllAccumulatorResults());
            finalStatus = JobStatus.FINISHED;
        } catch (Throwable e) {
            failure = explain(name, e, classes);
            finalStatus =
                    failure instanceof JobCancellationException
                            ? JobStatus.CANCELED
                            : JobStatus.FAILED;
        }
        try (release) {
            for (CompletableFuture<?> request : requests) {
                request.handle((answer, refusal) -> true)
                        .completeOnTimeout(false, 1, TimeUnit.MINUTES)
                        .join();
            }
        } catch (Exception e) {
            Warnings.warn(FlinkJob.class, "The local Flink cluster did not stop cleanly: " + e);
        } finally {
            if (failure == null) {
                result.complete(ended);
            } else {
                result.completeExceptionally(failure);
            }
        }
    }

    /** Leaves out Flink's wrappers, so that the cause is what the user's code threw. */
    private JobExecutionException explain(String name, Throwable failure, JobClasses classes) {
        if (ExceptionUtils.findThrowable(
                        failure, org.apache.flink.runtime.client.JobCancellationException.class)
                .isPresent()) {
            return new JobCancellationException(id, "The job '" + name + "' was cancelled.", null);
        }
        Throwable cause = SerializedThrowable.get(failure, classes.loader());
        while (cause.getCause() != null && isWrapper(cause)) {
            cause = SerializedThrowable.get(cause.getCause(), classes.loader());
        }
        return new JobExecutionException(
                id, "The job '" + name + "' stopped because of " + cause, cause);
    }

    private static boolean isWrapper(Throwable failure) {
        return failure instanceof ExecutionException
                || failure instanceof CompletionException
                || failure instanceof org.apache.flink.runtime.client.JobExecutionException
                || failure instanceof ProgramInvocationException
                || failure instanceof JobException
                || failure.getClass() == FlinkException.class
                || failure.getClass() == FlinkRuntimeException.class
                || failure instanceof WrappingRuntimeException
                || failure instanceof SuppressRestartsException
                || failure instanceof AsynchronousException;
    }

    @Override
    public JobID getJobID() {
        return id;
    }

    @Override
    public CompletableFuture<JobExecutionResult> getJobExecutionResult() {
        return result.copy();
    }

    @Override
    public CompletableFuture<JobStatus> getJobStatus() {
        return ask(
                () -> flink.getJobStatus().thenApply(status -> JobStatus.valueOf(status.name())),
                () -> CompletableFuture.completedFuture(finalStatus));
    }

    @Override
    public CompletableFuture<Map<String, Object>> getAccumulators() {
        return ask(
                () -> flink.getAccumulators().thenApply(Totals::usersOf),
                () ->
                        result.handle(
                                (ended, failure) ->
                                        ended == null
                                                ? Map.of()
                                                : ended.getAllAccumulatorResults()));
    }

    @Override
    public CompletableFuture<Void> cancel() {
        return ask(
                () -> flink.cancel().exceptionallyCompose(this::unlessEnded),
                () -> CompletableFuture.completedFuture(null));
    }

    /** Flink refuses to cancel a job that has just ended. */
    private CompletableFuture<Void> unlessEnded(Throwable refusal) {
        return flink.getJobStatus()
                .thenCompose(
                        status ->
                                status.isTerminalState()
                                        ? CompletableFuture.completedFuture(null)
                                        : CompletableFuture.failedFuture(refusal));
    }

    @Override
    public CompletableFuture<Void> stop() {
        return end(false);
    }

    @Override
    public CompletableFuture<Void> drain() {
        return end(true);
    }

    /** Flink stops a job only with a savepoint. */
    private CompletableFuture<Void> end(boolean drain) {
        CompletableFuture<String> saved =
                ask(
                        () ->
                                flink.stopWithSavepoint(
                                        drain,
                                        savepoints != null ? savepoints : scratch,
                                        org.apache.flink.core.execution.SavepointFormatType.NATIVE),
                        () -> CompletableFuture.completedFuture(""));
        return saved.thenCompose(path -> result.handle((ended, failure) -> null));
    }

    @Override
    public CompletableFuture<String> stopWithSavepoint(
            boolean drain, @Nullable String directory, SavepointFormatType format) {
        return ask(
                        () -> flink.stopWithSavepoint(drain, target(directory), twinOf(format)),
                        FlinkJob::tooLate)
                .thenCompose(path -> result.handle((ended, failure) -> path));
    }

    @Override
    public CompletableFuture<String> triggerSavepoint(
            @Nullable String directory, SavepointFormatType format) {
        return ask(
                () -> flink.triggerSavepoint(target(directory), twinOf(format)), FlinkJob::tooLate);
    }

    private @Nullable String target(@Nullable String directory) {
        return directory == null ? savepoints : FlinkSettings.uriOf(directory);
    }

    private static org.apache.flink.core.execution.SavepointFormatType twinOf(
            SavepointFormatType format) {
        return org.apache.flink.core.execution.SavepointFormatType.valueOf(format.name());
    }

    private static CompletableFuture<String> tooLate() {
        return CompletableFuture.failedFuture(
                new IllegalStateException("The job has ended, so no savepoint can be taken."));
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private <T> CompletableFuture<T> ask(
            Supplier<CompletableFuture<T>> whileRunning,
            Supplier<CompletableFuture<T>> afterwards) {
        // Noted before the check, so that the cluster cannot be closed between the two.
        CompletableFuture<Void> answered = new CompletableFuture<>();
        requests.add(answered);
        return CompletableFuture.completedFuture(null)
                .thenCompose(
                        now -> {
                            if (finalStatus == null) {
                                return whileRunning.get();
                            }
                            answered.complete(null);
                            return afterwards.get();
                        })
                .whenComplete(
                        (answer, failure) -> {
                            answered.complete(null);
                            requests.removeIf(CompletableFuture::isDone);
                        });
    }
}
