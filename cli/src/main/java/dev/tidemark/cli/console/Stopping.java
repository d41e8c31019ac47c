package dev.tidemark.cli.console;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Carries Ctrl-C or SIGTERM to a command, and keeps the process alive until that has ended. */
public final class Stopping {
    private final Console console;
    private final CompletableFuture<Void> requested = new CompletableFuture<>();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private boolean ownsProcess;

    Stopping(Console console) {
        this.console = console;
    }

    /** Says that the command is all that this JVM does, so that signals are meant for it. */
    public void ownProcess() {
        ownsProcess = true;
    }

    /**
     * Returns what completes when the command is to stop.
     *
     * @param patience how long the command then has
     */
    public CompletableFuture<Void> listen(Duration patience) {
        if (ownsProcess) {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> onSignal(patience), "tidemark shutdown"));
        }
        return requested;
    }

    public void request() {
        requested.complete(null);
    }

    /** Says that the command has ended and has said all that it had to. */
    public void onEnd(int exitStatus) {
        status.complete(exitStatus);
    }

    private void onSignal(Duration patience) {
        if (status.isDone()) {
            return;
        }
        request();
        try {
            int exitStatus = status.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            // Otherwise the JVM ends with 128 plus the number of the signal.
            if (exitStatus != Failures.INTERRUPTED) {
                Runtime.getRuntime().halt(exitStatus);
            }
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            console.errorAtOnce(
                    "the job did not stop within "
                            + patience.toSeconds()
                            + " s, and was cut off. Its output may be incomplete.");
        }
    }
}
