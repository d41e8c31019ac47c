package dev.tidemark.format.internal.scan;

import dev.tidemark.format.internal.value.BadValue;
import dev.tidemark.format.internal.value.Bytes;
import dev.tidemark.format.internal.value.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits CSV as RFC 4180 describes it, with any line ends, and without the blanks around a field.
 * It only notes where fields end, so a column that nobody asks for costs next to nothing.
 */
final class CsvScanner {
    static final int MAX_FIELDS = 100_000;

    private static final int NEEDS_MORE = -1;
    private static final int MALFORMED = -2;
    private static final long QUOTES = Bytes.repeat('"');

    private final InputBuffer in;
    private final char separator;
    private final long separators;
    private final Cell cell = new Cell();

    private int[] ends = new int[16];
    private int fields;
    private int start;
    private long line;
    private int lines;
    private @Nullable BadValue defect;

    CsvScanner(InputBuffer in, char separator) {
        this.in = in;
        this.separator = separator;
        this.separators = Bytes.repeat(separator);
    }

    /** Moves to the next record. Returns false if the buffer does not hold all of it. */
    boolean next() {
        if (!in.startLine()) {
            return false;
        }
        byte[] bytes = in.bytes;
        int index = in.position;
        int count = 0;
        start = index;
        line = in.line();
        lines = 1;
        defect = null;
        while (true) {
            // One test finds a quote and the blanks that may precede it.
            if (bytes[index] <= '"') {
                index = skipQuoted(index);
                if (index < 0) {
                    return index == MALFORMED && takeFirstLine();
                }
            }
            index = Bytes.findLineEndOr(separators, bytes, index);
            if (count == ends.length && !growEnds()) {
                return takeFirstLine();
            }
            ends[count++] = index;
            if (bytes[index] != separator) {
                break;
            }
            index++;
        }
        if (!in.isFinal(index)) {
            return false;
        }
        fields = count;
        in.consume(index, lines);
        return true;
    }

    /** If the field is quoted, finds its end. Otherwise stays within it. */
    private int skipQuoted(int from) {
        byte[] bytes = in.bytes;
        int index = skipBlanks(from);
        if (bytes[index] != '"') {
            return index;
        }
        do {
            index = Bytes.findLineEndOr(QUOTES, bytes, index + 1);
            if (index == in.limit) {
                return in.ended || in.isFull() ? malformed("a quote is never closed") : NEEDS_MORE;
            }
            if (bytes[index] == '\r' || (bytes[index] == '\n' && bytes[index - 1] != '\r')) {
                lines++;
            }
        } while (bytes[index] != '"' || bytes[++index] == '"');
        index = skipBlanks(index);
        if (bytes[index] == separator || bytes[index] == '\n' || bytes[index] == '\r') {
            return index;
        }
        return malformed(lines == 1 ? "text follows a closing quote" : "a quote is never closed");
    }

    private int malformed(String problem) {
        defect =
                new BadValue(
                        problem,
                        "Put the whole field in quotes, and double each quote within it:"
                                + " \"5\"\" disk\".");
        return MALFORMED;
    }

    private boolean growEnds() {
        if (ends.length == MAX_FIELDS) {
            defect =
                    new BadValue(
                            "the record has more than " + MAX_FIELDS + " fields",
                            "The input must have one record on each line.");
            return false;
        }
        ends = Arrays.copyOf(ends, Math.min(2 * ends.length, MAX_FIELDS));
        return true;
    }

    /** A malformed record ends with its line, so that a stray quote cannot swallow good ones. */
    private boolean takeFirstLine() {
        int end = Bytes.findLineEnd(in.bytes, start);
        if (!in.isFinal(end)) {
            return false;
        }
        ends[0] = end;
        fields = 1;
        in.consume(end, 1);
        return true;
    }

    private int skipBlanks(int from) {
        int index = from;
        while (isBlank(in.bytes[index])) {
            index++;
        }
        return index;
    }

    private boolean isBlank(byte character) {
        return (character == ' ' || character == '\t') && character != separator;
    }

    /** What is wrong with the record's quoting. If anything is, it has no cells. */
    @Nullable BadValue defect() {
        return defect;
    }

    int fields() {
        return fields;
    }

    Cell cell(int field) {
        byte[] bytes = in.bytes;
        int from = field == 0 ? start : ends[field - 1] + 1;
        int to = ends[field];
        if (from < to && (bytes[from] <= '"' || bytes[to - 1] <= ' ')) {
            return unwrap(from, to);
        }
        return cell.set(bytes, from, to);
    }

    private Cell unwrap(int fieldStart, int fieldEnd) {
        byte[] bytes = in.bytes;
        int from = skipBlanks(fieldStart);
        int to = fieldEnd;
        while (to > from && isBlank(bytes[to - 1])) {
            to--;
        }
        if (from == to || bytes[from] != '"') {
            return cell.set(bytes, from, to);
        }
        from++;
        to--;
        if (Bytes.findLineEndOr(QUOTES, bytes, from) == to) {
            return cell.set(bytes, from, to);
        }
        byte[] unescaped = new byte[to - from + Bytes.PADDING];
        int length = 0;
        for (int index = from; index < to; index += bytes[index] == '"' ? 2 : 1) {
            unescaped[length++] = bytes[index];
        }
        return cell.set(unescaped, 0, length);
    }

    /** Whether the record has nothing but separators and blanks. */
    boolean isBlankRecord() {
        if (defect != null) {
            return false;
        }
        if (in.bytes[start] > '"' && ends[0] > start) {
            return false;
        }
        for (int field = 0; field < fields; field++) {
            if (!cell(field).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>(fields);
        for (int field = 0; field < fields; field++) {
            texts.add(cell(field).toString());
        }
        return texts;
    }

    /** The texts as names of columns, without what cannot be seen around them. */
    List<String> names() {
        List<String> names = texts();
        for (int field = 0; field < fields; field++) {
            names.set(field, Columns.trim(names.get(field)));
        }
        return names;
    }

    /** Makes the record the next one again. */
    void putBack() {
        in.rewind(start, line);
    }

    long line() {
        return line;
    }

    byte[] raw() {
        return Arrays.copyOfRange(in.bytes, start, ends[fields - 1]);
    }
}
