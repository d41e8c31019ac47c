package dev.tidemark.testkit;

import dev.tidemark.engine.RunningJob;
import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.job.JobCancellationException;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.plan.Plan;
import dev.tidemark.status.StatusReport;
import dev.tidemark.time.ManualClock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A started job: lets it run after each thing that the test does, and reports its failure. */
final class TestRun {

    /** How often a wait looks at its condition and at real sources if no task is woken. */
    private static final long LOOK_EVERY_MILLIS = 10;

    private final SteppedScheduler scheduler;
    private final Timekeeper timekeeper;
    private final TestHarness harness;
    private final RunningJob job;
    private final CompletableFuture<JobExecutionResult> result;
    private final List<AssignerBypass> bypasses;
    private @Nullable JobFailedException failure;

    TestRun(Setup setup, Recordings recordings) {
        TestPlan testPlan = new TestPlan(setup, recordings);
        Plan plan = testPlan.plan();
        harness = new TestHarness(testPlan, recordings, setup);
        ManualClock clock = new ManualClock(TimeUnit.MILLISECONDS.toNanos(setup.startMillis()));
        scheduler = new SteppedScheduler(clock);
        timekeeper =
                new Timekeeper(clock, scheduler, harness, plan.config().getAutoWatermarkInterval());
        job = RunningJob.start(plan, clock, scheduler, harness);
        result = job.getJobExecutionResult();
        scheduler.runUntilQuiet();
        bypasses = harness.bypasses(job.plan());
    }

    /** Changes the inputs, and runs all that follows. */
    void perform(Runnable change) {
        change.run();
        scheduler.wakeAll();
        settle();
    }

    /** Runs all that can run. The first call that finds the job failed throws. */
    void settle() {
        scheduler.runUntilQuiet();
        for (AssignerBypass bypass : bypasses) {
            if (!result.isDone() && bypass.update()) {
                scheduler.wakeAll();
                scheduler.runUntilQuiet();
            }
        }
        if (failure == null && result.isCompletedExceptionally()) {
            Throwable reason = result.handle((finished, thrown) -> thrown).join();
            reason = reason instanceof CompletionException ? reason.getCause() : reason;
            if (reason != null && !(reason instanceof JobCancellationException)) {
                failure =
                        new JobFailedException(
                                reason.getMessage(),
                                reason instanceof JobExecutionException
                                        ? reason.getCause()
                                        : reason);
                throw failure;
            }
        }
    }

    void requireNotFailed() {
        if (failure != null) {
            throw new IllegalStateException(
                    "The job cannot go on, since it has failed. What it emitted can still be read.",
                    failure);
        }
    }

    StatusReport status() {
        return job.getStatusReport().orElseThrow();
    }

    long clock() {
        return timekeeper.now();
    }

    void advanceClockTo(long millis) {
        timekeeper.advanceTo(millis, this::settle);
    }

    void await(BooleanSupplier condition, Duration timeout, String complaint) {
        long beganAt = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (Duration.ofNanos(System.nanoTime() - beganAt).compareTo(timeout) >= 0) {
                throw new AssertionError(
                        complaint
                                + " within "
                                + timeout.toMillis()
                                + " ms of real time. The job's clock stood at "
                                + clock()
                                + " meanwhile: timers, timeouts and retries need advanceClock.");
            }
            try {
                scheduler.awaitWork(LOOK_EVERY_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("Interrupted while waiting for the job.", e);
            }
            scheduler.wakeAll();
            settle();
        }
    }

    boolean isOver() {
        return result.isDone();
    }

    /** Stops the job without firing anything, and returns its last checkpoint. */
    @SuppressWarnings("FutureReturnValueIgnored") // It completes with the result.
    Checkpoint stop(Duration timeout) {
        if (!job.plan().checkpointing().isEnabled()) {
            throw new IllegalStateException(
                    "The job takes no checkpoints, so it cannot go on from one. Call enableCheckpointing on its environment.");
        }
        job.stop();
        settle();
        await(
                result::isDone,
                timeout,
                "The job, whose checkpoint waits for asynchronous calls, did not stop");
        return Objects.requireNonNull(harness.checkpointToStartFrom());
    }

    JobExecutionResult awaitResult(Duration timeout) {
        await(result::isDone, timeout, "The job did not finish");
        return result.join();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It completes as the job settles.
    void cancel() {
        settle();
        job.cancel();
        settle();
    }
}
