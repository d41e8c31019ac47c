package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.format.internal.value.BadValue;
import dev.tidemark.format.internal.value.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A record alone is read by the library. Among its like, it is read by their shape. */
class JsonShapeTest {
    private static final List<String> WANTED = List.of("t", "a.b", "list.1", "k", "d+h", "none");
    private static final List<String> FRAMES =
            List.of(
                    "{\"t\":?,\"k\":?,\"other\":?}",
                    "{ \"a\" : {\"b\" : ?, \"c\": [?, {}]}, \"T\": ? , \"list\": [?,?,],\"k\":{} }",
                    "{\"k\":?,\"a.b\":?,\"a\":{\"b\":?},\"k\":?,\"d\":?,\"h\":?,\"q\\\":\":?}");
    private static final List<String> USUAL =
            List.of(
                    "0",
                    "-12.50",
                    "1e5",
                    "2.5E-3",
                    "true",
                    "false",
                    "null",
                    "\"\"",
                    "\"007\"",
                    "\"Zürich 東京\"",
                    "\"a text of more than a few words, with {[:]}\"");
    private static final List<String> RARE =
            List.of(
                    "01",
                    "-",
                    "-0",
                    "1.",
                    ".5",
                    "1e",
                    "+1",
                    "NaN",
                    "nul",
                    "truer",
                    "[]",
                    "{}",
                    "\"a\\\"b\"",
                    "\"\\u00e9\"",
                    "\"\\ud800\"",
                    "\"\\x\"",
                    "\"\t\"",
                    "\"😀\"",
                    "\"",
                    "",
                    "9".repeat(150),
                    "9".repeat(1_100));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aRecordReadsTheSameAmongOthersAsAlone(int seed) throws IOException {
        Random random = new Random(seed);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        List<String> alone = new ArrayList<>();
        for (int count = 0; count < 3_000; count++) {
            byte[] record = record(random);
            file.writeBytes(record);
            alone.addAll(read(record));
        }

        assertThat(read(file.toByteArray())).containsExactlyElementsOf(alone);
    }

    @Test
    void usualValuesFitTheShapeOfAnyOthers() {
        for (String frame : FRAMES) {
            byte[] first = frame.replace("?", "\"x\\\\\"").getBytes(UTF_8);
            JsonShape shape = new JsonShape(first, 0, first.length);
            for (String value : USUAL) {
                byte[] other = frame.replace("?", value).getBytes(UTF_8);
                byte[] padded = Arrays.copyOf(other, other.length + Bytes.PADDING);

                assertThat(shape.fits(padded, 0, other.length)).as(value).isTrue();
            }
        }
    }

    private static byte[] record(Random random) {
        StringBuilder text = new StringBuilder();
        for (char next : FRAMES.get(random.nextInt(FRAMES.size())).toCharArray()) {
            List<String> values = random.nextInt(20) == 0 ? RARE : USUAL;
            text.append(next == '?' ? values.get(random.nextInt(values.size())) : next);
        }
        byte[] bytes = text.append('\n').toString().getBytes(UTF_8);
        if (random.nextInt(5) == 0) {
            bytes[random.nextInt(bytes.length - 1)] = (byte) (14 + random.nextInt(242));
        }
        return bytes;
    }

    private static List<String> read(byte[] lines) throws IOException {
        InputBuffer in = new InputBuffer(new ByteArrayInputStream(lines), 1_024, false);
        JsonRecords records = new JsonRecords(in, WANTED, JsonRecords.Framing.LINES, false);
        List<String> read = new ArrayList<>();
        while (in.fill()) {
            while (records.next()) {
                read.add(describe(records));
            }
        }
        return read;
    }

    private static String describe(JsonRecords records) {
        try {
            records.check();
        } catch (BadValue malformed) {
            return "malformed";
        }
        List<Object> facts = new ArrayList<>();
        for (int column = 0; column < WANTED.size(); column++) {
            facts.add(records.isJsonNumber(column));
            facts.add(records.explainAbsence(column) == null);
            try {
                facts.add(records.cell(column).toString());
                facts.add(String.valueOf(records.secondCell(column)));
            } catch (BadValue unreadable) {
                facts.add(unreadable.problem());
            }
        }
        return facts.toString();
    }
}
