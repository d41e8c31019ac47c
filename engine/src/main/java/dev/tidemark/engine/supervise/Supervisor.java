package dev.tidemark.engine.supervise;

import dev.tidemark.engine.checkpoint.Cuts;
import dev.tidemark.engine.checkpoint.Recovery;
import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.job.Attempt;
import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.job.OperatorFailure;
import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.schedule.Scheduler;
import dev.tidemark.engine.schedule.Task;
import dev.tidemark.engine.status.Reporter;
import dev.tidemark.engine.status.StallWatch;
import dev.tidemark.internal.FullHeap;
import dev.tidemark.internal.Incurable;
import dev.tidemark.internal.Warnings;
import dev.tidemark.job.JobID;
import dev.tidemark.job.JobStatus;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.RestartSchedule;
import dev.tidemark.plan.Restarts;
import dev.tidemark.status.StatusReport;
import dev.tidemark.time.Clock;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The task that lasts as long as a job: it starts each attempt, and decides what follows it. */
public final class Supervisor implements Task {

    /** How long a stopped job waits for user code that ignores cancellation and interrupts. */
    public static final long GRACE_MILLIS = 10_000;

    private final JobID id = new JobID();
    private final Plan plan;
    private final Clock clock;
    private final Scheduler scheduler;
    private final Harness harness;
    private final ClassLoader loader;
    private final Function<Job, Tasks> wire;
    private final Keeper keeper;
    private final Requests requests = new Requests();
    private final RestartSchedule restarts;
    private final StallWatch watch;
    private final Alarm alarm;
    private volatile Job job;
    private volatile @Nullable Tasks tasks;
    private volatile Reporter reporter;
    private volatile boolean cancelled;
    private volatile boolean restarting;
    private volatile boolean cancelledBetweenAttempts;
    private @Nullable Coordinator coordinator;
    private long failedAt;
    private long restartAt;

