package dev.tidemark.cli.profile.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HistogramTest {
    /** From the year 0 to the year 9999. */
    private static final long LONGEST = 315_569_520_000_000L;

    private final Random random = new Random(1);

    private long anyDuration() {
        return (long) Math.pow(LONGEST, random.nextDouble()) - 1;
    }

    @Test
    void aBucketEndsAtABoundThatIsAtMostOnePercentLonger() {
        for (int i = 0; i < 50_000; i++) {
            long millis = anyDuration();
            long bound = BoundGrid.roundUp(millis);

            assertThat(bound).isBetween(millis, millis + millis / 100);
            assertThat(BoundGrid.bucketOf(bound)).isEqualTo(BoundGrid.bucketOf(millis));
            assertThat(BoundGrid.bucketOf(bound + 1)).isEqualTo(BoundGrid.bucketOf(millis) + 1);
        }
    }

    @Test
    void roundBoundsAreOnTheGrid() {
        for (long bound : BoundGrid.roundBoundsUpTo(LONGEST)) {
            assertThat(BoundGrid.roundUp(bound)).isEqualTo(bound);
        }
    }

    @Test
    void countsAreExactOnTheGridAndQuantilesAreNeverTooSmall() {
        long[] values = new long[20_000];
        Histogram histogram = new Histogram();
        for (int i = 0; i < values.length; i++) {
            values[i] = anyDuration();
            histogram.add(values[i]);
        }
        Arrays.sort(values);

        for (int percent = 1; percent <= 100; percent++) {
            long exact = values[200 * percent - 1];
            long bound = BoundGrid.roundUp(exact);
            assertThat(histogram.quantile(percent / 100.0)).isBetween(exact, bound);
            assertThat(histogram.beyond(bound))
                    .isEqualTo(Arrays.stream(values).filter(value -> value > bound).count());
        }
    }

    @Test
    void withoutRoomItKeepsItsTotalsAndSaysSo() {
        Histogram histogram = new Histogram(new Allowance(3000), new long[0]);
        histogram.add(1);
        assertThat(histogram.isWhole()).isTrue();

        histogram.add(5000);

        assertThat(histogram.isWhole()).isFalse();
        assertThat(histogram.max()).isEqualTo(5000);
        assertThat(histogram.aboveZero()).isEqualTo(2);
    }
}
