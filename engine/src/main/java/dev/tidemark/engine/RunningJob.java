package dev.tidemark.engine;

import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.job.OperatorFailure;
import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.schedule.Scheduler;
import dev.tidemark.engine.task.Subtask;
import dev.tidemark.internal.Warnings;
import dev.tidemark.job.JobCancellationException;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.JobID;
import dev.tidemark.job.JobStatus;
import dev.tidemark.job.LateRecords;
import dev.tidemark.job.SavepointFormatType;
import dev.tidemark.plan.Plan;
import dev.tidemark.time.Clock;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A job that has been started, and the handle on it. */
public final class RunningJob implements JobClient {
    /** How long a stopped job waits for user code that ignores cancellation and interrupts. */
    private static final long GRACE_MILLIS = 10_000;

    private static final String OUT_OF_MEMORY_ADVICE =
            ". That is where memory ran out, which need not be where it is held. Raise -Xmx, or"
                    + " check that watermarks advance and that state is cleared.";

    private final Job job;
    private final Wiring wiring;
    private final long startedAt;
    private final CompletableFuture<JobExecutionResult> result = new CompletableFuture<>();

    private RunningJob(Job job, Scheduler scheduler) {
        this.job = job;
        this.startedAt = job.clock().relativeTimeMillis();
        this.wiring = new Wiring(job, scheduler);
    }

    /** Starts a plan on the given clock and scheduler. */
    public static RunningJob start(Plan plan, Clock clock, Scheduler scheduler) {
        return start(plan, clock, scheduler, Harness.NONE);
    }

    /** Starts a plan under test. */
    public static RunningJob start(Plan plan, Clock clock, Scheduler scheduler, Harness harness) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        Job job =
                new Job(
                        RepeatablePlans.adapt(plan),
                        clock,
                        loader != null ? loader : RunningJob.class.getClassLoader(),
                        harness);
        job.fate().onStop(() -> scheduler.giveUpAfter(GRACE_MILLIS));
        RunningJob running = new RunningJob(job, scheduler);
        scheduler.start(running::conclude, new Place(job.fate(), "Scheduler", 0, 1)::report);
        running.wiring.wakeAll();
        return running;
    }

    /** The plan as it runs, which repeatable mode may have changed. */
    public Plan plan() {
        return job.plan();
    }

    private void conclude() {
        try {
            result.complete(outcome());
        } catch (Throwable failure) {
            result.completeExceptionally(failure);
        }
    }

    private JobExecutionResult outcome() throws JobExecutionException {
        job.fate().settle();
        warnOfStuckTasks();
        Map<String, LateRecords> late = job.totals().closeLateRecords();
        String name = "The job '" + job.getJobName() + "'";
        OperatorFailure failure = job.fate().failure();
        if (failure != null) {
            String message = name + " stopped because " + failure.getMessage();
            JobExecutionException thrown =
                    new JobExecutionException(
                            getJobID(),
                            failure.getCause() instanceof OutOfMemoryError
                                    ? message + OUT_OF_MEMORY_ADVICE
                                    : message,
                            failure.getCause());
            job.fate().failuresToClose().forEach(thrown::addSuppressed);
            throw thrown;
        }
        if (job.fate().isStopping()) {
            for (OperatorFailure onClose : job.fate().failuresToClose()) {
                Warnings.warn(
                        RunningJob.class,
                        name + " was cancelled, and on closing " + onClose.getMessage());
            }
            throw new JobCancellationException(getJobID(), name + " was cancelled.", null);
        }
        return new JobExecutionResult(
                getJobID(),
                job.clock().relativeTimeMillis() - startedAt,
                job.totals().accumulatorValues(),
                late,
                job.totals().closeUnfiredWindows(),
                job.totals().closeRecordsTooFarAhead());
    }

    private void warnOfStuckTasks() {
        for (Subtask task : wiring.tasks()) {
            if (!task.isClosed()) {
                Warnings.warn(
                        RunningJob.class,
                        task.place()
                                + ", or a function after it, did not stop within "
                                + GRACE_MILLIS / 1000
                                + " s and was left running. Let it return when it is cancelled or"
                                + " interrupted.");
            }
        }
    }

    @Override
    public JobID getJobID() {
        return job.getJobId();
    }

    @Override
    public CompletableFuture<JobStatus> getJobStatus() {
        return CompletableFuture.completedFuture(status());
    }

    private JobStatus status() {
        boolean over = result.isDone();
        if (job.fate().failure() != null) {
            return over ? JobStatus.FAILED : JobStatus.FAILING;
        }
        if (job.fate().isStopping()) {
            return over ? JobStatus.CANCELED : JobStatus.CANCELLING;
        }
        return over ? JobStatus.FINISHED : JobStatus.RUNNING;
    }

    /** Completes when the job has stopped and its functions are closed. */
    @Override
    public CompletableFuture<Void> cancel() {
        job.fate().cancel();
        return result.handle((finished, failure) -> null);
    }

    @Override
    public CompletableFuture<Void> stop() {
        return CompletableFuture.failedFuture(new UnsupportedOperationException("stop"));
    }

    @Override
    public CompletableFuture<Void> drain() {
        return CompletableFuture.failedFuture(new UnsupportedOperationException("drain"));
    }

    @Override
    public CompletableFuture<String> stopWithSavepoint(
            boolean drain, @Nullable String directory, SavepointFormatType format) {
        return CompletableFuture.failedFuture(
                new UnsupportedOperationException("stopWithSavepoint"));
    }

    @Override
    public CompletableFuture<String> triggerSavepoint(
            @Nullable String directory, SavepointFormatType format) {
        return CompletableFuture.failedFuture(
                new UnsupportedOperationException("triggerSavepoint"));
    }

    @Override
    public CompletableFuture<Map<String, Object>> getAccumulators() {
        return CompletableFuture.completedFuture(job.totals().accumulatorValues());
    }

    @Override
    public CompletableFuture<JobExecutionResult> getJobExecutionResult() {
        return result.copy();
    }
}
