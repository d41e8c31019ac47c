package dev.tidemark.format;

import dev.tidemark.format.internal.scan.Columns;
import dev.tidemark.format.internal.scan.InputBuffer;
import dev.tidemark.format.internal.scan.Opening;
import dev.tidemark.format.internal.scan.Records;
import dev.tidemark.format.internal.scan.StoredBytes;
import dev.tidemark.format.internal.scan.TailBytes;
import dev.tidemark.format.internal.scan.UnreadableInput;
import dev.tidemark.format.internal.scan.Utf8Text;
import dev.tidemark.format.internal.value.TextCache;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads one file from its first byte, or from a bookmark, to its last, in batches of rows. */
final class RowParser implements Closeable {
    // A source's files share these budgets, since all of them may be open at once.
    private static final int ALL_BUFFER_BYTES = 8 << 20;
    private static final int ALL_BATCH_ROWS = 32 << 10;

    private final Origin file;
    private final ReadSettings settings;
    private final TextCache[] caches;
    private final ByteSource source;
    private final @Nullable Trail trail;
    private final @Nullable Bookmark start;
    private final int bufferBytes;
    private final int batchRows;

    private @Nullable InputStream opened;
    private @Nullable StoredBytes content;
    private @Nullable Utf8Text text;
    private @Nullable InputBuffer buffer;
    private @Nullable Records records;
    private @Nullable RowDecoder decoder;
    private int linesSkipped;
    private boolean ready;

    /**
     * @param trail null unless bookmarks are needed. It is given the bytes before the start
     * @param start null for the first record
     */
    RowParser(
            Origin file,
            ReadSettings settings,
            TextCache[] caches,
            ByteSource source,
            @Nullable Trail trail,
            @Nullable Bookmark start) {
        this.file = file;
        this.settings = settings;
        this.caches = caches;
        this.source = source;
        this.trail = trail;
        this.start = start;
        int siblings = file.listed.siblings();
        this.bufferBytes = Math.max(1 << 10, Math.min(ALL_BUFFER_BYTES / siblings, 128 << 10));
        this.batchRows = Math.max(4, Math.min(ALL_BATCH_ROWS / siblings, 4 << 10));
    }

    static RowParser forSurvey(Origin file, ReadSettings settings) {
        return new RowParser(
                file, settings, RowDecoder.newCaches(settings), new Opener(file), null, null);
    }

    /**
     * The next rows, or null if a followed file has none yet. It waits for a pipe only while it has
     * no row to give.
     */
    @Nullable Batch nextBatch() throws IOException {
        Batch batch = read(batchRows);
        // Files were surveyed, but a pipe shows only at its end that a field never came.
        if (batch != null
                && batch.rows().length == 0
                && !file.canReplay()
                && file.listed.siblings() == 1
                && !batch.form().known().isEmpty()) {
            throw unknownField(file, batch.form().unseen().get(0), batch.form().known());
        }
        return batch;
    }

    /** Goes to the bookmark at once, and says whether the file still holds what lies before it. */
    boolean findStart() throws IOException {
        try {
            open();
            return true;
        } catch (TailBytes.Truncated | InputException changed) {
            return false;
        }
    }

    /** Reads one record. Returns null at the end. */
    @Nullable Batch nextRecord() throws IOException {
        Batch batch = read(1);
        return batch == null || batch.rows().length == 0 ? null : batch;
    }

    /** Shows the cursor at each record, undecoded, for as long as the visitor returns true. */
    void visitRecords(Predicate<Records> visitor) throws IOException {
        InputBuffer in = open();
        do {
            while (records != null && records.next()) {
                if (!visitor.test(records)) {
                    return;
                }
            }
        } while (records != null && in.fill());
    }

