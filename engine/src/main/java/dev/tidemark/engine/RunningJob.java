package dev.tidemark.engine;

import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.schedule.Scheduler;
import dev.tidemark.engine.supervise.Requests.Then;
import dev.tidemark.engine.supervise.Supervisor;
import dev.tidemark.internal.Locations;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.JobID;
import dev.tidemark.job.JobStatus;
import dev.tidemark.job.SavepointFormatType;
import dev.tidemark.plan.Checkpointing;
import dev.tidemark.plan.Plan;
import dev.tidemark.status.StatusReport;
import dev.tidemark.time.Clock;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A job that has been started, and the handle on it. */
public final class RunningJob implements JobClient {
    private final Supervisor supervisor;
    private final long startedAt;
    private final CompletableFuture<JobExecutionResult> result = new CompletableFuture<>();

    private RunningJob(Plan plan, Clock clock, Scheduler scheduler, Harness harness) {
        startedAt = clock.relativeTimeMillis();
        supervisor =
                new Supervisor(plan, clock, scheduler, harness, job -> new Wiring(job, scheduler));
    }

    /** Starts a plan on the given clock and scheduler. */
    public static RunningJob start(Plan plan, Clock clock, Scheduler scheduler) {
        return start(plan, clock, scheduler, Harness.NONE);
    }

    /** Starts a plan under test. */
    public static RunningJob start(Plan plan, Clock clock, Scheduler scheduler, Harness harness) {
        plan.checkpointing().requireLocal();
        RunningJob running = new RunningJob(RepeatablePlans.adapt(plan), clock, scheduler, harness);
        scheduler.start(running::conclude, running.supervisor::onCrash);
        running.supervisor.wakeAll();
        return running;
    }

    /** The plan as it runs, which repeatable mode may have changed. */
    public Plan plan() {
        return supervisor.job().plan();
    }

    private void conclude() {
        try {
            Job job = supervisor.job();
            job.fate().settle();
            Outcome.warnOfStuckTasks(supervisor.close());
            long millis = job.clock().relativeTimeMillis() - startedAt;
            result.complete(Outcome.of(job, millis, supervisor.wasCancelledBetweenAttempts()));
        } catch (Throwable failure) {
            result.completeExceptionally(failure);
        }
    }

    @Override
    public JobID getJobID() {
        return supervisor.job().getJobId();
    }

    @Override
    public CompletableFuture<JobStatus> getJobStatus() {
        return CompletableFuture.completedFuture(status());
    }

    @Override
    public Optional<StatusReport> getStatusReport() {
        return Optional.of(supervisor.report(status()));
    }

    private JobStatus status() {
        boolean over = result.isDone();
        Job job = supervisor.job();
        if (supervisor.isRestarting()) {
            return JobStatus.RESTARTING;
        }
        if (job.fate().failure() != null && !supervisor.wasCancelledBetweenAttempts()) {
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
        supervisor.cancel();
        return result.handle((finished, failure) -> null);
    }

    @Override
    public CompletableFuture<Void> stop() {
        return end(Then.STOP);
    }

    @Override
    public CompletableFuture<Void> drain() {
        return end(Then.DRAIN);
    }

    /** A job that ends by itself meanwhile has done what was asked, so only its result counts. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private CompletableFuture<Void> end(Then then) {
        supervisor.request(then, null);
        return result.thenApply(finished -> null);
    }

    /** Takes a checkpoint now, in a job that takes checkpoints. */
    public CompletableFuture<Void> checkpoint() {
        return supervisor.request(Then.GO_ON, null).thenApply(none -> null);
    }

    @Override
    public CompletableFuture<String> stopWithSavepoint(
            boolean advanceToEndOfEventTime,
            @Nullable String savepointDirectory,
            SavepointFormatType formatType) {
        return savepoint(advanceToEndOfEventTime ? Then.DRAIN : Then.STOP, savepointDirectory)
                .thenCompose(path -> result.thenApply(finished -> path));
    }

    @Override
    public CompletableFuture<String> triggerSavepoint(
            @Nullable String savepointDirectory, SavepointFormatType formatType) {
        return savepoint(Then.GO_ON, savepointDirectory);
    }

    private CompletableFuture<String> savepoint(Then then, @Nullable String given) {
        Checkpointing settings = plan().checkpointing();
        String directory = given != null ? given : settings.savepointDirectory();
        try {
            if (directory == null) {
                throw new IllegalStateException(
                        "A savepoint needs a directory. Name one, or call"
                                + " setDefaultSavepointDirectory on the environment.");
            }
            return supervisor.request(
                    then, Path.of(Locations.local(directory, "savepoint directory")));
        } catch (RuntimeException refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
    }

    @Override
    public CompletableFuture<Map<String, Object>> getAccumulators() {
        return CompletableFuture.completedFuture(supervisor.job().totals().accumulatorValues());
    }

    @Override
    public CompletableFuture<JobExecutionResult> getJobExecutionResult() {
        return result.copy();
    }
}
