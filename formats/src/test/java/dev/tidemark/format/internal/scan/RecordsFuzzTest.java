package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.tidemark.format.internal.scan.JsonRecords.Framing;
import dev.tidemark.format.internal.value.BadValue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Records are the same wherever the buffer ends, and well-formed ones equal a library's. */
class RecordsFuzzTest {
    private static final int SMALL_BUFFER = 3;
    private static final int LARGE_BUFFER = 8192;
    private static final String REFUSED = "refused";
    private static final JsonFactory JSON = new JsonFactory();

    /** Blanks are left out, as we drop those around a field and RFC 4180 keeps them. */
    private static final String FIELD = "(?:\"(?:[^\"]++|\"\")*+\"|[^\", \t\r\n]*+)";

    private static final Pattern WELL_FORMED_CSV =
            Pattern.compile("(?:" + FIELD + "[,\r\n])*+" + FIELD);

    /** FastCSV 4.1 pairs a lone CR in quotes with a later LF. */
    private static final Pattern LONE_CR_BEFORE_LF = Pattern.compile("(?s)\r(?!\n).*\n");

    static Stream<byte[]> csv() {
        return Stream.of(
                        "a,b\r\n1,\"x,\"\"y\"\"\r\nz\"\n\n,\n",
                        "é,\"\r\"\r\"\"",
                        " \"a\" , b\n\"c\"d\n\"e")
                .map(seed -> seed.getBytes(UTF_8));
    }

    @MethodSource
    @FuzzTest
    void csv(byte[] data) throws IOException {
        String csv = new String(data, UTF_8);
        List<String> records = CsvScannerTest.ours(csv, ',', LARGE_BUFFER);

        assertThat(CsvScannerTest.ours(csv, ',', SMALL_BUFFER)).isEqualTo(records);
        if (WELL_FORMED_CSV.matcher(csv).matches() && !LONE_CR_BEFORE_LF.matcher(csv).find()) {
            assertThat(records).isEqualTo(CsvScannerTest.library(csv, ','));
        }
    }

    static Stream<byte[]> json() {
        return Stream.of(
                        "{\"a\":1.5e3,\"b\":{\"c\":[\"]\"]}}\r\n{\"a\":\"\\\"\\u00e9\"}\n",
                        "[\n {\"a\": null},\n {\"b\": \"\\\\\", \"a\": true},\n {\"a\": {}}\n]",
                        "[{\"a\":\"x\"},3,{\"a\":")
                .map(seed -> seed.getBytes(UTF_8));
    }

    @MethodSource
    @FuzzTest
    void json(byte[] data) throws IOException {
        for (Framing framing : Framing.values()) {
            assertThat(ours(data, framing, SMALL_BUFFER))
                    .isEqualTo(ours(data, framing, LARGE_BUFFER));
        }
        String text = new String(data, UTF_8);
        boolean isArray = text.strip().startsWith("[");
        List<String> expected = library(text, isArray);
        if (expected != null) {
            Framing framing = isArray ? Framing.ARRAY : Framing.OBJECTS;
            assertThat(ours(text.getBytes(UTF_8), framing, LARGE_BUFFER)).isEqualTo(expected);
        }
    }

    /** The line of each record, and its field "a". */
    private static List<String> ours(byte[] data, Framing framing, int capacity)
            throws IOException {
        InputBuffer in = new InputBuffer(new ByteArrayInputStream(data), capacity, false);
        Records records = new JsonRecords(in, List.of("a", "b.c.0"), framing, true);
        List<String> found = new ArrayList<>();
        try {
            while (in.fill()) {
                while (records.next()) {
                    found.add(records.line() + " " + firstCell(records));
                }
                records.checkRest();
            }
        } catch (UnreadableInput refusal) {
            found.add(refusal.problem());
        }
        return found;
    }

    private static String firstCell(Records records) {
        try {
            records.check();
            records.allColumns();
            return records.cell(0).toString();
        } catch (BadValue refusal) {
            return REFUSED;
        }
    }

    /** The same from one pass of Jackson, or null unless the text is well-formed objects. */
    private static List<String> library(String text, boolean isArray) {
        List<String> found = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(text)) {
            if (isArray) {
                parser.nextToken();
            }
            while (parser.nextToken() == JsonToken.START_OBJECT) {
                found.add(parser.currentTokenLocation().getLineNr() + " " + fieldA(parser));
            }
            boolean ended =
                    isArray
                            ? parser.currentToken() == JsonToken.END_ARRAY
                                    && parser.nextToken() == null
                            : parser.currentToken() == null;
            return ended ? found : null;
        } catch (IOException malformed) {
            return null;
        }
    }

    private static String fieldA(JsonParser parser) throws IOException {
        String value = "";
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            boolean wanted = parser.currentName().equals("a");
            JsonToken token = parser.nextToken();
            if (wanted) {
                value = token == JsonToken.VALUE_NULL ? "" : parser.getText();
                boolean isText = !token.isStructStart() && UTF_8.newEncoder().canEncode(value);
                value = isText ? value : REFUSED;
            }
            parser.skipChildren();
        }
        return value;
    }
}
