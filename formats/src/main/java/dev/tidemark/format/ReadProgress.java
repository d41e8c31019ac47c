package dev.tidemark.format;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far one partition has been read, and how it was understood. The counts include those from
 * before a restart.
 */
public final class ReadProgress {
    private final Origin origin;
    private final long bytes;
    private final long records;
    private final Form form;
    private final Map<String, Long> notes;
    private final boolean ended;

    ReadProgress(
            Origin origin,
            long bytes,
            long records,
            Form form,
            Map<String, Long> notes,
            boolean ended) {
        this.origin = origin;
        this.bytes = bytes;
        this.records = records;
        this.form = form;
        this.notes = notes;
        this.ended = ended;
    }

    /** The partition, with its header. */
    public Origin origin() {
        return origin;
    }

    /** The bytes read so far, as stored: compare it with {@link Origin#size()}. */
    public long bytes() {
        return bytes;
    }

    /** The records emitted so far, unreadable ones included. */
    public long records() {
        return records;
    }

    /** The format in words, or null while nothing has shown it. */
    public @Nullable String format() {
        return form.format();
    }

    /** The format of its times in words, or null while no time has shown it. */
    public @Nullable String timeFormat() {
        return form.timeFormat();
    }

    /** What was detected of its numbers, in words, or null if they needed no guess. */
    public @Nullable String numberFormat() {
        return form.numberFormat();
    }

    /** The wanted JSON fields that no record has had since the job last started. */
    public List<String> unseenColumns() {
        return form.unseen();
    }

    /** Fields that records did have, if any wanted one is unseen. */
    public List<String> knownColumns() {
        return form.known();
    }

    /** Each liberty that was taken with the input, in words, and how often. */
    public Map<String, Long> notes() {
        return notes;
    }

    /** Whether it has been read to its end. A job that resumes then reports on it no more. */
    public boolean hasEnded() {
        return ended;
    }
}
