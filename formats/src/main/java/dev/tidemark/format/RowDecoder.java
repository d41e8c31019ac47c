package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.format.internal.scan.Records;
import dev.tidemark.format.internal.value.BadValue;
import dev.tidemark.format.internal.value.Cell;
import dev.tidemark.format.internal.value.Decimals;
import dev.tidemark.format.internal.value.TextCache;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a row of the record under a cursor. */
final class RowDecoder {
    private static final int NO_COLUMN = -1;
    private static final long NO_MESSAGE = -1;

    private final Origin file;
    private final ReadSettings settings;
    private final Records records;
    private final RowValues values;
    private final TextCache[] caches;
    private final int numbers;
    private final boolean keepRaw;
    private final boolean hasTimeColumn;

    /** The column that is being read, which is to blame for a failure. */
    private int column;

    // The record's values by index. An index that no number has stays wide, with no value.
    private final @Nullable String[] texts;
    private final long[] packed;

    // The message that the records are in, if they come in messages.
    private long offset = NO_MESSAGE;
    private long messageTime;

    private DecoderState state = DecoderState.INITIAL;
    private int rowsToSample;
    private long repeatedHeaders;
    private long totalsRows;

    /** An unreadable record that is a row of totals if no other follows. */
    private @Nullable Row doubtful;

    RowDecoder(Origin file, ReadSettings settings, Records records, TextCache[] caches) {
        this.file = file.withHeader(records.header());
        this.hasTimeColumn = settings.time() != null;
        this.settings = settings;
        this.records = records;
        this.caches = caches;
        this.numbers = settings.numbers().size();
        int indexes = Math.max(1, Math.max(caches.length, numbers));
        this.texts = new String[indexes];
        this.packed = new long[indexes];
        Arrays.fill(packed, Decimals.WIDE);
        this.keepRaw = settings.keepRaw();
        ReadListener listener = settings.listener();
        this.rowsToSample = listener == null ? 0 : listener.sampleSize(file);
        this.values = new RowValues(file, settings, records);
    }

    /** A cache for each text column. Files that are parsed on one thread can share them. */
    static TextCache[] newCaches(ReadSettings settings) {
        TextCache[] caches = new TextCache[settings.texts().size()];
        for (int i = 0; i < caches.length; i++) {
            caches[i] = new TextCache();
        }
        return caches;
    }

    void restore(DecoderState earlier) {
        values.restore(earlier);
        records.setUsualFields(earlier.usualFields());
    }

    /** Says which message the next records are in. */
    void enterMessage(long messageOffset, long timestamp) {
        offset = messageOffset;
        messageTime = timestamp;
    }

    private long line() {
        return offset == NO_MESSAGE ? records.line() : offset;
    }

    /**
     * Returns the row, which may be a rejected one, or null if the line is no record or {@link
     * #isInDoubt is in doubt}.
     */
    @Nullable Row decode() {
        try {
            return rowsToSample > 0 ? sample(read()) : read();
        } catch (BadValue e) {
            return unreadable(e);
        }
    }

    private @Nullable Row unreadable(BadValue failure) {
        if (records.repeatsHeader()) {
            repeatedHeaders++;
            return null;
        }
        BadValue why = failure.stopsJob() ? failure : records.explain(failure);
        if (why.stopsJob() && !failure.stopsJob()) {
            // No one value is to blame for a second header.
            column = NO_COLUMN;
        }
        Row row = Row.rejected(records.raw(), rejection(why), why.stopsJob());
        if (!why.stopsJob() && records.mayBeTotals()) {
            doubtful = row;
            return null;
        }
        return row;
    }

    /** Whether {@link #settle} must come before the next record. */
    boolean isInDoubt() {
        return doubtful != null;
    }

