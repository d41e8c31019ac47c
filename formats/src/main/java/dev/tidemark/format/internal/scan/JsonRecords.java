package dev.tidemark.format.internal.scan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.tidemark.format.internal.value.BadValue;
import dev.tidemark.format.internal.value.Bytes;
import dev.tidemark.format.internal.value.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The records of JSON. Each that has no {@linkplain JsonShape known shape} gets its own parser, so
 * that a broken one spoils no other. A number keeps the digits that it was written with; null and a
 * missing field are empty.
 */
public final class JsonRecords implements Records {
    /** How the records are set apart. */
    public enum Framing {
        LINES("JSON Lines", "line"),
        OBJECTS("JSON objects", "record"),
        ARRAY("JSON array", "element");

        private final String description;
        private final String record;

        Framing(String description, String record) {
            this.description = description;
            this.record = record;
        }
    }

    /** A shape with what a parser found in it, and for each column its hole or -1. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Known(JsonShape shape, JsonValues values, int[] holes) {}

    private static final int MAX_SHAPES = 4;
    private static final int MAX_SHAPE_BYTES = 16 << 10;

    /** How many records are parsed before a shape is learned, and before one is replaced. */
    private static final int PARSED_PER_SHAPE = 32;

    private static final int PARSED_PER_REPLACEMENT = 1024;

    private static final int RECORDS_FOR_NAMES = 20;
    private static final int MAX_NAMES = 1000;

    // Python writes NaN for a missing number.
    private static final JsonFactory JSON =
            JsonFactory.builder()
                    .streamReadConstraints(
                            StreamReadConstraints.builder()
                                    .maxNestingDepth(JsonValues.MAX_DEPTH)
                                    .build())
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                    .build();

    private final InputBuffer in;
    private final List<String> wanted;
    private final Framing framing;
    private final @Nullable JsonSplitter splitter;
    private final boolean exactNames;
    private final JsonPaths paths;
    private final Cell cell = new Cell();

    private final JsonValues parsed;
    private final List<Known> shapes = new ArrayList<>();

    /** The shape of the current record, or null if it was parsed. */
    private @Nullable Known fitted;

    /** For each wanted "A+B", the index of A among the values, which B follows; else -1. */
    private final int[] halves;

    private final boolean[] seen;
    private final Set<String> names = new LinkedHashSet<>();

    /** Whether a name in another spelling has ever been taken. */
    private boolean respelled;

    private long objects;
    private int start;
    private int end;
    private long line;

    public JsonRecords(InputBuffer in, List<String> wanted, Framing framing, boolean exactNames) {
        this.in = in;
        this.framing = framing;
        this.splitter =
                framing == Framing.LINES ? null : new JsonSplitter(in, framing == Framing.ARRAY);
        this.exactNames = exactNames;
        this.wanted = wanted;
        List<String> sought = new ArrayList<>(wanted);
        this.halves = new int[wanted.size()];
        for (int column = 0; column < halves.length; column++) {
            int first = sought.size();
            halves[column] = sought.addAll(Columns.halves(wanted.get(column))) ? first : -1;
        }
        this.paths = JsonPaths.of(sought);
        this.parsed = new JsonValues(paths, sought.size(), exactNames);
        this.seen = new boolean[sought.size()];
    }