    private @Nullable Batch read(int maxRows) throws IOException {
        try {
            InputBuffer in = ready && buffer != null ? buffer : open();
            return records == null || decoder == null
                    ? Batch.NONE
                    : decode(in, records, decoder, maxRows);
        } catch (TailBytes.Starved e) {
            return null;
        } catch (TailBytes.Truncated | InputException e) {
            throw e;
        } catch (UnreadableInput e) {
            String place = buffer == null ? file.name() : file.placeOf(e.lineOr(buffer.line()));
            throw InputException.ofContent(place + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw FileListing.cannotRead(file.name(), e);
        }
    }

    private Batch decode(InputBuffer in, Records cursor, RowDecoder rowDecoder, int maxRows)
            throws IOException {
        do {
            // A silent file is asked often, and must cost no batch each time.
            if (in.hasUnconsumed() || rowDecoder.isInDoubt()) {
                Row[] rows = new Row[maxRows];
                Batch.Steps steps = trail == null ? null : new Batch.Steps(maxRows);
                int count = decodeBuffered(in, cursor, rowDecoder, rows, steps);
                if (count > 0) {
                    if (steps != null) {
                        steps.bytes = in.takeRecorded(steps.ends[count - 1]);
                    }
                    return batchOf(
                            count == maxRows ? rows : Arrays.copyOf(rows, count),
                            rowDecoder,
                            steps);
                }
            }
            cursor.checkRest();
        } while (in.fill());
        return batchOf(new Row[0], rowDecoder, trail == null ? null : stepToEnd(in, rowDecoder));
    }

    /** What follows the last record has been read too, and is no growth of the file. */
    private static Batch.Steps stepToEnd(InputBuffer in, RowDecoder rowDecoder) {
        Batch.Steps steps = new Batch.Steps(1);
        steps.note(0, in, rowDecoder.state());
        steps.bytes = in.takeRecorded(steps.ends[0]);
        return steps;
    }

    private static int decodeBuffered(
            InputBuffer in,
            Records cursor,
            RowDecoder rowDecoder,
            Row[] rows,
            Batch.@Nullable Steps steps) {
        int count = 0;
        while (count < rows.length && (rowDecoder.isInDoubt() || cursor.next())) {
            Row row = rowDecoder.isInDoubt() ? null : rowDecoder.decode();
            if (row == null && rowDecoder.isInDoubt()) {
                row = rowDecoder.settle();
                if (rowDecoder.isInDoubt()) {
                    break;
                }
            }
            if (row != null) {
                if (steps != null) {
                    steps.note(count, in, rowDecoder.state());
                }
                rows[count++] = row;
            }
        }
        return count;
    }

    private Batch batchOf(Row[] rows, RowDecoder rowDecoder, Batch.@Nullable Steps steps) {
        StoredBytes stored = Objects.requireNonNull(content);
        Form form = rowDecoder.form();
        StringBuilder words = new StringBuilder(stored.isCompressed() ? "gzipped " : "");
        words.append(form.format());
        String encoding = Objects.requireNonNull(text).describe();
        if (encoding != null) {
            words.append(", ").append(encoding);
        }
        if (linesSkipped > 0) {
            words.append(", ").append(linesSkipped).append(linesSkipped == 1 ? " line" : " lines");
            words.append(" skipped at the top");
        }
        return new Batch(
                rows,
                rowDecoder.state(),
                form.withFormat(words.toString()),
                stored.storedBytesRead(),
                steps);
    }

    /** A followed file whose header is not whole yet is opened again at the next read. */
    private InputBuffer open() throws IOException {
        opened = source.open();
        content = new StoredBytes(opened, bufferBytes);
        opened = content;
        text = Utf8Text.of(content, settings.file().charset());
        InputBuffer in = new InputBuffer(text, bufferBytes, file.isLive());
        buffer = in;
        if (trail == null || start == null) {
            readOpening(in);
        } else {
            resume(in, trail, start);
        }
        ready = true;
        return in;
    }

    private void readOpening(InputBuffer in) throws IOException {
        if (trail != null) {
            in.record();
        }
        Opening opening = new Opening(in, settings.columns(), settings.file());
        records = opening.read(file.name(), declaredFormat(), settings.csv());
        linesSkipped = opening.linesSkipped();
        if (records != null) {
            decoder = new RowDecoder(file, settings, records, caches);
        }
    }

    private void resume(InputBuffer in, Trail behind, Bookmark bookmark) throws IOException {
        try {
            readOpening(in);
            if (decoder == null
                    || records == null
                    || !in.skipTo(
                            bookmark.offset(),
                            bookmark.line(),
                            records.endsWithLines(),
                            behind::add)
                    || !behind.isAt(bookmark)) {
                throw Contents.changed(file);
            }
            decoder.restore(bookmark.decoder());
        } catch (TailBytes.Starved e) {
            throw Contents.changed(file);
        } catch (UnreadableInput e) {
            if (new Contents(settings.file().charset()).startsWith(file, bookmark)) {
                throw e;
            }
            throw Contents.changed(file);
        }
    }

    private Opening.Declared declaredFormat() {
        RowFormat format = settings.format();
        if (format == null) {
            return Opening.Declared.NOTHING;
        }
        return switch (format) {
            case CSV -> Opening.Declared.CSV;
            case JSONL -> Opening.Declared.JSON_LINES;
            case JSON -> Opening.Declared.JSON;
        };
    }

    /** Whether the start of a record has been read, and its end has not. */
    boolean hasUnparsedBytes() {
        return (buffer != null && buffer.hasUnconsumed()) || (text != null && text.holdsBytes());
    }

    /** Whether the last line so far is a row of totals, unless a record follows it. */
    boolean endsWithTotals() {
        return decoder != null && decoder.isInDoubt();
    }

    /** Ends a read that waits on another thread, where that is possible. */
    void abort() throws IOException {
        source.abort();
    }

    static InputException unknownField(Origin first, String name, List<String> known) {
        return InputException.ofContent(
                first.name()
                        + (first.listed.siblings() > 1 ? " and the other files" : "")
                        + ": no record has a field '"
                        + name
                        + "'.\nThe fields are: "
                        + Columns.list(known)
                        + "."
                        + adviceOnEnvelope(known),
                null);
    }

    /** Web services put their records into an array under one of a few names. */
    private static String adviceOnEnvelope(List<String> fields) {
        for (String usual : List.of("data", "results", "items", "records", "rows", "events")) {
            if (fields.contains(usual)) {
                return "\nIf the records are in an array there, pipe the file through jq ."
                        + usual
                        + " and read - in its place.";
            }
        }
        return "";
    }

    @Override
    public void close() throws IOException {
        source.abort();
        if (opened != null) {
            opened.close();
        }
    }
}
