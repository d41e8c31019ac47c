package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the separator of CSV from one record. */
final class Separators {
    /** Commas come last: where another splits a line as well, they are probably decimal commas. */
    private static final char[] USUAL = {'\t', ';', '|', ','};

    private static final String HINT = "sep=";

    private Separators() {}

    /** The separator that a line names in Excel's way, or null if it is no such line. */
    static @Nullable Character namedBy(String line) {
        boolean quoted = line.length() > 2 && line.startsWith("\"") && line.endsWith("\"");
        String hint = quoted ? line.substring(1, line.length() - 1) : line;
        if (hint.length() <= HINT.length()
                || !hint.regionMatches(true, 0, HINT, 0, HINT.length())) {
            return null;
        }
        char separator = hint.charAt(HINT.length());
        String padding = hint.substring(HINT.length()).replace(separator, ' ');
        return padding.isBlank() && CsvRecords.canSeparate(separator) ? separator : null;
    }

    /**
     * Prefers the separator that yields the most wanted names, and then the most fields.
     *
     * @param width the number of fields that is known to be right, or 0
     */
    static char detect(InputBuffer in, List<String> wanted, int width) throws IOException {
        char best = ',';
        long bestScore = 1;
        int bestFields = 1;
        for (char separator : USUAL) {
            CsvScanner first = peek(in, separator);
            if (first.defect() == null) {
                int fields = first.fields();
                int evidence =
                        Columns.countAmong(wanted, first.names()) + (fields == width ? 1 : 0);
                // In 1,5;2,5 the commas make more fields, and are still no separators.
                boolean inNumbers =
                        separator == ','
                                && bestFields > 1
                                && Looks.hasCommasOnlyInNumbers(new String(first.raw(), UTF_8));
                long score = (inNumbers ? 0 : fields) + (long) evidence * CsvScanner.MAX_FIELDS;
                if (score > bestScore || (score == bestScore && fields == 1 && separator == ',')) {
                    best = separator;
                    bestScore = score;
                    bestFields = fields;
                }
            }
        }
        return best;
    }

    /** Scans the next record, of which at least one line is buffered, without consuming it. */
    static CsvScanner peek(InputBuffer in, char separator) throws IOException {
        while (true) {
            CsvScanner scanner = new CsvScanner(in.snapshot(), separator);
            if (scanner.next() || !in.fill()) {
                return scanner;
            }
        }
    }
}
