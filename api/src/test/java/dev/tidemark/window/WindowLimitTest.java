package dev.tidemark.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WindowLimitTest {
    static List<BiFunction<Duration, Duration, Object>> assigners() {
        return List.of(
                SlidingEventTimeWindows::of,
                SlidingProcessingTimeWindows::of,
                (size, slide) -> ZonedEventTimeWindows.of(size, slide, ZoneOffset.UTC));
    }

    @ParameterizedTest
    @MethodSource("assigners")
    void aRecordMayBeInAMillionWindowsAndNoMore(BiFunction<Duration, Duration, Object> assigner) {
        Duration slide = Duration.ofMillis(2);

        assertThat(assigner.apply(Duration.ofMillis(2_000_000), slide)).isNotNull();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> assigner.apply(Duration.ofMillis(2_000_001), slide))
                .withMessageContainingAll("1000001 windows", "at least 3 ms");
    }
}
