package dev.tidemark.engine.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.flow.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TrailingWatermarksTest {
    private final TrailingWatermarks trailing =
            new TrailingWatermarks(watermark -> watermark / 100 * 100 + 100);

    @BeforeEach
    void passTheFirstClosing() {
        trailing.tryKeep(0);
    }

    @Test
    void aWatermarkThatReachesAClosingDoesNotWait() {
        assertThat(LongStream.of(99, 100, 101, 350, 399, 400).filter(trailing::tryKeep))
                .containsExactly(99L, 101L, 399L);
    }

    @Test
    void onlyARecordAheadOfAllThatWaitMayOvertakeThem() {
        trailing.tryKeep(5);
        trailing.tryKeep(9);

        assertThat(trailing.mustPrecede(9)).isTrue();
        assertThat(trailing.mustPrecede(10)).isFalse();

        assertThat(emitted()).containsExactly(5L, 9L);
        assertThat(trailing.mustPrecede(9)).isFalse();
        assertThat(emitted()).isEmpty();
    }

    @Test
    void noneWaitsWhereThatIsNotAllowedOrAfterAStop() {
        assertThat(LongStream.of(1, 2).filter(new TrailingWatermarks(null)::tryKeep)).isEmpty();

        assertThat(trailing.tryKeep(1)).isTrue();
        assertThat(emitted()).containsExactly(1L);
        trailing.stop();
        assertThat(trailing.tryKeep(2)).isFalse();
    }

    private List<Long> emitted() {
        List<Long> times = new ArrayList<>();
        Output output =
                new Output(
                        (batch, from, to) -> {
                            for (int slot = from; slot < to; slot++) {
                                times.add(batch.time(slot));
                            }
                        });
        trailing.emitTo(output);
        output.push();
        return times;
    }
}
