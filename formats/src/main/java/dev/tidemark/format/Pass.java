package dev.tidemark.format;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass through one file, row by row. It knows the place after the row that it gave last. */
final class Pass implements Closeable {
    private final Batches batches;
    private final @Nullable Trail trail;
    private Batch batch = Batch.NONE;
    private Row[] rows = {};
    private int next;
    private boolean ended;

    /** The place after the batch's first {@code marked} rows. */
    private @Nullable Bookmark bookmark;

    private int marked;

    /**
     * @param trail null if no bookmarks are needed. The parser may use it until its first batch
     * @param start where the parser starts, or null for the beginning
     */
    Pass(Batches batches, @Nullable Trail trail, @Nullable Bookmark start) {
        this.batches = batches;
        this.trail = trail;
        this.bookmark = start;
    }

    /** The next row, or null if none is at hand or the pass {@link #hasEnded has ended}. */
    @Nullable Row next() throws IOException {
        return next < rows.length || takeBatch() ? rows[next++] : null;
    }

    private boolean takeBatch() throws IOException {
        Batch polled = ended ? null : batches.poll();
        if (polled == null) {
            return false;
        }
        mark();
        batch = polled;
        rows = polled.rows();
        next = 0;
        marked = 0;
        ended = rows.length == 0;
        if (ended && bookmark != null) {
            markUpTo(1);
        }
        return !ended;
    }

    /** How many rows are parsed and wait. */
    int waiting() {
        return rows.length - next;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Returns null before the first row. */
    @Nullable Bookmark bookmark() {
        mark();
        return bookmark;
    }

    private void mark() {
        markUpTo(next);
    }

    private void markUpTo(int count) {
        Batch.Steps steps = batch.steps();
        if (trail != null && steps != null && marked < count) {
            trail.add(steps.bytes, marked == 0 ? 0 : steps.ends[marked - 1], steps.ends[count - 1]);
            bookmark = trail.bookmark(steps.lines[count - 1], steps.decoders[count - 1]);
            marked = count;
        }
    }

    DecoderState decoder() {
        Batch.Steps steps = batch.steps();
        return steps == null || next == 0 ? batch.decoder() : steps.decoders[next - 1];
    }

    void report(Account account) {
        account.report(batch.form(), decoder(), batch.storedBytes(), ended);
    }

    Form form() {
        return batch.form();
    }

    @Override
    public void close() throws IOException {
        batches.close();
    }
}
