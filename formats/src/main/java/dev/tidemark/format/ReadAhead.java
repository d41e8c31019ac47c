package dev.tidemark.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Parses a file a few batches ahead of the engine. A task parses one batch and never waits for
 * room, so that one thread can serve many files.
 */
final class ReadAhead implements Batches {
    private static final int MAX_BATCHES = 8;

    private final RowParser parser;
    private final Executor executor;
    private final Runnable wakeUp;

    // All guarded by this.
    private final Queue<Batch> ready = new ArrayDeque<>();
    private @Nullable Throwable failure;
    private boolean parsing;
    private boolean finished;
    private boolean awaited;

    ReadAhead(RowParser parser, Executor executor, Runnable wakeUp) {
        this.parser = parser;
        this.executor = executor;
        this.wakeUp = wakeUp;
    }

    @Override
    public synchronized @Nullable Batch poll() throws IOException {
        Batch batch = ready.poll();
        if (batch == null && failure != null) {
            if (failure instanceof IOException e) {
                throw e;
            }
            if (failure instanceof Error e) {
                throw e;
            }
            throw (RuntimeException) failure;
        }
        awaited = batch == null;
        // Waking the thread costs more than a batch is worth, so let it rest for several.
        if (!parsing && !finished && ready.size() <= MAX_BATCHES / 2) {
            parsing = true;
            executor.execute(this::parseBatch);
        }
        return batch;
    }

    private void parseBatch() {
        boolean isAwaited;
        try {
            isAwaited = publish(parser.nextBatch(), null);
        } catch (IOException | RuntimeException | Error e) {
            // That includes a heap which is too full to hand a batch over.
            isAwaited = publish(null, e);
        }
        if (isAwaited) {
            wakeUp.run();
        }
    }

    /** Returns whether the engine is waiting for this. */
    private synchronized boolean publish(@Nullable Batch batch, @Nullable Throwable thrown) {
        failure = thrown;
        if (batch != null) {
            ready.add(batch);
        }
        finished |= batch == null || batch.rows().length == 0;
        parsing = !finished && ready.size() < MAX_BATCHES;
        if (parsing) {
            executor.execute(this::parseBatch);
        } else if (finished) {
            try {
                parser.close();
            } catch (IOException e) {
                // All that will be read has been read, so this cannot spoil a result.
                return awaited;
            }
        }
        return awaited;
    }

    /** Never waits: a task that is running closes the parser when it is done. */
    @Override
    public synchronized void close() throws IOException {
        finished = true;
        ready.clear();
        if (parsing) {
            parser.abort();
        } else {
            parser.close();
        }
    }
}