    /** Returns the doubtful row once another record is seen to follow it, and else null. */
    @Nullable Row settle() {
        Records.Sequel sequel = records.sequel();
        Row row = sequel == Records.Sequel.RECORD ? doubtful : null;
        if (sequel != Records.Sequel.NOT_YET_KNOWN) {
            totalsRows += row == null ? 1 : 0;
            doubtful = null;
        }
        return row;
    }

    private Row sample(Row row) {
        rowsToSample--;
        Map<String, String> columns = records.allColumns();
        for (Map.Entry<String, String> cell : columns.entrySet()) {
            cell.setValue(Normalizer.normalize(cell.getValue(), Normalizer.Form.NFC));
        }
        Objects.requireNonNull(settings.listener()).onSample(row, columns);
        return row;
    }

    private Row read() throws BadValue {
        column = NO_COLUMN;
        records.check();
        long timestamp = hasTimeColumn ? values.time(nextCell()) : timeOfMessage();
        String firstText = caches.length > 0 ? caches[0].text(nextCell()) : null;
        for (int i = 1; i < caches.length; i++) {
            texts[i] = caches[i].text(nextCell());
        }
        for (int i = 0; i < numbers; i++) {
            packed[i] = values.number(i, nextCell());
        }
        return new Row(file, line(), timestamp, firstText, packed[0], rest());
    }

    private long timeOfMessage() throws BadValue {
        // With no time to stumble over, a header would pass for a record.
        if (records.repeatsHeader()) {
            throw new BadValue("the record is the header", "Remove it.");
        }
        return values.timeOfMessage(messageTime);
    }

    private Row.Rest rest() {
        if (packed.length == 1 && wideNumber(0) == null && !keepRaw) {
            return Row.Rest.NONE;
        }
        Row.Values others = null;
        for (int i = packed.length - 1; i > 0; i--) {
            others = new Row.Values(texts[i], packed[i], wideNumber(i), others);
        }
        String raw = keepRaw ? new String(records.raw(), ISO_8859_1) : null;
        return new Row.Rest(wideNumber(0), others, raw, null);
    }

    private @Nullable BigDecimal wideNumber(int index) {
        return packed[index] == Decimals.WIDE ? values.wide(index) : null;
    }

    private Cell nextCell() throws BadValue {
        return records.cell(++column);
    }

    private Rejection rejection(BadValue failure) {
        if (column == NO_COLUMN) {
            return rejection(null, new String(records.raw(), UTF_8), failure);
        }
        String name = settings.columns().get(column);
        BadValue absence = records.explainAbsence(column);
        try {
            String value = values.textOf(column);
            return rejection(
                    name, value.isEmpty() ? null : value, absence != null ? absence : failure);
        } catch (BadValue notOneValue) {
            return rejection(name, null, failure);
        }
    }

    private Rejection rejection(@Nullable String name, @Nullable String value, BadValue why) {
        return new Rejection(file, line(), name, value, why.problem(), why.remedy());
    }

    /** The same object for as long as nothing changes, so that it can be noted for each row. */
    DecoderState state() {
        if (state.guess() != values.timeGuess()
                || !state.decimalMarks().equals(values.decimalMarks())
                || state.usualFields() != records.usualFields()
                || state.repeatedHeaders() != repeatedHeaders
                || state.totalsRows() != totalsRows
                || state.wordsForNoNumber() != values.wordsForNoNumber()
                || state.ambiguousTimes() != values.ambiguousLocalTimes()) {
            state =
                    new DecoderState(
                            values.timeGuess(),
                            values.decimalMarks(),
                            records.usualFields(),
                            repeatedHeaders,
                            totalsRows,
                            values.wordsForNoNumber(),
                            values.ambiguousLocalTimes());
        }
        return state;
    }

    Form form() {
        List<String> unseen = records.unseenColumns();
        return new Form(
                records.header(),
                records.describe().concat(records.describeRespellings()),
                values.describeTimes(),
                values.describeNumbers(),
                unseen,
                unseen.isEmpty() ? List.of() : records.knownColumns());
    }
}
