package dev.tidemark.engine.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.plan.Operation;
import dev.tidemark.window.CountEvictor;
import dev.tidemark.window.CountTrigger;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.EventTimeTrigger;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.WindowAssigner;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ClosingsTest {
    private final Closings closings = new Closings();

    @Test
    void findsTheNextFiringOrExpiryOfAnyOperator() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            Closings both = new Closings();
            TreeSet<Long> times = new TreeSet<>();
            for (int operator = 0; operator < 2; operator++) {
                int slide = 1 + random.nextInt(40);
                int size = slide + random.nextInt(60);
                int offset = random.nextInt(2 * slide - 1) - (slide - 1);
                int lateness = random.nextInt(100);
                both.tryAdd(windows(sliding(size, slide, offset), lateness));
                for (long start = offset - 400L * slide; start < 400; start += slide) {
                    times.addAll(List.of(start + size - 1, start + size - 1 + lateness));
                }
            }
            for (long watermark = -100; watermark < 100; watermark++) {
                assertThat(both.applyAsLong(watermark)).isEqualTo(times.higher(watermark));
            }
        }
    }

    @Test
    void doesNotOverflowAtEitherEndOfTime() {
        closings.tryAdd(windows(sliding(16, 16, 0), Long.MAX_VALUE - 15));

        assertThat(closings.applyAsLong(Long.MIN_VALUE)).isEqualTo(Long.MIN_VALUE + 15);
        assertThat(closings.applyAsLong(Long.MAX_VALUE - 1)).isEqualTo(Long.MAX_VALUE);
        assertThat(closings.applyAsLong(Long.MAX_VALUE)).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void refusesWindowsToWhichOtherWatermarksMatter() {
        WindowAssigner<?, ?> grid = sliding(10, 10, 0);
        EventTimeTrigger usual = EventTimeTrigger.create();

        assertThat(closings.tryAdd(windows(grid, 0))).isTrue();
        assertThat(
                        List.of(
                                windows(sliding(5, 10, 0), 0),
                                windows(EventTimeSessionWindows.withGap(Duration.ofMillis(5)), 0),
                                new Operation.Windows(
                                        grid, CountTrigger.of(2), null, 0, null, null, null),
                                new Operation.Windows(
                                        grid, usual, CountEvictor.of(2), 0, null, null, null)))
                .noneMatch(closings::tryAdd);
    }

    private static WindowAssigner<?, ?> sliding(long size, long slide, long offset) {
        return SlidingEventTimeWindows.of(
                Duration.ofMillis(size), Duration.ofMillis(slide), Duration.ofMillis(offset));
    }

    private static Operation.Windows windows(WindowAssigner<?, ?> assigner, long lateness) {
        return new Operation.Windows(
                assigner, EventTimeTrigger.create(), null, lateness, null, null, null);
    }
}