    @Override
    public boolean next() {
        if (splitter != null) {
            boolean found = splitter.next();
            start = splitter.start;
            end = splitter.end;
            line = splitter.line;
            return found;
        }
        while (in.startLine()) {
            start = in.position;
            end = Bytes.findLineEnd(in.bytes, start);
            if (!in.isFinal(end)) {
                return false;
            }
            line = in.line();
            in.consume(end, 1);
            if (!in.isBlank(start, end)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void checkRest() throws UnreadableInput {
        if (splitter != null) {
            splitter.checkRest();
        }
    }

    @Override
    public boolean endsWithLines() {
        return splitter == null;
    }

    @Override
    public int usualFields() {
        return splitter != null && splitter.inArray ? 1 : 0;
    }

    @Override
    public void setUsualFields(int fields) {
        if (splitter != null) {
            splitter.inArray = fields == 1;
        }
    }

    @Override
    public void check() throws BadValue {
        if (fitted != null && fitted.shape().fits(in.bytes, start, end)) {
            return;
        }
        fitted = null;
        for (Known known : shapes) {
            if (known.shape().fits(in.bytes, start, end)) {
                fitted = known;
                return;
            }
        }
        parse();
    }

    private void parse() throws BadValue {
        try {
            read(in.bytes, start, end, parsed);
        } finally {
            for (int column = 0; column < seen.length; column++) {
                seen[column] |= parsed.has(column);
            }
        }
        for (int column = 0; column < seen.length; column++) {
            respelled |= parsed.isRespelled(column);
        }
        if (objects++ < RECORDS_FOR_NAMES && !unseenColumns().isEmpty()) {
            collectNames(names);
        }
        int every = shapes.size() < MAX_SHAPES ? PARSED_PER_SHAPE : PARSED_PER_REPLACEMENT;
        if (objects % every == 0 && end - start <= MAX_SHAPE_BYTES) {
            learnShape();
        }
    }

    private void read(byte[] bytes, int from, int to, JsonValues into) throws BadValue {
        into.clear();
        try (JsonParser parser = JSON.createParser(bytes, from, to - from)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw malformed("is not a JSON object");
            }
            into.read(parser);
            if (parser.nextToken() != null) {
                throw malformed("holds more than one JSON value");
            }
        } catch (IOException e) {
            throw malformed("is not valid JSON: " + reason(e));
        }
    }

    private void learnShape() throws BadValue {
        JsonShape shape = new JsonShape(in.bytes, start, end);
        // The library also takes a byte order mark, and UTF-16, of which this makes no shape.
        if (!shape.fits(in.bytes, start, end)) {
            return;
        }
        byte[] numbered = shape.numbered();
        JsonValues values = new JsonValues(paths, seen.length, exactNames);
        read(numbered, 0, numbered.length, values);
        int[] holes = new int[seen.length];
        for (int column = 0; column < holes.length; column++) {
            holes[column] = values.isNumber(column) ? Integer.parseInt(values.text(column)) : -1;
            if (holes[column] >= 0) {
                shape.want(holes[column]);
            }
        }
        if (shapes.size() == MAX_SHAPES) {
            shapes.remove(0);
        }
        shapes.add(new Known(shape, values, holes));
    }

    private JsonValues values() {
        return fitted == null ? parsed : fitted.values();
    }

    private BadValue malformed(String problem) {
        return new BadValue(
                "the " + framing.record + " " + problem,
                "Each "
                        + framing.record
                        + " must be one whole JSON object."
                        + (splitter == null
                                ? " If objects span or share lines, add --input-format json."
                                : ""));
    }

    /** Jackson's reason, without its advice on how to configure it. */
    private static String reason(IOException failure) {
        String reason =
                failure instanceof JsonProcessingException json
                        ? json.getOriginalMessage()
                        : failure.toString();
        for (String advice : List.of(" (start marker", ": maybe a", ": enable `", ", from `")) {
            int index = reason.indexOf(advice);
            if (index >= 0) {
                reason = reason.substring(0, index) + (advice.startsWith(",") ? ")" : "");
            }
        }
        return reason;
    }

    /** Whether the record has both halves of "A+B", and no field of that very name. */
    private boolean isTwoFields(int column) {
        int first = halves[column];
        return first >= 0
                && !values().has(column)
                && values().has(first)
                && values().has(first + 1);
    }

    @Override
    public Cell cell(int column) throws BadValue {
        return cellOf(column, isTwoFields(column) ? halves[column] : column);
    }

    @Override
    public @Nullable Cell secondCell(int column) throws BadValue {
        return isTwoFields(column) ? cellOf(column, halves[column] + 1) : null;
    }

    @Override
    public boolean isJsonNumber(int column) {
        return values().isNumber(column)
                && (fitted == null || fitted.shape().holdsNumber(fitted.holes()[column], in.bytes));
    }

    private Cell cellOf(int column, int field) throws BadValue {
        return fitted != null && fitted.holes()[field] >= 0
                ? fitted.shape().read(fitted.holes()[field], in.bytes, cell)
                : cellOf(column, values().text(field));
    }

    private Cell cellOf(int column, @Nullable String value) throws BadValue {
        if (value == null) {
            throw new BadValue(
                    "the field holds an object or an array, not one value",
                    "Name a value inside it, like "
                            + wanted.get(column)
                            + ".NAME or "
                            + wanted.get(column)
                            + ".0.");
        }
        if (hasLoneSurrogate(value)) {
            throw new BadValue("the text holds half of a surrogate pair", "Correct the value.");
        }
        return cell.set(value);
    }

    private static boolean hasLoneSurrogate(String text) {
        for (int index = 0; index < text.length(); ) {
            int codePoint = text.codePointAt(index);
            if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
                return true;
            }
            index += Character.charCount(codePoint);
        }
        return false;
    }

    private void collectNames(Set<String> into) {
        for (String path : valuesByPath().keySet()) {
            if (into.size() < MAX_NAMES) {
                into.add(path);
            }
        }
    }

    @Override
    public Map<String, String> allColumns() {
        Map<String, String> columns = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable String> value : valuesByPath().entrySet()) {
            if (value.getValue() != null) {
                columns.put(value.getKey(), value.getValue());
            }
        }
        return columns;
    }

