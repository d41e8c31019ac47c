package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tidemark.format.internal.value.Decimals;
import dev.tidemark.source.SourceOutput;
import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One record of a {@link RowSource}: its time, and the columns that the source was asked for. It
 * cannot be changed.
 */
public final class Row implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The timestamp of a rejected row that is never emitted. */
    private static final long STOPS_JOB = Long.MIN_VALUE + 1;

    // A row holds no array, so that the engine can see that it never needs a copy.
    // Checkpoints may hold rows, so the fields and the packing of numbers must stay readable.

    /**
     * The text and the number with one index, and then those with the following ones.
     *
     * @param wide the number, if it is too wide to be packed
     */
    record Values(
            @Nullable String text, long packed, @Nullable BigDecimal wide, @Nullable Values next)
            implements Serializable {}

    /**
     * What the usual row does without, so that it is one small object.
     *
     * @param others the values from index 1 on
     * @param raw the record's bytes, one in each character
     */
    record Rest(
            @Nullable BigDecimal firstWide,
            @Nullable Values others,
            @Nullable String raw,
            @Nullable Rejection rejection)
            implements Serializable {
        static final Rest NONE = new Rest(null, null, null, null);
    }

    private final Origin origin;
    private final long line;
    private final long timestamp;
    private final @Nullable String firstText;
    private final long firstNumber;
    private final Rest rest;

    Row(
            Origin origin,
            long line,
            long timestamp,
            @Nullable String firstText,
            long firstNumber,
            Rest rest) {
        this.origin = origin;
        this.line = line;
        this.timestamp = timestamp;
        this.firstText = firstText;
        this.firstNumber = firstNumber;
        this.rest = rest;
    }

    static Row rejected(byte[] raw, Rejection why) {
        return rejected(raw, why, false);
    }

    /**
     * @param stopsJob whether emitting it fails even in a source that emits rejects
     */
    static Row rejected(byte[] raw, Rejection why, boolean stopsJob) {
        Rest rest = new Rest(null, null, new String(raw, ISO_8859_1), why);
        return new Row(
                why.origin(),
                why.line(),
                stopsJob ? STOPS_JOB : Long.MIN_VALUE,
                null,
                Decimals.WIDE,
                rest);
    }

    /** Emits it in event time, or outside if it was rejected. */
    void emitTo(SourceOutput<Row> output, boolean emitRejects) throws InputException {
        Rejection rejection = rest.rejection;
        if (rejection == null) {
            output.collect(this, timestamp);
        } else if (timestamp == STOPS_JOB) {
            throw InputException.ofContent(rejection.toString(), null);
        } else if (emitRejects) {
            output.collectOutsideTime(this);
        } else {
            throw InputException.ofRecord(rejection);
        }
    }

    /** Where it came from. */
    public Origin origin() {
        return origin;
    }

    /** The line on which it starts, from 1, or the offset of its message. */
    public long line() {
        return line;
    }

    /** Its time in milliseconds since 1970, or {@code Long.MIN_VALUE} if it was rejected. */
    public long timestamp() {
        return timestamp;
    }

    /**
     * The text in a column, in Unicode's composed form (NFC). It is empty if the record has none.
     *
     * @param index the column's place in {@link RowSource.Builder#texts}, from 0
     */
    public String text(int index) {
        String text = index == 0 ? firstText : other(index).text;
        if (text == null) {
            throw lacks(index);
        }
        return text;
    }

    /**
     * The number in a column, or null if the cell is empty.
     *
     * @param index the column's place in {@link RowSource.Builder#numbers}, from 0
     */
    public @Nullable BigDecimal number(int index) {
        long packed = packedNumber(index);
        if (packed == Decimals.EMPTY) {
            return null;
        }
        if (packed != Decimals.WIDE) {
            return BigDecimal.valueOf(Decimals.unscaled(packed), Decimals.scale(packed));
        }
        BigDecimal wide = index == 0 ? rest.firstWide : other(index).wide;
        if (wide == null) {
            throw lacks(index);
        }
        return wide;
    }

    long packedNumber(int index) {
        return index == 0 ? firstNumber : other(index).packed;
    }

    private Values other(int index) {
        Values values = rest.others;
        for (int i = 1; i < index && values != null; i++) {
            values = values.next;
        }
        if (values == null || index < 0) {
            throw lacks(index);
        }
        return values;
    }

    private RuntimeException lacks(int index) {
        return rest.rejection != null
                ? new IllegalStateException("This row was rejected: " + rest.rejection)
                : new IndexOutOfBoundsException(
                        "The row has no such column at index "
                                + index
                                + ". Ask the source for it with texts(...) or numbers(...).");
    }

    /**
     * The record as it was read, without its line end.
     *
     * @throws IllegalStateException unless it was rejected or the source {@link
     *     RowSource.Builder#keepRaw keeps raw records}
     */
    public byte[] raw() {
        if (rest.raw == null) {
            throw new IllegalStateException("Build the source with keepRaw(true) to use raw().");
        }
        return rest.raw.getBytes(ISO_8859_1);
    }

    /**
     * Why it could not be read, or null if it could. A rejected row has no time and no columns, and
     * comes only from a source that {@link RowSource.Builder#emitRejects emits rejects}.
     */
    public @Nullable Rejection rejection() {
        return rest.rejection;
    }

    @Override
    public String toString() {
        return origin.placeOf(line);
    }
}
