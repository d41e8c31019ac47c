package dev.tidemark.engine.schedule;

import java.util.function.Consumer;

/** Gives the tasks of one job their turns. */
public interface Scheduler {

    /**
     * Adds a task, before the start or in a step of another. It gets its first step when it is
     * first woken.
     */
    Alarm add(Task task);

    /** Runs code that keeps its thread, such as {@code SourceFunction.run}. */
    void runOnOwnThread(String name, Runnable work);

    /**
     * Begins to run tasks, and calls {@code afterwards} when all are done or given up.
     *
     * @param onCrash takes what is thrown outside users' code, as when memory or threads run out,
     *     and must stop the tasks
     */
    void start(Runnable afterwards, Consumer<Throwable> onCrash);

    /** How many tasks can run at the same instant, where threads compete for cores. */
    default int cores() {
        return Integer.MAX_VALUE;
    }

    /** Stops waiting for tasks that are still not done after this long. */
    void giveUpAfter(long millis);
}
