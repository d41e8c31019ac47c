package dev.tidemark.format.internal.scan;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads an input up to its first record, and tells its format from what it finds there. */
public final class Opening {
    private static final int MAX_COMMENT_BYTES = 1 << 20;
    private static final int GUID_START_DIGITS = 8;

    /** What the user said of the format. */
    public enum Declared {
        NOTHING,
        CSV,
        JSON_LINES,
        JSON
    }

    private final InputBuffer in;
    private final List<String> wanted;
    private final FileOptions options;
    private int linesSkipped;

    public Opening(InputBuffer in, List<String> wanted, FileOptions options) {
        this.in = in;
        this.wanted = wanted;
        this.options = options;
    }

    /** Returns null if the input is blank. */
    public @Nullable Records read(String name, Declared declared, CsvOptions csv)
            throws IOException {
        in.skipByteOrderMark();
        Integer given = options.skipLines();
        while (given != null && linesSkipped < given && in.awaitLine()) {
            in.skipLine();
            linesSkipped++;
        }
        Comments comments = declared == Declared.CSV ? null : new Comments();
        JsonRecords.Framing framing =
                comments == null ? null : framingAt(comments.end, name, declared);
        if (comments == null || framing == null) {
            HeaderSearch search = new HeaderSearch(in, wanted, csv, given == null);
            CsvLayout layout = search.find();
            linesSkipped += search.linesSkipped();
            return layout == null ? null : CsvRecords.ofFile(in, layout, options);
        }
        for (int line = 0; line < comments.lines && in.awaitFilledLine(); line++) {
            in.skipLine();
            linesSkipped++;
        }
        return new JsonRecords(in, wanted, framing, options.exactNames());
    }

    /** How many lines were passed over as a title or as comments, or on request. */
    public int linesSkipped() {
        return linesSkipped;
    }

    /** The lines at the top that start with # or //. They stay, as one may be a CSV header. */
    private final class Comments {
        int lines;
        int end = skipSpace(0);

        Comments() throws IOException {
            while (options.skipLines() == null && end < MAX_COMMENT_BYTES && startsComment(end)) {
                end = skipSpace(lineEnd(end));
                lines++;
            }
        }
    }

    /** Records may start with a number such as #1001, and must not wait for those after them. */
    private boolean startsComment(int at) throws IOException {
        return (in.peek(at) == '#' && !Character.isLetterOrDigit(in.peek(at + 1)))
                || (in.peek(at) == '/' && in.peek(at + 1) == '/');
    }

    /** Returns null for CSV. */
    private JsonRecords.@Nullable Framing framingAt(int start, String name, Declared declared)
            throws IOException {
        int first = in.peek(start);
        if (declared == Declared.JSON_LINES) {
            return JsonRecords.Framing.LINES;
        }
        if (declared == Declared.JSON) {
            return first == '[' ? JsonRecords.Framing.ARRAY : JsonRecords.Framing.OBJECTS;
        }
        if (first == '{' && !isGuid(start)) {
            return isAloneOnItsLine(start)
                    ? JsonRecords.Framing.LINES
                    : JsonRecords.Framing.OBJECTS;
        }
        if (first == '[') {
            int second = in.peek(skipSpace(start + 1));
            if (second < 0 || "{[]\"".indexOf(second) >= 0) {
                return JsonRecords.Framing.ARRAY;
            }
        }
        // The name helps only where the first line is broken.
        String lowerCase = name.toLowerCase(Locale.ROOT);
        boolean named = lowerCase.contains(".json") || lowerCase.contains(".ndjson");
        return named && in.peek(skipSpace(lineEnd(start))) == '{'
                ? JsonRecords.Framing.LINES
                : null;
    }

    /** Windows writes its identifiers in braces. */
    private boolean isGuid(int brace) throws IOException {
        for (int digit = 1; digit <= GUID_START_DIGITS; digit++) {
            if (Character.digit(in.peek(brace + digit), 16) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether the first object ends with its line, or is a broken line before a good one. */
    private boolean isAloneOnItsLine(int brace) throws IOException {
        int depth = 0;
        boolean quoted = false;
        int last = 0;
        int at = brace;
        for (int next = in.peek(at); !isLineEnd(next); next = in.peek(++at)) {
            if (quoted) {
                quoted = next != '"';
                at += next == '\\' && !isLineEnd(in.peek(at + 1)) ? 1 : 0;
            } else if (next > ' ') {
                if (depth == 0 && at > brace) {
                    return next != ',' && next != '{';
                }
                quoted = next == '"';
                depth += next == '{' || next == '[' ? 1 : next == '}' || next == ']' ? -1 : 0;
                last = next;
            }
        }
        if (depth == 0) {
            return true;
        }
        int following = skipSpace(at);
        return in.peek(following) < 0
                || (in.peek(following) == '{' && isLineEnd(in.peek(following - 1)) && last != '[');
    }

    private int skipSpace(int from) throws IOException {
        int at = from;
        while (in.peek(at) >= 0 && " \t\r\n".indexOf(in.peek(at)) >= 0) {
            at++;
        }
        return at;
    }

    private int lineEnd(int from) throws IOException {
        int at = from;
        while (!isLineEnd(in.peek(at))) {
            at++;
        }
        return at;
    }

    private static boolean isLineEnd(int character) {
        return character < 0 || character == '\n' || character == '\r';
    }
}
