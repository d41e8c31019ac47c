package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.format.internal.value.BadValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the first record of a CSV file says: its separator, and where the wanted columns are. */
final class CsvLayout {
    /** Commas come last: where another splits a line as well, they are probably decimal commas. */
    private static final char[] SEPARATORS = {'\t', ';', '|', ','};

    final char separator;
    final @Nullable String header;

    /** Whether the names are the columns', and not the texts of the first record. */
    final boolean named;

    final List<String> names;

    /** For each wanted column, the index of its field. */
    final int[] fields;

    /** For each wanted column that stands for two fields the second of them, and else -1. */
    final int[] secondFields;

    /** The number of fields that a record needs: a header may end with spare separators. */
    final int leastFields;

    private CsvLayout(
            char separator,
            @Nullable String header,
            boolean named,
            List<String> names,
            List<String> wanted)
            throws UnreadableInput {
        this.named = named;
        this.separator = separator;
        this.header = header;
        this.names = names;
        this.fields = named ? Columns.byName(wanted, names) : Columns.byPosition(wanted, names);
        this.secondFields = Columns.secondFields(wanted, names, named);
        int least = names.size();
        while (header != null && least > 0 && names.get(least - 1).isEmpty()) {
            least--;
        }
        for (int column = 0; column < fields.length; column++) {
            least = Math.max(least, Math.max(fields[column], secondFields[column]) + 1);
        }
        this.leastFields = least;
    }

    /** Consumes the header, if there is to be one. Returns null if the input has no record. */
    static @Nullable CsvLayout read(InputBuffer in, List<String> wanted, CsvOptions options)
            throws IOException {
        Character given = options.separator();
        boolean hasHeader = options.hasHeader();
        while (true) {
            String firstLine = Opening.firstLine(in);
            if (firstLine == null) {
                return null;
            }
            // Excel's way to name the separator.
            if (firstLine.length() == 5 && firstLine.startsWith("sep=")) {
                if (given == null && CsvRecords.canSeparate(firstLine.charAt(4))) {
                    given = firstLine.charAt(4);
                }
                Opening.skipLine(in);
                continue;
            }
            char separator = given != null ? given : detect(in, hasHeader ? wanted : List.of());
            CsvScanner first = peek(in, separator);
            if (first.isBlankRecord()) {
                Opening.skipLine(in);
                continue;
            }
            BadValue defect = first.defect();
            if (defect != null) {
                throw new UnreadableInput(defect.problem(), defect.remedy());
            }
            if (!options.names().isEmpty()) {
                List<String> names = options.names();
                return new CsvLayout(separator, null, true, names, wanted);
            }
            if (!hasHeader) {
                return new CsvLayout(separator, null, false, first.texts(), wanted);
            }
            CsvLayout layout =
                    new CsvLayout(
                            separator, new String(first.raw(), UTF_8), true, names(first), wanted);
            new CsvScanner(in, separator).next();
            return layout;
        }
    }

    /** Prefers the separator that yields the most wanted names, and then the most fields. */
    private static char detect(InputBuffer in, List<String> wanted) throws IOException {
        char best = ',';
        long bestScore = 1;
        for (char separator : SEPARATORS) {
            CsvScanner first = peek(in, separator);
            if (first.defect() == null) {
                List<String> names = names(first);
                long score = names.size();
                for (String name : wanted) {
                    score += Columns.matches(name, names).isEmpty() ? 0 : CsvScanner.MAX_FIELDS;
                }
                boolean isOneColumn = names.size() == 1;
                if (score > bestScore || (score == bestScore && isOneColumn && separator == ',')) {
                    best = separator;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** Scans the first record, of which at least one line is buffered, without consuming it. */
    private static CsvScanner peek(InputBuffer in, char separator) throws IOException {
        while (true) {
            CsvScanner scanner = new CsvScanner(in.snapshot(), separator);
            if (scanner.next() || !in.fill()) {
                return scanner;
            }
        }
    }

    static List<String> names(CsvScanner header) {
        List<String> names = new ArrayList<>();
        for (String text : header.texts()) {
            names.add(text.strip());
        }
        return names;
    }
}
