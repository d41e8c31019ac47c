package dev.tidemark.engine.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts the threads of one job, hears of what escapes from them, and waits for their end. */
final class JobThreads implements Thread.UncaughtExceptionHandler {
    private static final long EXIT_MILLIS = 1_000;

    private final String jobName;
    private final List<Thread> daemons = new ArrayList<>();

    /** A new thread would get the loader of whichever foreign thread happened to wake a task. */
    private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();

    private Consumer<Throwable> onCrash = crash -> {};

    JobThreads(String jobName) {
        this.jobName = jobName;
    }

    /** Starts the one thread that keeps the JVM alive. */
    void startTimekeeper(Runnable work, Consumer<Throwable> crashHandler) {
        onCrash = crashHandler;
        Thread thread = newThread("timekeeper", work);
        thread.setDaemon(false);
        thread.start();
    }

    synchronized void startDaemon(String name, Runnable work) {
        Thread thread = newThread(name, work);
        thread.setDaemon(true);
        thread.setContextClassLoader(loader);
        thread.setUncaughtExceptionHandler(this);
        daemons.removeIf(earlier -> !earlier.isAlive());
        daemons.add(thread);
        thread.start();
    }

    private Thread newThread(String name, Runnable work) {
        return new Thread(work, "tidemark " + jobName + ": " + name);
    }

    /** Runs a step on a lent thread, with the loader that it would find on a worker. */
    Task.Next stepOnLentThread(Task task) {
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return task.stepOnLentThread();
        } finally {
            thread.setContextClassLoader(own);
        }
    }

    void reportCrash(Throwable crash) {
        onCrash.accept(crash);
    }

    @Override
    public void uncaughtException(Thread thread, Throwable crash) {
        reportCrash(crash);
    }

    /** Gives each thread a moment to end. No more may be started. */
    void awaitDaemons() {
        try {
            for (Thread thread : daemons) {
                thread.join(EXIT_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
