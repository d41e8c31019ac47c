package dev.tidemark.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.engine.model.ModelJobs;
import dev.tidemark.engine.model.ModelJobs.Form;
import dev.tidemark.engine.model.RandomInput;
import dev.tidemark.engine.store.SimulatedDisk;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.ManualClock;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;

/** Runs one workload to its end through random faults, all of which follow from one seed. */
final class Simulation {
    static final Path DIRECTORY = Path.of("checkpoints").toAbsolutePath();

    private static final int MOST_STEPS_PER_RECORD = 200;
    private static final int SPARE_RECORDS = 100;

    private enum Fault {
        /** Half of all deaths take the machine's power with them. */
        KILL,
        CRASH_ON_DISK,
        DISK_ERROR,
        FAILING_SYNCS,
        FUNCTION_THROWS,
        STOP
    }

    /** What happened, for the message of a failure. */
    final List<String> history = new ArrayList<>();

    private final Random random;
    private final Workload workload;
    private final PlantedBug bug;
    private final World world;
    private final SimulatedDisk disk;
    private final ManualClock clock = new ManualClock();
    private int faultsLeft;
    private boolean stopping;
    private int steps;

    private Simulation(Random random, Workload workload, PlantedBug bug, int faults) {
        this.random = random;
        this.workload = workload;
        this.bug = bug;
        this.faultsLeft = faults;
        this.disk = new SimulatedDisk(random.nextLong());
        this.world = new World(workload.input().partitions(), random);
        world.stallOdds = faults == 0 ? 0 : 2 + random.nextInt(12);
    }

    /** Runs a seed, and returns its history. */
    static List<String> check(long seed, PlantedBug bug) {
        Random random = new Random(seed * 0x9e3779b97f4a7c15L);
        Workload workload = Workload.draw(random);
        Simulation simulation = new Simulation(random, workload, bug, 1 + random.nextInt(6));
        try {
            JobExecutionResult result = simulation.runToTheEnd();
            if (workload.needsUndisturbedRun()) {
                Simulation calm = new Simulation(random, workload, PlantedBug.NONE, 0);
                calm.runToTheEnd();
                assertThat(workload.rowsOf(simulation.world))
                        .isEqualTo(workload.rowsOf(calm.world));
            } else {
                workload.check(simulation.world, result.getLateRecords().count());
            }
            return simulation.history;
        } catch (Exception | AssertionError failure) {
            throw new AssertionError(
                    "Seed "
                            + seed
                            + " fails ("
                            + workload
                            + "; "
                            + simulation.history
                            + "). Replay it with: bin/simulate 1 "
                            + seed,
                    failure);
        }
    }

    /** The naive model is too slow for many keys, so the general operator stands in for it. */
    static void checkManyKeys(long seed, boolean sessions, Form form) throws Exception {
        Random random = new Random(seed * 0x9e3779b97f4a7c15L);
        RandomInput input = RandomInput.withManyKeys(random, sessions);
        Simulation fast = ofManyKeys(random, input, form, 6);
        fast.runToTheEnd();
        Simulation general = ofManyKeys(random, input, Form.GENERAL, 0);
        general.runToTheEnd();

        assertThat(ModelJobs.contents(fast.world.published("rows")))
                .as("%s", fast.history)
                .isEqualTo(ModelJobs.contents(general.world.published("rows")));
        assertThat(fast.world.published("late")).isEqualTo(general.world.published("late"));
    }

    private static Simulation ofManyKeys(Random random, RandomInput input, Form form, int faults) {
        Workload workload =
                new Workload(Workload.Promise.EXACTLY_THE_MODEL, input, form, Pipeline.TIMERS, 0);
        Simulation simulation = new Simulation(random, workload, PlantedBug.NONE, faults);
        // Stalls are rare, so that the faults are spread over all of the input.
        simulation.world.stallOdds *= 20;
        return simulation;
    }

    private JobExecutionResult runToTheEnd() throws Exception {
        while (true) {
            SimulatedProcess process = start();
            CompletableFuture<JobExecutionResult> result = process.job.getJobExecutionResult();
            boolean survived = run(process, result);
            if (survived && result.isCompletedExceptionally()) {
                requirePlanned(result.handle((finished, failure) -> failure).join());
            } else if (survived && !stopping) {
                return result.join();
            }
            if (!survived && random.nextBoolean()) {
                history.add("power cut");
                disk.powerCut();
            } else {
                disk.kill();
            }
            disk.failSyncs(0);
            bug.betweenRuns(disk);
        }
    }

    private SimulatedProcess start() throws Exception {
        int parallelism = 1 + random.nextInt(4);
        history.add("start at parallelism " + parallelism);
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(parallelism);
        env.enableCheckpointing(10 + random.nextInt(30));
        env.getCheckpointConfig().setCheckpointStorage(DIRECTORY.toString());
        env.getCheckpointConfig().setTolerableCheckpointFailureNumber(random.nextInt(3));
        env.setRestartStrategy(RestartStrategies.fixedDelayRestart(3, random.nextInt(20)));
        workload.addTo(env);
        stopping = false;
        int channelSlots = random.nextBoolean() ? 20 + random.nextInt(200) : Integer.MAX_VALUE;
        return new SimulatedProcess(env, clock, bug.wrap(disk), random, channelSlots);
    }

    /** Takes steps until the job ends or the process dies, and says whether it was the former. */
    private boolean run(SimulatedProcess process, CompletableFuture<?> result) {
        int records = world.partitions.stream().mapToInt(List::size).sum();
        int untilFault = nextCalm();
        process.scheduler.overtakingOdds = faultsLeft == 0 ? 0 : 8;
        while (!result.isDone() && !disk.hasCrashed()) {
            if (++steps > MOST_STEPS_PER_RECORD * (records + SPARE_RECORDS)) {
                throw new AssertionError("The job does not end.");
            }
            if (--untilFault < 0 && faultsLeft > 0) {
                faultsLeft--;
                untilFault = nextCalm();
                if (!inflict(drawFault(), process)) {
                    return false;
                }
            }
            if (random.nextInt(30) == 0) {
                process.scheduler.stallOne(random.nextInt(40));
            }
            clock.advanceTime(Duration.ofMillis(random.nextInt(3) / 2));
            if (!process.scheduler.step() && !process.scheduler.skipToNextAlarm()) {
                throw new AssertionError("No task is ready, and none has set an alarm.");
            }
        }
        return !disk.hasCrashed();
    }

    private Fault drawFault() {
        Fault[] all = Fault.values();
        return random.nextInt(4) == 0 ? Fault.KILL : all[random.nextInt(all.length)];
    }

    private int nextCalm() {
        return random.nextInt(random.nextBoolean() ? 60 : 300);
    }

    /** Says whether the process lives on. */
    @SuppressWarnings("FutureReturnValueIgnored") // The job's result says how the stop went.
    private boolean inflict(Fault fault, SimulatedProcess process) {
        history.add(fault + " at step " + steps);
        switch (fault) {
            case CRASH_ON_DISK -> disk.crashAfter(random.nextInt(12));
            case DISK_ERROR -> disk.failAfter(random.nextInt(12));
            case FAILING_SYNCS -> disk.failSyncs(0.3);
            case FUNCTION_THROWS -> world.failureDue = true;
            case STOP -> {
                stopping = true;
                process.job.stop();
            }
            case KILL -> {
                return false;
            }
        }
        return true;
    }

    private void requirePlanned(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException || World.PLANNED.equals(cause.getMessage())) {
                history.add("failed");
                return;
            }
        }
        throw new AssertionError("The job failed for no planned reason.", failure);
    }
}
