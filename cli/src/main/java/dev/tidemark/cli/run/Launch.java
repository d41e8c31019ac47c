package dev.tidemark.cli.run;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.Failures;
import dev.tidemark.cli.state.CheckpointOptions;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Calls a job's main method, and stays until all that it started has ended. */
final class Launch {
    private static final long POLL_MILLIS = 100;
    private static final long CLOSE_SECONDS = 3;

    private final Console console;
    private final CheckpointOptions checkpoints;
    private final List<WatchedJob> jobs = WatchingRunner.watch();
    private volatile boolean exiting;

    Launch(Console console, CheckpointOptions checkpoints) {
        this.checkpoints = checkpoints;
        this.console = console;
    }

    void run(ClassLoader loader, String mainClass, List<String> arguments)
            throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::endJobs, "tidemark shutdown"));
        if (console.output().isPipe()) {
            Thread watcher = new Thread(Launch::exitWhenReaderLeaves, "tidemark output");
            watcher.setDaemon(true);
            watcher.start();
        }
        Thread.currentThread().setContextClassLoader(loader);
        try {
            callMain(loader, mainClass, arguments);
            awaitRest();
        } catch (InvocationTargetException e) {
            fail(e.getCause() == null ? e : e.getCause());
        } catch (LinkageError e) {
            fail(e);
        }
        if (System.out.checkError() && !console.output().isPipe()) {
            throw new CommandException(
                    "cannot write to standard output.\nThe output is incomplete. Check the free space.");
        }
    }

    static @Nullable Method mainMethodOf(Class<?> type) {
        try {
            Method main = type.getMethod("main", String[].class);
            return Modifier.isStatic(main.getModifiers()) ? main : null;
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    private static void callMain(ClassLoader loader, String mainClass, List<String> arguments)
            throws InvocationTargetException {
        try {
            Method main = mainMethodOf(Class.forName(mainClass, false, loader));
            if (main == null) {
                throw new CommandException(
                        mainClass + " has no method " + MainClass.SIGNATURE + ".");
            }
            main.setAccessible(true);
            main.invoke(null, (Object) arguments.toArray(new String[0]));
        } catch (ClassNotFoundException | IllegalAccessException e) {
            throw new CommandException(
                    "cannot load the main class " + mainClass + ". Choose another with --main.", e);
        }
    }

    /**
     * Waits for jobs and threads that outlive the main method, and reports a failure nobody saw.
     */
    private void awaitRest() throws InterruptedException {
        // An interrupt that main left behind was not meant for us.
        Thread.interrupted();
        boolean ranJobs = !jobs.isEmpty();
        jobs.removeIf(WatchedJob::isSettled);
        boolean wasIdle = false;
        while (true) {
            Map<Thread, StackTraceElement[]> threads = Thread.getAllStackTraces();
            threads.keySet()
                    .removeIf(thread -> thread.isDaemon() || thread == Thread.currentThread());
            for (WatchedJob job : jobs) {
                ranJobs = true;
                Throwable failure = job.hasEnded() ? job.awaitFailure() : null;
                if (failure != null) {
                    fail(failure);
                }
            }
            // Jobs often leave a thread pool open, which 'flink run' does not wait for either.
            boolean idle =
                    ranJobs
                            && jobs.stream().allMatch(WatchedJob::hasEnded)
                            && threads.values().stream().allMatch(Launch::isIdleWorker);
            if (threads.isEmpty() || (idle && wasIdle)) {
                return;
            }
            wasIdle = idle;
            threads.keySet().iterator().next().join(POLL_MILLIS);
        }
    }

    private static boolean isIdleWorker(StackTraceElement[] stack) {
        for (StackTraceElement frame : stack) {
            if (frame.getMethodName().equals("getTask")
                    && frame.getClassName().equals("java.util.concurrent.ThreadPoolExecutor")) {
                return true;
            }
        }
        return false;
    }

    private void fail(Throwable failure) {
        // After Ctrl-C the job fails because we cancelled it, which is no news.
        if (!exiting) {
            throw new CommandException(Failures.inOptions(FailureReport.of(failure)), failure);
        }
    }

    private void endJobs() {
        exiting = true;
        if (!isExitCalled()) {
            stopJobs();
        }
        cancelJobs();
    }

    /** A function that has called {@code System.exit} will take part in no checkpoint. */
    private static boolean isExitCalled() {
        for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
            for (StackTraceElement frame : stack) {
                if (frame.getMethodName().equals("exit")
                        && frame.getClassName().equals("java.lang.Runtime")) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Ends in an orderly way the jobs that have something to gain from it. */
    private void stopJobs() {
        boolean asked = checkpoints.drains() || checkpoints.savepointDirectory() != null;
        List<CompletableFuture<String>> stops = new ArrayList<>();
        for (WatchedJob job : jobs) {
            if (!job.hasEnded() && (asked || job.takesCheckpoints())) {
                stops.add(checkpoints.stop(job));
            }
        }
        for (CompletableFuture<String> stop : stops) {
            try {
                long seconds = CheckpointOptions.PATIENCE.toSeconds();
                CheckpointOptions.announce(stop.get(seconds, TimeUnit.SECONDS), console);
            } catch (ExecutionException e) {
                console.error("a job failed to stop in order: " + e.getMessage());
            } catch (InterruptedException | TimeoutException e) {
                console.error("a job did not stop in time, and is cancelled.");
            }
        }
    }

    /** Gives functions the chance to close, so that sinks write what they hold. */
    private void cancelJobs() {
        CompletableFuture<?>[] stopped =
                jobs.stream()
                        .filter(job -> !job.hasEnded())
                        .map(WatchedJob::cancel)
                        .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(stopped).get(CLOSE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException ignored) {
            // The user has asked to leave, and a function that does not stop must not prevent it.
        }
        System.out.flush();
    }

    /**
     * {@code System.out} swallows errors, so an endless job piped into {@code head} would not end.
     */
    private static void exitWhenReaderLeaves() {
        try {
            while (!System.out.checkError()) {
                Thread.sleep(POLL_MILLIS);
            }
            Runtime.getRuntime().exit(Failures.DONE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
