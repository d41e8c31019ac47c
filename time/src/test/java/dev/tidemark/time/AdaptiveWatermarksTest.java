package dev.tidemark.time;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptiveWatermarksTest {
    private final DrivenGenerator adaptive =
            new DrivenGenerator(WatermarkStrategy.forCompleteness(0.99, ofSeconds(5)));
    private long now;

    @Test
    void recordsInOrderAreNotWaitedFor() {
        assertThat(waitAfter(10, 0)).isZero();
    }

    @Test
    void boundGrowsWithABurstAndShrinksAfterIt() {
        waitAfter(2000, 0);

        assertThat(waitAfter(200, 2000)).isBetween(2000L, 2250L);
        assertThat(waitAfter(500, 0)).isZero();
    }

    @Test
    void rareStragglersDoNotSetTheBound() {
        waitAfter(2000, 0);
        waitAfter(3, 4000);

        assertThat(waitAfter(100, 0)).isZero();
    }

    @Test
    void boundNeverExceedsMaxWait() {
        assertThat(waitAfter(200, 60_000)).isEqualTo(5000);
    }

    @Test
    void extremeTimestampsDoNotWrapRound() {
        assertThat(adaptive.tick()).isEqualTo(Long.MIN_VALUE);
        assertThat(adaptive.push("a", Long.MIN_VALUE)).isEqualTo(Long.MIN_VALUE);
        assertThat(adaptive.push("a", 10, Long.MIN_VALUE, 10_000)).isEqualTo(4999);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.9, 0.99, 0.999})
    void aboutTheShareOfRecordsIsOnTime(double share) {
        DrivenGenerator driven =
                new DrivenGenerator(WatermarkStrategy.forCompleteness(share, ofMinutes(10)));
        Random random = new Random(7);
        int records = 100_000;
        for (int i = 0; i < records; i++) {
            driven.push("a", 10L * i + (long) (300 * Math.log(random.nextDouble())));
        }

        assertThat((double) driven.behind / records)
                .isCloseTo(0.9 * (1 - share), within(0.4 * (1 - share)));
    }

    @Test
    void boundIsTheQuantileOfTheLatestLagsRoundedUpByAtMostAnEighth() {
        Random random = new Random(3);
        RecentLags recent = new RecentLags(0.9);
        long[] lags = new long[3000];
        for (int i = 0; i < lags.length; i++) {
            lags[i] = random.nextLong(1L << (1 + i / 100));
            recent.add(lags[i]);
            if (i >= 249) {
                long[] latest = Arrays.copyOfRange(lags, i - 249, i + 1);
                Arrays.sort(latest);
                assertThat(recent.bound()).isBetween(latest[225], latest[225] + latest[225] / 8);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.5, 99, Double.NaN})
    void shareOutOfRangeIsRefusedWithAnExample(double share) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WatermarkStrategy.forCompleteness(share, ofSeconds(1)))
                .withMessageContainingAll("share is " + share, "0.99");
    }

    /** Sends pairs of a new record and one that lags, and gives the bound that is then in force. */
    private long waitAfter(int pairs, long lag) {
        for (int i = 0; i < pairs; i++) {
            now += 100;
            adaptive.push("a", now, now - lag);
        }
        return now - adaptive.watermark - 1;
    }
}
