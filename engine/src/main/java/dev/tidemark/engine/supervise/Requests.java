package dev.tidemark.engine.supervise;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What the user has asked of a running job, in order. Any thread may add to it. */
public final class Requests {

    /** What follows a request's cut. */
    public enum Then {
        GO_ON,
        STOP,
        DRAIN
    }

    /**
     * One request.
     *
     * @param savepointDirectory where a copy of the checkpoint goes, if anywhere
     * @param reply takes the path of that copy, or an empty text
     */
    record Request(Then then, @Nullable Path savepointDirectory, CompletableFuture<String> reply) {}

    private final ArrayDeque<Request> open = new ArrayDeque<>();
    private @Nullable Throwable refusal;
    private boolean ending;

    /** Adds a request. The reply comes when its checkpoint is stored. */
    public synchronized CompletableFuture<String> add(Then then, @Nullable Path directory) {
        if (refusal != null) {
            return CompletableFuture.failedFuture(refusal);
        }
        Request request = new Request(then, directory, new CompletableFuture<>());
        open.add(request);
        // One that wants a savepoint may yet be refused, and the job then goes on.
        ending |= then != Then.GO_ON && directory == null;
        return request.reply();
    }

    /** Whether the job has been told to end, so that it must not start again. */
    synchronized boolean isEnding() {
        return ending;
    }

    synchronized void markEnding() {
        ending = true;
    }

    synchronized @Nullable Request peek() {
        return open.peek();
    }

    synchronized void remove(Request request) {
        open.remove(request);
    }

    /** Fails what is open, and all that is asked later. */
    public void close(Throwable reason) {
        synchronized (this) {
            refusal = reason;
        }
        for (Request request = peek(); request != null; request = peek()) {
            remove(request);
            request.reply().completeExceptionally(reason);
        }
    }
}
