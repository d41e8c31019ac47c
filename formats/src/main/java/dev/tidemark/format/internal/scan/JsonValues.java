package dev.tidemark.format.internal.scan;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a parser finds for the wanted columns in one JSON object. */
final class JsonValues {
    static final int MAX_DEPTH = 1000;

    private static final int ABSENT = Integer.MAX_VALUE;

    /** Added to the depth of a name that is spelled differently, so that any exact one wins. */
    private static final int RESPELLED = 2 * MAX_DEPTH;

    private final JsonPaths paths;
    private final boolean exactNames;
    private final @Nullable String[] texts;
    private final boolean[] numbers;

    /** The depth at which each column was found. The least wins, so a literal name does. */
    private final int[] depths;

    JsonValues(JsonPaths paths, int columns, boolean exactNames) {
        this.paths = paths;
        this.exactNames = exactNames;
        this.texts = new String[columns];
        this.numbers = new boolean[columns];
        this.depths = new int[columns];
    }

    void clear() {
        Arrays.fill(texts, "");
        Arrays.fill(depths, ABSENT);
    }

    /** Reads the object that a parser has just entered. */
    void read(JsonParser parser) throws IOException {
        readMembers(parser, paths, 0);
    }

    private void readMembers(JsonParser parser, JsonPaths parent, int parentDepth)
            throws IOException {
        boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
        for (int index = 0; !parser.nextToken().isStructEnd(); index++) {
            JsonPaths node = parent.step(isObject ? parser.currentName() : Integer.toString(index));
            int depth = parentDepth;
            if (node == null && isObject && !exactNames) {
                node = parent.looseStep(parser.currentName());
                depth += RESPELLED;
            }
            JsonToken token = isObject ? parser.nextToken() : parser.currentToken();
            if (node != null) {
                for (int column : node.columns) {
                    if (depth <= depths[column]) {
                        depths[column] = depth;
                        numbers[column] = token.isNumeric();
                        texts[column] = textOf(parser);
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

    /** The text of the current value, or null if that is an object or an array. */
    static @Nullable String textOf(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        return token.isStructStart() ? null : token == JsonToken.VALUE_NULL ? "" : parser.getText();
    }

    boolean has(int column) {
        return depths[column] != ABSENT;
    }

    boolean isRespelled(int column) {
        return has(column) && depths[column] >= RESPELLED;
    }

    boolean isNumber(int column) {
        return has(column) && numbers[column];
    }

    /** A column's text, or null if it holds an object or an array. */
    @Nullable String text(int column) {
        return texts[column];
    }
}
