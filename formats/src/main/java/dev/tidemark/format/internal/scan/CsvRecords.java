package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.format.internal.value.BadValue;
import dev.tidemark.format.internal.value.Cell;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The records of a CSV file. Each must have as many fields as the first line. */
public final class CsvRecords implements Records {
    private final InputBuffer in;
    private final CsvLayout layout;
    private final CsvScanner scanner;
    private int usualFields;

    private CsvRecords(InputBuffer in, CsvLayout layout) {
        this.in = in;
        this.layout = layout;
        this.scanner = new CsvScanner(in, layout.separator);
    }

    /** Reads up to the first record. Returns null if the input is blank. */
    public static @Nullable CsvRecords open(InputBuffer in, List<String> wanted, CsvOptions options)
            throws IOException {
        CsvLayout layout = CsvLayout.read(in, wanted, options);
        return layout == null ? null : new CsvRecords(in, layout);
    }

    /** Whether a character can be the separator. */
    public static boolean canSeparate(char character) {
        return character < 0x80 && character != '"' && character != '\n' && character != '\r';
    }

    @Override
    public boolean next() {
        while (scanner.next()) {
            if (!scanner.isBlankRecord()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void check() throws BadValue {
        BadValue defect = scanner.defect();
        if (defect != null) {
            throw defect;
        }
        int fields = scanner.fields();
        if (usualFields == 0) {
            usualFields = fields;
        }
        if (fields < layout.leastFields || fields > layout.names.size()) {
            checkOddWidth(fields);
        }
    }

    /**
     * A separator after the last field is harmless where it is the file's habit. Elsewhere it shows
     * that an unquoted separator has pushed an empty last field along.
     */
    private void checkOddWidth(int fields) throws BadValue {
        int expected = layout.names.size();
        if (fields == expected + 1 && fields == usualFields && scanner.cell(expected).isEmpty()) {
            return;
        }
        throw new BadValue(
                "the record has "
                        + (fields == 1 ? "1 field" : fields + " fields")
                        + reference()
                        + expected,
                fields > expected
                        ? "Put a field in quotes if it holds the separator."
                        : "Complete the record, or remove the line.");
    }

    private String reference() {
        if (layout.header != null) {
            return ", but the header has ";
        }
        return layout.named ? ", but the list of columns has " : ", but the first has ";
    }

    @Override
    public int usualFields() {
        return usualFields;
    }

    @Override
    public void setUsualFields(int fields) {
        usualFields = fields;
    }

    @Override
    public Cell cell(int column) {
        return scanner.cell(layout.fields[column]);
    }

    @Override
    public @Nullable Cell secondCell(int column) {
        int field = layout.secondFields[column];
        return field < 0 ? null : scanner.cell(field);
    }

    @Override
    public boolean repeatsHeader() {
        if (layout.header == null) {
            return layout.named
                    && scanner.defect() == null
                    && scanner.fields() == layout.names.size()
                    && CsvLayout.names(scanner).equals(layout.names);
        }
        String text = new String(scanner.raw(), UTF_8);
        return text.equals(layout.header) || text.equals("\uFEFF" + layout.header);
    }

    @Override
    public @Nullable BadValue explainAbsence(int column) {
        return null;
    }

    @Override
    public List<String> unseenColumns() {
        return List.of();
    }

    @Override
    public List<String> knownColumns() {
        return layout.names;
    }

    @Override
    public Map<String, String> allColumns() {
        Map<String, String> columns = new LinkedHashMap<>();
        for (int field = 0; field < Math.min(scanner.fields(), layout.names.size()); field++) {
            String name = layout.named ? layout.names.get(field) : Integer.toString(field + 1);
            columns.put(name, scanner.cell(field).toString());
        }
        return columns;
    }

    @Override
    public long line() {
        return scanner.line();
    }

    @Override
    public byte[] raw() {
        return scanner.raw();
    }

    @Override
    public @Nullable String header() {
        return layout.header;
    }

    @Override
    public Records lookAhead() {
        return new CsvRecords(in.snapshot(), layout);
    }

    @Override
    public String describe() {
        return switch (layout.separator) {
            case ',' -> "comma-separated CSV";
            case ';' -> "semicolon-separated CSV";
            case '\t' -> "tab-separated CSV";
            case '|' -> "bar-separated CSV";
            default -> "CSV separated by '" + layout.separator + "'";
        };
    }
}
