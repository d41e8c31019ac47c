package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessageDecoderTest {

    /** The rows as OFFSET:TIME, which must be the same with a restart after every message. */
    private static List<String> decode(RowSource.Builder builder, String... values)
            throws Exception {
        MessageFormat format = builder.emitRejects(true).buildForMessages();
        MessageDecoder steady = format.open("topic", 0, 0, null);
        Sources undisturbed = new Sources();
        Sources restarted = new Sources();
        String state = null;
        for (int offset = 0; offset < values.length; offset++) {
            byte[] value = values[offset] == null ? null : values[offset].getBytes(UTF_8);
            steady.decode(value, offset, 1000 * offset - 1, undisturbed);
            MessageDecoder fresh = format.open("topic", 0, 0, state);
            fresh.decode(value, offset, 1000 * offset - 1, restarted);
            state = fresh.state();
        }
        assertThat(state).isEqualTo(steady.state()).doesNotContain(" ");
        assertThat(describe(restarted)).isEqualTo(describe(undisturbed));
        return describe(undisturbed);
    }

    private static List<String> describe(Sources engine) {
        List<String> rows = new ArrayList<>();
        for (Row row : engine.rows) {
            rows.add(row.line() + ":" + (row.rejection() == null ? row.timestamp() : "rejected"));
        }
        return rows;
    }

    private static RowSource.Builder timed(String column) {
        return RowSource.from().time(column);
    }

    @Test
    void aJsonValueMayBePrettyOrHoldSeveralObjects() throws Exception {
        assertThat(
                        decode(
                                timed("t"),
                                "{\n  \"x\": {\n  },\n  \"t\": 1\n}\n",
                                "{\"t\":2}\r\n{\"t\":3}",
                                "\uFEFF {\"t\":200000000}"))
                .containsExactly("0:1", "1:2", "1:3", "2:200000000");
    }

    @Test
    void aBadValueSpoilsNoOtherWhereverItComes() throws Exception {
        assertThat(decode(timed("t"), "junk", null, "", "{\"t\":", "t", "[1]", "{\"t\":5}"))
                .containsExactly("0:rejected", "3:rejected", "4:rejected", "5:rejected", "6:5");
    }

    @Test
    void csvColumnsComeFromAFirstMessageFromAListOrByPosition() throws Exception {
        assertThat(decode(timed("t"), "k;t", "a;1", "k;t\nb;2\n", "3"))
                .containsExactly("1:1", "2:2", "3:rejected");
        assertThat(decode(timed("t").columnNames("k", "t"), "junk", "a;1", "k;t", "b;2"))
                .containsExactly("0:rejected", "1:1", "3:2");
        assertThat(decode(timed("2").header(false), "junk", "a;1", "b;2"))
                .containsExactly("0:rejected", "1:1", "2:2");
    }

    @Test
    void withoutATimeColumnAMessageNeedsATimestamp() throws Exception {
        assertThat(decode(RowSource.from(), "anything", "at all"))
                .containsExactly("0:rejected", "1:999");
        assertThat(decode(RowSource.from().texts("k").columnNames("k", "v"), "k,v", "a,1"))
                .containsExactly("1:999");
    }
}
