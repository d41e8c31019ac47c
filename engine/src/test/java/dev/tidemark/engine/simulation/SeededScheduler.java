package dev.tidemark.engine.simulation;

import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.schedule.Scheduler;
import dev.tidemark.engine.schedule.Task;
import dev.tidemark.engine.supervise.Supervisor;
import dev.tidemark.time.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Runs tasks on the caller's thread, in an order that depends on a seed and nothing else. */
final class SeededScheduler implements Scheduler {
    private static final long NEVER = Long.MAX_VALUE;
    private static final int MOST_OVERTAKING_STEPS = 30;

    private final ManualClock clock;
    private final Random random;
    private final List<Turn> turns = new ArrayList<>();
    private final List<Turn> ready = new ArrayList<>();
    private Runnable afterwards;
    private long steps;
    private Turn inStep;
    private Turn overtaken;

    /** One step in so many that wakes the supervisor is overtaken there, or with 0 none. */
    int overtakingOdds;

    SeededScheduler(ManualClock clock, Random random) {
        this.clock = clock;
        this.random = random;
    }

    /** Runs one of the tasks that are ready, and says whether there was one. */
    boolean step() {
        ready.clear();
        boolean anyStalled = false;
        for (Turn turn : turns) {
            if (turn != overtaken && turn.dueAt <= clock.absoluteTimeMillis()) {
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

    /** Lets the others get ahead in the middle of a step, as when its thread loses its core. */
    private void overtake() {
        overtaken = inStep;
        for (int left = random.nextInt(MOST_OVERTAKING_STEPS); left > 0 && step(); left--) {
            clock.advanceTime(Duration.ofMillis(random.nextInt(8)));
        }
        inStep = overtaken;
        overtaken = null;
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
            // No lock is held where the supervisor is woken. On one thread, none would keep others
            // out.
            boolean mayBeOvertaken =
                    task instanceof Supervisor && inStep != null && overtaken == null;
            if (mayBeOvertaken && overtakingOdds > 0 && random.nextInt(overtakingOdds) == 0) {
                overtake();
            }
        }

        @Override
        public void wakeAfter(long millis) {
            if (millis < NEVER - clock.absoluteTimeMillis()) {
                dueAt = Math.min(dueAt, clock.absoluteTimeMillis() + millis);
            }
        }

        void take() {
            dueAt = NEVER;
            inStep = this;
            Task.Next next = task.step();
            inStep = null;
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
