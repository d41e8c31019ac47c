package dev.tidemark.engine.simulation;

import dev.tidemark.engine.RunningJob;
import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.store.Disk;
import dev.tidemark.job.JobClient;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Runner;
import dev.tidemark.plan.RunnerOverride;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.ManualClock;
import java.util.Random;
import java.util.concurrent.CompletableFuture;

/** One process that runs a job on the real engine. To kill it, take no more steps. */
final class SimulatedProcess implements Runner, Harness {
    final SeededScheduler scheduler;
    final RunningJob job;
    private final ManualClock clock;
    private final Disk disk;
    private final int channelSlots;

    SimulatedProcess(
            StreamExecutionEnvironment env,
            ManualClock clock,
            Disk disk,
            Random random,
            int channelSlots)
            throws Exception {
        this.clock = clock;
        this.disk = disk;
        this.channelSlots = channelSlots;
        scheduler = new SeededScheduler(clock, random);
        RunnerOverride.setCurrent(new RunnerOverride(this, 1));
        try {
            job = (RunningJob) env.executeAsync();
        } finally {
            RunnerOverride.setCurrent(null);
        }
    }

    /** Runs until nothing more can happen without the clock. */
    SimulatedProcess settle() {
        scheduler.wakeAll();
        boolean busy = true;
        while (busy) {
            busy = scheduler.step();
        }
        return this;
    }

    /** Runs until nothing more can happen, by when the future must be complete. */
    <T> T await(CompletableFuture<T> future) {
        settle();
        if (!future.isDone()) {
            throw new AssertionError("The job has come to rest with no answer.");
        }
        return future.join();
    }

    @Override
    public String name() {
        return "simulated";
    }

    @Override
    public JobClient start(Plan plan) {
        return RunningJob.start(plan, clock, scheduler, this);
    }

    @Override
    public boolean isSingleThreaded() {
        return true;
    }

    @Override
    public int channelSlots() {
        return channelSlots;
    }

    @Override
    public Disk disk() {
        return disk;
    }
}