    /** The values in the record, which is well formed. That of an array is null. */
    private Map<String, @Nullable String> valuesByPath() {
        Map<String, @Nullable String> found = new LinkedHashMap<>();
        try (JsonParser parser = JSON.createParser(in.bytes, start, end - start)) {
            parser.nextToken();
            collectValues(parser, "", found);
            return found;
        } catch (IOException e) {
            // A text that nobody asked for was skipped, and so checked less than it is here.
            return found;
        }
    }

    private static void collectValues(
            JsonParser parser, String prefix, Map<String, @Nullable String> into)
            throws IOException {
        while (into.size() < MAX_NAMES && parser.nextToken() == JsonToken.FIELD_NAME) {
            String path = prefix + parser.currentName();
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_OBJECT) {
                collectValues(parser, path + ".", into);
            } else {
                into.put(path, JsonValues.textOf(parser));
                parser.skipChildren();
            }
        }
    }

    @Override
    public boolean repeatsHeader() {
        return false;
    }

    @Override
    public @Nullable BadValue explainAbsence(int column) {
        if (values().has(column) || isTwoFields(column)) {
            return null;
        }
        Set<String> here = new LinkedHashSet<>();
        collectNames(here);
        return new BadValue(
                "the record has no such field",
                here.isEmpty()
                        ? "It has no fields at all."
                        : "Its fields are: " + Columns.list(List.copyOf(here)) + ".");
    }

    @Override
    public List<String> unseenColumns() {
        List<String> unseen = new ArrayList<>();
        for (int column = 0; column < halves.length; column++) {
            int first = halves[column];
            if (!seen[column] && !(first >= 0 && seen[first] && seen[first + 1])) {
                unseen.add(wanted.get(column));
            }
        }
        return unseen;
    }

    @Override
    public List<String> knownColumns() {
        return List.copyOf(names);
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public byte[] raw() {
        byte[] raw = Arrays.copyOfRange(in.bytes, start, end);
        return splitter == null ? raw : onOneLine(raw);
    }

    /** Leaves out line ends and indents, so that records which are set aside are JSON Lines. */
    private static byte[] onOneLine(byte[] record) {
        int length = 0;
        boolean indent = false;
        for (byte next : record) {
            indent = next == '\n' || next == '\r' || (indent && (next == ' ' || next == '\t'));
            if (!indent) {
                record[length++] = next;
            }
        }
        return Arrays.copyOf(record, length);
    }

    @Override
    public @Nullable String header() {
        return null;
    }

    @Override
    public Records lookAhead() {
        JsonRecords ahead = new JsonRecords(in.snapshot(), wanted, framing, exactNames);
        ahead.setUsualFields(usualFields());
        return ahead;
    }

    @Override
    public String describe() {
        return framing.description;
    }

    @Override
    public String describeRespellings() {
        return respelled ? ", names in another letter case" : "";
    }
}
