package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.format.internal.scan.CsvRecords;
import dev.tidemark.format.internal.scan.InputBuffer;
import dev.tidemark.format.internal.scan.JsonRecords;
import dev.tidemark.format.internal.scan.Messages;
import dev.tidemark.format.internal.scan.Records;
import dev.tidemark.format.internal.scan.UnreadableInput;
import dev.tidemark.format.internal.value.BadValue;
import dev.tidemark.format.internal.value.Decimals;
import dev.tidemark.format.internal.value.TimeParser;
import dev.tidemark.source.SourceOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Makes rows of the messages of one partition. A message holds one record, or several on lines of
 * their own. The first that is a JSON object or fits the CSV columns decides the format. Unless the
 * columns are given or go by position, that CSV message must be the header.
 */
public final class MessageDecoder {
    private static final int BUFFER_BYTES = 512;
    private static final byte[] JSON = {'{'};

    private final Origin origin;
    private final ReadSettings settings;
    private final Account account;
    private final boolean readsColumns;
    private final @Nullable Charset encoding;
    private final InputBuffer in =
            new InputBuffer(InputStream.nullInputStream(), BUFFER_BYTES, false);

    /** The message that decided the format, from which it can be had again. */
    private byte @Nullable [] model;

    private @Nullable Records records;
    private @Nullable RowDecoder decoder;

    MessageDecoder(Origin origin, ReadSettings settings, Fields saved) {
        this.origin = origin;
        this.settings = settings;
        this.account = new Account(origin, settings, saved);
        this.readsColumns = !settings.columns().isEmpty();
        this.encoding = settings.file().charset();
        String savedModel = saved.text("model");
        try {
            if (savedModel != null) {
                decide(savedModel.getBytes(ISO_8859_1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(origin + ": " + e.getMessage(), e);
        }
        if (decoder != null) {
            decoder.restore(DecoderState.readFrom(saved));
        }
        report();
    }

    /**
     * Emits the rows of one message. A tombstone or an empty message has none, and is counted.
     *
     * @param timestamp the message's own, or -1
     * @throws InputException if a record is unreadable, and rejects are not to be emitted
     */
    public void decode(
            byte @Nullable [] value, long offset, long timestamp, SourceOutput<Row> output)
            throws IOException {
        if (value == null || Messages.isBlank(value)) {
            account.count(value == null ? Note.TOMBSTONE : Note.EMPTY_MESSAGE);
            return;
        }
        boolean deciding = records == null;
        try {
            if (!readsColumns) {
                emit(unparsed(value, offset, timestamp), output);
                return;
            }
            load(Messages.withoutByteOrderMark(Messages.inUtf8(value, encoding)));
        } catch (UnreadableInput e) {
            emit(rejected(value, offset, e.problem(), e.remedy()), output);
            return;
        } catch (BadValue e) {
            emit(rejected(value, offset, e.problem(), e.remedy()), output);
            return;
        }
        if (records != null && decoder != null) {
            decoder.enterMessage(offset, timestamp);
            boolean allRejected = true;
            while (records.next()) {
                Row row = decoder.decode();
                allRejected &= row != null && row.rejection() != null;
                if (row != null) {
                    emit(row, output);
                }
            }
            if (deciding
                    && allRejected
                    && records instanceof CsvRecords
                    && records.header() == null) {
                // A broken record must not set the separator and the width for all others.
                records = null;
                decoder = null;
                model = null;
            }
        }
    }

    private void load(byte[] value) throws IOException {
        if (records == null) {
            decide(value);
            if (!(records instanceof JsonRecords)) {
                return;
            }
        }
        if (!(records instanceof JsonRecords)) {
            in.load(value);
        } else if (Messages.startsObject(value)) {
            in.load(Messages.oneObjectPerLine(value));
        } else {
            throw new UnreadableInput(
                    "the value is not a JSON object", "Each message must hold a JSON object.");
        }
    }

    /** Leaves the records of a CSV message in the buffer. */
    private void decide(byte[] value) throws IOException {
        boolean json =
                settings.format() == null
                        ? Messages.startsObject(value)
                        : settings.format() != RowFormat.CSV;
        in.load(value);
        records =
                json
                        ? new JsonRecords(
                                in,
                                settings.columns(),
                                JsonRecords.Framing.LINES,
                                settings.file().exactNames())
                        : openCsv();
        if (records != null) {
            decoder = new RowDecoder(origin, settings, records, RowDecoder.newCaches(settings));
            model = json ? JSON : value;
        }
    }

    private @Nullable Records openCsv() throws IOException {
        try {
            return CsvRecords.ofMessage(in, settings.columns(), settings.csv(), settings.file());
        } catch (UnreadableInput e) {
            if (!settings.csv().hasHeader()) {
                throw e;
            }
            throw new UnreadableInput(
                    "the value is neither a JSON object nor a CSV header with the columns "
                            + String.join(", ", settings.columns()),
                    "If the values are CSV, name all their columns with --columns a,b,c, or use"
                            + " positions with --no-header.");
        }
    }

    /** With no column to read, any message is a record. */
    private Row unparsed(byte[] value, long offset, long timestamp) throws BadValue {
        Row.Rest rest =
                settings.keepRaw()
                        ? new Row.Rest(null, null, new String(value, ISO_8859_1), null)
                        : Row.Rest.NONE;
        return new Row(origin, offset, checkTimestamp(timestamp), null, Decimals.WIDE, rest);
    }

    static long checkTimestamp(long timestamp) throws BadValue {
        if (timestamp < 0 || timestamp > TimeParser.MAX_MILLIS) {
            throw new BadValue(
                    timestamp < 0
                            ? "the message has no timestamp"
                            : "the message's timestamp " + timestamp + " is after the year 9999",
                    "Take the time from a column of the value, with --time COL.");
        }
        return timestamp;
    }

    private Row rejected(byte[] value, long offset, String problem, String remedy) {
        return Row.rejected(
                value,
                new Rejection(origin, offset, null, new String(value, UTF_8), problem, remedy));
    }

    private void emit(Row row, SourceOutput<Row> output) throws InputException {
        row.emitTo(output, settings.emitRejects());
        account.countRecord();
    }

    private DecoderState decoderState() {
        return decoder == null ? DecoderState.INITIAL : decoder.state();
    }

    /** What it has detected and counted, as text without blanks that a checkpoint can hold. */
    public String state() {
        Fields fields = decoderState().writeTo(new Fields());
        fields.put("model", model == null ? null : new String(model, ISO_8859_1));
        return account.writeTo(fields, decoderState()).toString();
    }

    /** Tells the listener how far it has got. */
    public void report() {
        account.report(decoder == null ? Form.UNKNOWN : decoder.form(), decoderState(), 0, false);
    }
}
