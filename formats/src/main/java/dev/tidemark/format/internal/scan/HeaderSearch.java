package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.format.internal.value.BadValue;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header of CSV: the first line that has all the wanted columns. What stands above it is
 * skipped, unless it looks like a record.
 */
final class HeaderSearch {
    private static final int MAX_LINES = 1000;
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_LINES_REMEMBERED = 20;
    private static final int LINES_TO_OUTDO = 20;

    private record Skipped(long line, String text) {}

    private final InputBuffer in;
    private final List<String> wanted;
    private final CsvOptions options;
    private final boolean searches;
    private final List<Skipped> skipped = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private @Nullable Character separator;
    private long bytesSkipped;

    // Why the line that came nearest to being the header is not.
    private @Nullable UnreadableInput nearestMiss;
    private long nearestScore = -1;
    private int nearestWidth;
    private boolean amongRecords;

    // The last lines, as far as they are equally wide.
    private int runWidth;
    private int runLength;

    /**
     * @param searches whether anything but blank lines may stand above the header
     */
    HeaderSearch(InputBuffer in, List<String> wanted, CsvOptions options, boolean searches) {
        this.in = in;
        this.wanted = wanted;
        this.options = options;
        this.searches = searches;
        this.separator = options.separator();
    }

    /** Consumes the header, if there is to be one. Returns null if the input has no record. */
    @Nullable CsvLayout find() throws IOException {
        while (mayGoOn() && in.awaitFilledLine()) {
            String start = in.startOfLine();
            Character named = Separators.namedBy(start);
            if (named != null) {
                separator = separator == null ? named : separator;
                hints.add(start);
                in.skipLine();
            } else if (searches && !options.hasHeader() && start.startsWith("# ")) {
                skipped.add(new Skipped(in.line(), start));
                in.skipLine();
            } else {
                CsvLayout layout = tryRecord();
                if (layout != null) {
                    return layout;
                }
            }
        }
        if (nearestMiss != null) {
            throw nearestMiss;
        }
        return null;
    }

    int linesSkipped() {
        return skipped.size();
    }

    private boolean mayGoOn() {
        if (nearestMiss == null) {
            return true;
        }
        // A misspelled name must not make a slow stream wait for a thousand lines.
        boolean isTable = runLength >= (runWidth > 2 ? 2 : 5);
        return searches
                && !Columns.arePositions(wanted)
                && skipped.size() <= MAX_LINES
                && bytesSkipped <= MAX_BYTES
                && !(in.isLive() && isTable && !in.hasUnconsumed());
    }

    private char separatorAt(InputBuffer buffer) throws IOException {
        return separator != null
                ? separator
                : Separators.detect(
                        buffer, options.hasHeader() ? wanted : List.of(), options.names().size());
    }

    private @Nullable CsvLayout tryRecord() throws IOException {
        char chosen = separatorAt(in);
        CsvScanner record = Separators.peek(in, chosen);
        if (record.isBlankRecord()) {
            in.skipLine();
            return null;
        }
        BadValue defect = record.defect();
        if (!options.hasHeader()) {
            if (defect != null) {
                throw new UnreadableInput(defect.problem(), defect.remedy());
            }
            boolean named = !options.names().isEmpty();
            List<String> names = named ? options.names() : record.texts();
            return new CsvLayout(chosen, null, named, names, wanted, linesAbove());
        }
        List<String> names = defect == null ? record.names() : List.of();
        String text = new String(record.raw(), UTF_8);
        int found = Columns.countAmong(wanted, names);
        if (defect == null && found == wanted.size() && !isRecord(names) && !isOutdone(names)) {
            CsvLayout layout = new CsvLayout(chosen, text, true, names, wanted, linesAbove());
            refuseRecordsAbove(layout);
            new CsvScanner(in, chosen).next();
            return layout;
        }
        noteMiss(defect, names, found, text.startsWith("#"));
        skipped.add(new Skipped(in.line(), text));
        bytesSkipped += text.length();
        new CsvScanner(in, chosen).next();
        return null;
    }

