package dev.tidemark.engine.connector;

import dev.tidemark.engine.RunningJob;
import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.schedule.Scheduler;
import dev.tidemark.engine.schedule.Task;
import dev.tidemark.job.JobClient;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Runner;
import dev.tidemark.plan.RunnerOverride;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs a job on the test's thread, under a clock that starts at 0 and is moved by hand. */
final class ClockedJob implements Runner, Scheduler, Harness {
    private final ManualClock clock = new ManualClock();
    private final List<Turn> turns = new ArrayList<>();
    private Runnable afterwards;
    private JobClient client;
    private Checkpoint checkpoint;

    static StreamExecutionEnvironment environment(int parallelism) {
        return StreamExecutionEnvironment.getExecutionEnvironment().setParallelism(parallelism);
    }

    /** Starts the job and runs it until it has nothing to do. */
    static ClockedJob run(StreamExecutionEnvironment env) throws Exception {
        return run(env, null);
    }

    /** The same from a checkpoint, unless that is null. */
    static ClockedJob run(StreamExecutionEnvironment env, Checkpoint from) throws Exception {
        ClockedJob job = new ClockedJob();
        job.checkpoint = from;
        RunnerOverride.setCurrent(new RunnerOverride(job, 1));
        try {
            job.client = env.executeAsync();
        } finally {
            RunnerOverride.setCurrent(null);
        }
        job.advance(0);
        return job;
    }

    /** Moves the clock from one alarm to the next, so no task runs unless it has asked to. */
    void advance(long millis) throws Exception {
        long end = clock.absoluteTimeMillis() + millis;
        runUntilQuiet();
        while (clock.absoluteTimeMillis() < end) {
            long next = end;
            for (Turn turn : turns) {
                next = Math.min(next, turn.dueAt);
            }
            clock.advanceTime(Duration.ofMillis(next - clock.absoluteTimeMillis()));
            runUntilQuiet();
        }
        if (hasEnded()) {
            client.getJobExecutionResult().get();
        }
    }

    /** Lets time pass while no task gets a turn. */
    void stall(long millis) throws Exception {
        clock.advanceTime(Duration.ofMillis(millis));
        advance(0);
    }

    JobClient client() {
        return client;
    }

    boolean hasEnded() {
        return client.getJobExecutionResult().isDone();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The job has stopped when this returns.
    void cancel() {
        client.cancel();
        runUntilQuiet();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The job has stopped when this returns.
    void drain() throws Exception {
        client.drain();
        advance(0);
    }

    Checkpoint lastCheckpoint() {
        return checkpoint;
    }

    @Override
    public Checkpoint checkpointToStartFrom() {
        return checkpoint;
    }

    @Override
    public void onCheckpoint(Checkpoint taken) {
        checkpoint = taken;
    }

    private void runUntilQuiet() {
        boolean stepped = true;
        while (stepped) {
            stepped = false;
            for (Turn turn : List.copyOf(turns)) {
                stepped |= turn.stepIfDue();
            }
        }
        if (!hasEnded() && turns.stream().allMatch(turn -> turn.done)) {
            afterwards.run();
        }
    }

    @Override
    public String name() {
        return "clocked";
    }

    @Override
    public JobClient start(Plan plan) {
        return RunningJob.start(plan, clock, this, this);
    }

    @Override
    public void start(Runnable whenAllAreDone, Consumer<Throwable> onCrash) {
        afterwards = whenAllAreDone;
    }

    @Override
    public Alarm add(Task task) {
        Turn turn = new Turn(task);
        turns.add(turn);
        return turn;
    }

    @Override
    public void runOnOwnThread(String name, Runnable work) {
        throw new AssertionError("A source function needs a thread.");
    }

    @Override
    public void giveUpAfter(long millis) {}

    private final class Turn implements Alarm {
        private final Task task;
        private long dueAt = Long.MAX_VALUE;
        private boolean done;

        Turn(Task task) {
            this.task = task;
        }

        @Override
        public void wake() {
            wakeAfter(0);
        }

        @Override
        public void wakeAfter(long millis) {
            if (millis < Long.MAX_VALUE - clock.absoluteTimeMillis()) {
                dueAt = Math.min(dueAt, clock.absoluteTimeMillis() + millis);
            }
        }

        boolean stepIfDue() {
            if (dueAt > clock.absoluteTimeMillis()) {
                return false;
            }
            dueAt = Long.MAX_VALUE;
            Task.Next next = done ? Task.Next.DONE : task.step();
            done = next == Task.Next.DONE;
            if (next == Task.Next.AGAIN) {
                wake();
            }
            return true;
        }
    }
}
