package dev.tidemark.format.internal.scan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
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
 * The records of a JSON Lines file. Each line gets its own parser, so that a broken one spoils no
 * other. A number keeps the digits that it was written with; null and a missing field are empty.
 */
public final class JsonRecords implements Records {
    private static final int ABSENT = Integer.MAX_VALUE;
    private static final int RECORDS_FOR_NAMES = 20;
    private static final int MAX_NAMES = 1000;
    private static final String ONE_OBJECT = "Each line must hold one whole JSON object.";

    // Python writes NaN for a missing number.
    private static final JsonFactory JSON =
            JsonFactory.builder()
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                    .build();

    private final InputBuffer in;
    private final List<String> wanted;
    private final JsonPaths paths;
    private final Cell cell = new Cell();

    /** Each column's text, or null if it holds an object or an array. */
    private final @Nullable String[] values;

    /** The depth at which each column was found. The least wins, so a literal name does. */
    private final int[] depths;

    /** For each wanted "A+B", the index of A among the values, which B follows; else -1. */
    private final int[] halves;

    private final boolean[] numbers;
    private final boolean[] seen;
    private final Set<String> names = new LinkedHashSet<>();
    private long objects;
    private int start;
    private int end;
    private long line;

    public JsonRecords(InputBuffer in, List<String> wanted) {
        this.in = in;
        this.wanted = wanted;
        List<String> sought = new ArrayList<>(wanted);
        this.halves = new int[wanted.size()];
        for (int column = 0; column < halves.length; column++) {
            int first = sought.size();
            halves[column] = sought.addAll(Columns.halves(wanted.get(column))) ? first : -1;
        }
        this.paths = JsonPaths.of(sought);
        this.values = new String[sought.size()];
        this.depths = new int[sought.size()];
        this.numbers = new boolean[sought.size()];
        this.seen = new boolean[sought.size()];
    }

    @Override
    public boolean next() {
        while (in.startLine()) {
            start = in.position;
            end = Bytes.findLineEnd(in.bytes, start);
            if (!in.isFinal(end)) {
                return false;
            }
            line = in.line();
            in.consume(end, 1);
            if (!Opening.isBlank(in.bytes, start, end)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void check() throws BadValue {
        Arrays.fill(values, "");
        Arrays.fill(depths, ABSENT);
        try (JsonParser parser = JSON.createParser(in.bytes, start, end - start)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadValue("the line is not a JSON object", ONE_OBJECT);
            }
            readMembers(parser, paths, 0);
            if (parser.nextToken() != null) {
                throw new BadValue("the line holds more than one JSON value", ONE_OBJECT);
            }
        } catch (IOException e) {
            throw new BadValue("the line is not valid JSON: " + reason(e), ONE_OBJECT);
        }
        if (objects++ < RECORDS_FOR_NAMES && !unseenColumns().isEmpty()) {
            collectNames(names);
        }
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

    private void readMembers(JsonParser parser, JsonPaths parent, int depth) throws IOException {
        boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
        for (int index = 0; !parser.nextToken().isStructEnd(); index++) {
            JsonPaths node = parent.step(isObject ? parser.currentName() : Integer.toString(index));
            JsonToken token = isObject ? parser.nextToken() : parser.currentToken();
            if (node != null) {
                for (int column : node.columns) {
                    if (depth <= depths[column]) {
                        depths[column] = depth;
                        seen[column] = true;
                        numbers[column] = token.isNumeric();
                        values[column] = textOf(parser);
                    }
                }
            }
            if (node != null && node.hasSteps() && token.isStructStart()) {
                readMembers(parser, node, depth + 1);
            } else {
                parser.skipChildren();
            }
        }
    }

    /** Whether the record has both halves of "A+B", and no field of that very name. */
    private boolean isTwoFields(int column) {
        int first = halves[column];
        return first >= 0
                && depths[column] == ABSENT
                && depths[first] != ABSENT
                && depths[first + 1] != ABSENT;
    }

    @Override
    public Cell cell(int column) throws BadValue {
        return cellOf(column, values[isTwoFields(column) ? halves[column] : column]);
    }

    @Override
    public @Nullable Cell secondCell(int column) throws BadValue {
        return isTwoFields(column) ? cellOf(column, values[halves[column] + 1]) : null;
    }

    @Override
    public boolean isJsonNumber(int column) {
        return numbers[column] && depths[column] != ABSENT;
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
                into.put(path, textOf(parser));
                parser.skipChildren();
            }
        }
    }

    private static @Nullable String textOf(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        return token.isStructStart() ? null : token == JsonToken.VALUE_NULL ? "" : parser.getText();
    }

    @Override
    public boolean repeatsHeader() {
        return false;
    }

    @Override
    public @Nullable BadValue explainAbsence(int column) {
        if (depths[column] != ABSENT || isTwoFields(column)) {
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
        return Arrays.copyOfRange(in.bytes, start, end);
    }

    @Override
    public @Nullable String header() {
        return null;
    }

    @Override
    public Records lookAhead() {
        return new JsonRecords(in.snapshot(), wanted);
    }

    @Override
    public String describe() {
        return "JSON Lines";
    }
}