    private List<String> linesAbove() {
        List<String> lines = new ArrayList<>(hints);
        for (Skipped line : skipped.subList(0, Math.min(skipped.size(), MAX_LINES_REMEMBERED))) {
            lines.add(line.text);
        }
        return lines;
    }

    /** A record may hold a wanted name, or a wanted position, as a value. */
    private boolean isRecord(List<String> cells) {
        return searches
                && (Looks.filled(cells) == runWidth || Columns.arePositions(wanted))
                && Looks.hasDate(cells);
    }

    /**
     * A title such as "Date,31.01.2024" gives way to a wider line with the same names, and a
     * comment that lists the columns to the header below it.
     */
    private boolean isOutdone(List<String> names) throws IOException {
        int filled = Looks.filled(names);
        boolean comment = names.get(0).startsWith("#");
        boolean title = filled == 1 || (filled == 2 && Looks.hasDate(names));
        if (!searches || (!title && !comment)) {
            return false;
        }
        InputBuffer ahead = in.snapshot();
        for (int line = 0; line < LINES_TO_OUTDO && ahead.awaitFilledLine(); line++) {
            CsvScanner record = Separators.peek(ahead, separatorAt(ahead));
            List<String> others = record.defect() == null ? record.names() : List.of();
            boolean below = comment && line > 0;
            if ((below || Looks.filled(others) > filled)
                    && Columns.countAmong(wanted, others) == wanted.size()) {
                return true;
            }
            if (below && !title && !ahead.startOfLine().startsWith("#")) {
                return false;
            }
            ahead.skipLine();
        }
        return false;
    }

    private void noteMiss(
            @Nullable BadValue defect, List<String> cells, int found, boolean comment) {
        int filled = comment ? 0 : Looks.filled(cells);
        runLength = comment ? 0 : filled == runWidth ? runLength + 1 : 1;
        runWidth = filled;
        boolean dated = Looks.hasDate(cells);
        amongRecords |= dated && filled > 1 && filled == nearestWidth;
        long score = defect != null ? 1 : (long) (dated ? 0 : found) * CsvScanner.MAX_FIELDS;
        score += amongRecords ? 0 : filled;
        if (defect != null && nearestMiss == null && !comment) {
            score = CsvScanner.MAX_FIELDS - 1;
        }
        if (score > nearestScore) {
            nearestScore = score;
            nearestWidth = filled;
            UnreadableInput miss =
                    defect != null
                            ? new UnreadableInput(defect.problem(), defect.remedy())
                            : Columns.noSuchColumn(Columns.firstNotAmong(wanted, cells), cells);
            nearestMiss = miss.at(in.line());
        }
    }

    /** Such as a file that was sorted with its header, or joined to one that has none. */
    private void refuseRecordsAbove(CsvLayout layout) throws UnreadableInput {
        InputBuffer one = new InputBuffer(InputStream.nullInputStream(), 0, false);
        for (Skipped line : skipped) {
            one.load(line.text.getBytes(UTF_8));
            CsvScanner record = new CsvScanner(one, layout.separator);
            if (!line.text.startsWith("# ")
                    && record.next()
                    && record.defect() == null
                    && fitsAsRecord(record.texts(), layout)) {
                throw new UnreadableInput(
                                "this looks like a record, but the header is on line " + in.line(),
                                "Move the header to the top. To skip all that is above it, add"
                                        + " --skip-lines "
                                        + (in.line() - 1)
                                        + ".")
                        .at(line.line);
            }
        }
    }

    private static boolean fitsAsRecord(List<String> cells, CsvLayout layout) {
        if (cells.size() < layout.leastFields || cells.get(0).endsWith(":")) {
            return false;
        }
        String time = cells.get(layout.fields[0]);
        return (Looks.startsWithDigit(time) || Looks.likeDate(time))
                && Looks.filled(cells) >= Math.min(2, layout.leastFields);
    }
}
