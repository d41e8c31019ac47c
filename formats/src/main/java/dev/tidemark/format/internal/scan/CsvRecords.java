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
    private final String respellings;

    /** Null for messages, which have no title and no totals. */
    private final @Nullable FileOptions file;

    /** Whether it passes over headers and totals, which would mislead a guess. */
    private final boolean looksAhead;

    private int usualFields;

    private CsvRecords(
            InputBuffer in, CsvLayout layout, @Nullable FileOptions file, boolean looksAhead) {
        this.in = in;
        this.layout = layout;
        this.file = file;
        this.looksAhead = looksAhead;
        this.scanner = new CsvScanner(in, layout.separator);
        StringBuilder words = new StringBuilder();
        for (Map.Entry<String, String> name : layout.respellings().entrySet()) {
            words.append(Columns.describeRespelling(name.getKey(), name.getValue()));
        }
        this.respellings = words.toString();
    }

    static CsvRecords ofFile(InputBuffer in, CsvLayout layout, FileOptions options)
            throws UnreadableInput {
        refuseRespellings(layout, options, in.line() - 1);
        return new CsvRecords(in, layout, options, false);
    }

    /** Reads a message up to its first record. Returns null if it is blank. */
    public static @Nullable CsvRecords ofMessage(
            InputBuffer in, List<String> wanted, CsvOptions csv, FileOptions options)
            throws IOException {
        CsvLayout layout = new HeaderSearch(in, wanted, csv, false).find();
        if (layout == null) {
            return null;
        }
        refuseRespellings(layout, options, 1);
        return new CsvRecords(in, layout, null, false);
    }

    private static void refuseRespellings(CsvLayout layout, FileOptions options, long line)
            throws UnreadableInput {
        if (options.exactNames() && !layout.respellings().isEmpty()) {
            String name = layout.respellings().keySet().iterator().next();
            throw Columns.noSuchColumn(name, layout.names).at(line);
        }
    }

    /** Whether a character can be the separator. */
    public static boolean canSeparate(char character) {
        return character < 0x80 && character != '"' && character != '\n' && character != '\r';
    }

    @Override
    public boolean next() {
        while (scanner.next()) {
            if (!scanner.isBlankRecord() && !(looksAhead && isNoRecord())) {
                return true;
            }
        }
        return false;
    }

    private boolean isNoRecord() {
        return !isLikelyRecord() && (repeatsHeader() || isLabelledTotals());
    }

    /** A quick test that spares most records the thorough ones. */
    private boolean isLikelyRecord() {
        int time = layout.fields[0];
        return scanner.defect() == null
                && scanner.fields() >= layout.leastFields
                && Looks.startsWithDigit(scanner.cell(time).toString());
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
        if (fields > expected && fields == usualFields && isEmptyFrom(expected)) {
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

    private boolean isEmptyFrom(int first) {
        for (int field = first; field < scanner.fields(); field++) {
            if (!scanner.cell(field).isEmpty()) {
                return false;
            }
        }
        return true;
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
    public boolean suggestsDecimalComma() {
        return layout.separator == ';'
                && scanner.defect() == null
                && Looks.hasDecimalCommaOrDottedDate(scanner.texts());
    }

    @Override
    public boolean repeatsHeader() {
        String text = new String(scanner.raw(), UTF_8);
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        if (unmarked.equals(layout.header) || layout.linesAbove.contains(unmarked)) {
            return true;
        }
        if (!layout.named || scanner.defect() != null) {
            return false;
        }
        List<String> names = scanner.names();
        return names.equals(layout.names) || (file != null && hasWantedInPlace(names));
    }

    private boolean hasWantedInPlace(List<String> names) {
        for (int column = 0; column < layout.fields.length; column++) {
            if (!Columns.matches(layout.wanted.get(column), names)
                    .contains(layout.fields[column])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public BadValue explain(BadValue failure) {
        if (file == null || scanner.defect() != null) {
            return failure;
        }
        List<String> cells = scanner.names();
        if (layout.named
                && !Looks.hasDate(cells)
                && Columns.countAmong(layout.wanted, cells) == layout.fields.length) {
            // The records below it would be read by the wrong names.
            return BadValue.ofColumn(
                    "this is another header, with the columns in another order",
                    "Put each table in a file of its own.");
        }
        if (file.totalsRow() == null && mayHoldTotals(cells)) {
            return new BadValue(
                    failure.problem(),
                    failure.remedy()
                            + " If it is the last row and holds totals, add --totals-row yes.");
        }
        return failure;
    }

    private boolean mayHoldTotals(List<String> cells) {
        if (Looks.likeNothing(timeIn(cells))
                && Looks.likeFigures(cells)
                && cells.stream().anyMatch(Looks::startsWithDigit)) {
            return true;
        }
        return !Looks.likeDate(timeIn(cells))
                && cells.stream().anyMatch(cell -> Looks.likeTotalsLabel(cell, true));
    }

    private String timeIn(List<String> cells) {
        return layout.fields[0] < cells.size() ? cells.get(layout.fields[0]) : "";
    }

    @Override
    public boolean mayBeTotals() {
        Boolean declared = file == null ? Boolean.FALSE : file.totalsRow();
        return declared != null ? declared : isLabelledTotals();
    }

    /** It has a word for "total", then only figures, and no time. */
    private boolean isLabelledTotals() {
        if (scanner.defect() != null) {
            return false;
        }
        List<String> cells = scanner.names();
        int label = 0;
        while (label < cells.size() - 1 && Looks.likeNothing(cells.get(label))) {
            label++;
        }
        boolean inPlaceOfTime = label == layout.fields[0];
        return (inPlaceOfTime || Looks.likeNothing(timeIn(cells)))
                && Looks.likeTotalsLabel(cells.get(label), inPlaceOfTime)
                && Looks.likeFigures(cells.subList(label + 1, cells.size()));
    }

    @Override
    public Sequel sequel() {
        if (!next()) {
            return in.ended ? Sequel.END_OF_TABLE : Sequel.NOT_YET_KNOWN;
        }
        Sequel sequel = repeatsHeader() ? Sequel.END_OF_TABLE : Sequel.RECORD;
        scanner.putBack();
        return sequel;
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
        return new CsvRecords(in.snapshot(), layout, file, true);
    }

    @Override
    public String describeRespellings() {
        return respellings;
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
