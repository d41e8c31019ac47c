package dev.tidemark.engine.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.tidemark.engine.checkpoint.RestoreException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.MethodSource;

/** Any section gives values or a {@link RestoreException}, in little memory. */
class CodecFuzzTest {
    /** A queue or a hash table may have been made with room for a million, in 4 to 8 MB. */
    private static final long MAX_BYTES = 64 << 20;

    static Stream<byte[]> values() throws IOException {
        return Samples.all().values().stream().map(Sections::written).map(Sections::joined);
    }

    @MethodSource
    @FuzzTest
    void values(byte[] section) {
        // A URL in a hash table would look its host up.
        if (!new String(section, ISO_8859_1).contains("java.net.URL")) {
            assertThat(Allocation.exceeds(MAX_BYTES, () -> readAll(section))).isFalse();
        }
    }

    private static void readAll(byte[] section) {
        int half = section.length / 2;
        List<byte[]> chunks =
                List.of(
                        Arrays.copyOf(section, half),
                        Arrays.copyOfRange(section, half, section.length));
        try {
            for (ValueInput in = Sections.reading(new Bytes(chunks)); in.hasMore(); ) {
                in.readValue();
            }
        } catch (RestoreException refusal) {
            assertThat(refusal.getCause() instanceof OutOfMemoryError).isFalse();
        }
    }

    @Test
    void nestedArraysCannotEachClaimAllThatIsLeft() {
        byte[] empty = Sections.joined(Sections.written(new Object[0]));
        int start = empty.length - 2;
        byte[] section = Arrays.copyOf(empty, start + 30_000);
        for (int i = start; i < start + 12_000; i += 3) {
            // The array's tag, and a length of 16,383.
            section[i] = empty[start];
            section[i + 1] = (byte) 0xFF;
            section[i + 2] = 0x7F;
        }
        ValueInput in = Sections.reading(new Bytes(List.of(section)));

        long bytes =
                Allocation.of(
                        () -> assertThatThrownBy(in::readValue).hasMessageContaining("malformed"));

        assertThat(bytes).isLessThan(MAX_BYTES);
    }
}