    /**
     * Prepares the first attempt.
     *
     * @param wire adds the tasks of an attempt to the scheduler
     */
    @SuppressWarnings("NullAway.Init") // The first attempt sets the job.
    public Supervisor(
            Plan plan,
            Clock clock,
            Scheduler scheduler,
            Harness harness,
            Function<Job, Tasks> wire) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        this.loader = context != null ? context : Supervisor.class.getClassLoader();
        this.plan = plan;
        this.clock = clock;
        this.scheduler = scheduler;
        this.harness = harness;
        this.wire = wire;
        this.keeper = new Keeper(plan, harness);
        this.restarts = new RestartSchedule(plan.checkpointing().restarts());
        this.watch = new StallWatch(clock, harness);
        this.alarm = scheduler.add(this);
        try {
            prepare(0);
        } catch (RuntimeException | Error refusal) {
            keeper.close();
            throw refusal;
        }
    }

    private void prepare(int number) {
        Recovery recovery = Recovery.none();
        Exception failure = null;
        try {
            recovery = keeper.recover(loader);
        } catch (Exception cause) {
            failure = cause;
        }
        Cuts cuts = new Cuts(plan.checkpointing().isEnabled(), alarm::wake);
        Job next = new Job(plan, clock, loader, harness, new Attempt(id, number, recovery, cuts));
        next.fate().onStop(alarm::wake);
        coordinator = null;
        tasks = null;
        if (failure == null) {
            Tasks wired = wire.apply(next);
            coordinator = new Coordinator(next, wired, keeper, requests);
            tasks = wired;
        } else {
            checkpointsOf(next).report(failure);
        }
        reporter = new Reporter(next, tasks);
        job = next;
        restarting = false;
        if (cancelled) {
            next.fate().cancel();
        }
    }

    private static Place checkpointsOf(Job job) {
        return new Place(job.fate(), "Checkpoints", 0, 1);
    }

    /** Fails the attempt for something that was thrown outside any task. */
    public void onCrash(Throwable crash) {
        job.fate().crash(crash);
    }

    /** The job at this moment. Any thread may ask. */
    public StatusReport report(JobStatus status) {
        return reporter.report(status, keeper.record());
    }

    /** Gives the attempt's tasks their first step. */
    public void wakeAll() {
        Tasks current = tasks;
        if (current != null) {
            current.wakeAll();
        }
        alarm.wake();
    }

    @Override
    public Next step() {
        boolean goesOn = false;
        try {
            goesOn = job.fate().isStopping() ? afterStop() : coordinate();
        } catch (Throwable cause) {
            checkpointsOf(job).report(cause);
            goesOn = !restarting && !(cause instanceof Error);
        } finally {
            if (!goesOn) {
                restarting = false;
                scheduler.giveUpAfter(GRACE_MILLIS);
            }
        }
        return goesOn ? Next.WAIT : Next.DONE;
    }

    private boolean coordinate() throws Exception {
        if (coordinator == null || areAllClosed()) {
            // A task that fails as it closes has said so before it counts as closed.
            return job.fate().isStopping() && afterStop();
        }
        alarm.wakeAfter(Math.min(coordinator.step(), watch.step(reporter)));
        return true;
    }

    private boolean mayRestart() {
        return !cancelled
                && !requests.isEnding()
                && !plan.checkpointing().restarts().equals(Restarts.NONE);
    }

    private boolean areAllClosed() {
        Tasks current = tasks;
        return current == null || current.areAllClosed();
    }

    /** Restarts a failed job when that is due, and says whether the job has a future. */
    private boolean afterStop() {
        keeper.setRecord(keeper.record().givenUp());
        if (!mayRestart() || (!restarting && !planRestart())) {
            return false;
        }
        long now = clock.relativeTimeMillis();
        if (!areAllClosed()) {
            // What is left running could still write, so the job never runs beside it.
            alarm.wakeAfter(Math.max(0, failedAt + GRACE_MILLIS - now));
            if (now - failedAt >= GRACE_MILLIS) {
                scheduler.giveUpAfter(0);
                return false;
            }
        } else if (now < restartAt) {
            alarm.wakeAfter(restartAt - now);
        } else {
            prepare(job.attempt() + 1);
            wakeAll();
        }
        return true;
    }

    private boolean planRestart() {
        OperatorFailure failure = job.fate().failure();
        // The same state would fill the same heap again.
        if (failure == null
                || Incurable.isIn(failure)
                || FullHeap.caused(failure)
                || (tasks == null && job.attempt() == 0)) {
            return false;
        }
        failedAt = clock.relativeTimeMillis();
        long delay = restarts.delayAfterFailure(failedAt);
        if (delay < 0) {
            return false;
        }
        restartAt = Saturating.plus(failedAt, delay);
        restarting = true;
        Warnings.warn(
                Restarts.class,
                "The job '"
                        + plan.jobName()
                        + "' restarts in "
                        + delay
                        + " ms, because "
                        + failure.getMessage());
        return true;
    }

    /** The present attempt, or the last. */
    public Job job() {
        return job;
    }

    public boolean isRestarting() {
        return restarting;
    }

    /** Whether the job was cancelled while it waited to restart. */
    public boolean wasCancelledBetweenAttempts() {
        return cancelledBetweenAttempts;
    }

    public void cancel() {
        cancelledBetweenAttempts |= restarting;
        cancelled = true;
        job.fate().cancel();
        // The supervisor may itself be held up, by a disk that does not answer.
        scheduler.giveUpAfter(GRACE_MILLIS);
        alarm.wake();
    }

    /** Asks for a cut. The reply is the path of the savepoint, once that is stored. */
    public CompletableFuture<String> request(Requests.Then then, @Nullable Path savepoints) {
        CompletableFuture<String> reply = requests.add(then, savepoints);
        alarm.wake();
        return reply;
    }

    /** Lets go of the job's directory when all is over, and returns the tasks that never closed. */
    public List<Place> close() {
        keeper.close();
        requests.close(
                new IllegalStateException(
                        "The job '" + plan.jobName() + "' ended before the request was served.",
                        job.fate().failure()));
        Tasks last = tasks;
        return last == null ? List.of() : last.stillOpen();
    }
}
