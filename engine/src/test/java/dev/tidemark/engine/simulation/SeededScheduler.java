package dev.tidemark.engine.simulation;

import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.schedule.Scheduler;
import dev.tidemark.engine.schedule.Task;
import dev.tidemark.time.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Runs tasks on the caller's thread, in an order that depends on a seed and nothing else. */
final class SeededScheduler implements Scheduler {
    private static final long NEVER = Long.MAX_VALUE;

    private final ManualClock clock;
    private final Random random;
    private final List<Turn> turns = new ArrayList<>();
    private final List<Turn> ready = new ArrayList<>();
    private Runnable afterwards;
    private long steps;

    SeededScheduler(ManualClock clock, Random random) {
        this.clock = clock;
        this.random = random;
    }

    /** Runs one of the tasks that are ready, and says whether there was one. */
    boolean step() {
        ready.clear();
        boolean anyStalled = false;
        for (Turn turn : turns) {
            if (turn.dueAt <= clock.absoluteTimeMillis()) {
                anyStalled |= turn.stalledUntil > steps;
                if (turn.stalledUntil <= steps) {
                    ready.add(turn);
                }
            }
        }
        steps++;
        if (ready.isEmpty()) {
            return anyStalled;
        }
        ready.get(random.nextInt(ready.size())).take();
        return true;
    }

    /** Keeps a random task from running for some steps, as a busy machine would. */
    void stallOne(int forSteps) {
        if (!turns.isEmpty()) {
            stall(random.nextInt(turns.size()), forSteps);
        }
    }

    void stall(int task, int forSteps) {
        turns.get(task).stalledUntil = steps + forSteps;
    }

    /** Moves the clock to the next alarm, and says whether there is one. */
    boolean skipToNextAlarm() {
        long next = turns.stream().mapToLong(turn -> turn.dueAt).min().orElse(NEVER);
        if (next != NEVER) {
            clock.advanceTime(Duration.ofMillis(Math.max(0, next - clock.absoluteTimeMillis())));
        }
        return next != NEVER;
    }

    void wakeAll() {
        turns.forEach(Turn::wake);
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
    public void start(Runnable whenAllAreDone, Consumer<Throwable> onCrash) {
        afterwards = whenAllAreDone;
    }

    @Override
    public void giveUpAfter(long millis) {
        // A task that does not end is a fault, which the caller notices.
    }

    private final class Turn implements Alarm {
        private final Task task;
        private long dueAt = NEVER;
        private long stalledUntil;

        Turn(Task task) {
            this.task = task;
        }

        @Override
        public void wake() {
            wakeAfter(0);
        }

        @Override
        public void wakeAfter(long millis) {
            if (millis < NEVER - clock.absoluteTimeMillis()) {
                dueAt = Math.min(dueAt, clock.absoluteTimeMillis() + millis);
            }
        }

        void take() {
            dueAt = NEVER;
            Task.Next next = task.step();
            if (next == Task.Next.AGAIN) {
                wake();
            } else if (next == Task.Next.DONE) {
                turns.remove(this);
                if (turns.isEmpty()) {
                    afterwards.run();
                }
            }
        }
    }
}
