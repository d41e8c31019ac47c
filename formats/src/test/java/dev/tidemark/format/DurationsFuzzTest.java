package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class DurationsFuzzTest {

    static Stream<byte[]> durations() {
        return Stream.of("0", "1d2h3m4.5s6ms", "1.5 h", "P1DT2H3M4.005S", "pt-1s", "3652500d")
                .map(seed -> seed.getBytes(UTF_8));
    }

    /** Any text is refused with a reason, or is a duration that survives being written. */
    @MethodSource
    @FuzzTest
    void durations(byte[] data) {
        Duration duration;
        try {
            duration = Durations.parse(new String(data, UTF_8));
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageContaining("is not a duration: ");
            return;
        }
        assertThat(Durations.parse(Durations.format(duration))).isEqualTo(duration);
        assertThat(Durations.parse(duration.toString())).isEqualTo(duration);
    }
}
