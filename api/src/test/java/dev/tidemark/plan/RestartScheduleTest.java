package dev.tidemark.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RestartScheduleTest {

    @Test
    void fixedDelayGivesUpAfterItsAttemptsHoweverFarApart() {
        assertThat(delays(new Restarts.FixedDelay(2, 10), 0, 1_000_000, 9_000_000))
                .containsExactly(10L, 10L, -1L);
        assertThat(delays(Restarts.NONE, 0)).containsExactly(-1L);
    }

    @Test
    void failureRateCountsOnlyTheFailuresOfOneInterval() {
        assertThat(delays(new Restarts.FailureRate(2, 100, 5), 0, 50, 101, 150))
                .containsExactly(5L, 5L, 5L, -1L);
    }

    @Test
    void defaultDelayGrowsByHalfUpToAMinuteAndStaysThere() {
        List<Long> delays = delays(Restarts.WITH_CHECKPOINTS, new long[3_000]);

        assertThat(delays).startsWith(1_000L, 1_500L, 2_250L).endsWith(60_000L).isSorted();
    }

    @Test
    void longHealthyRunResetsTheDelayAndTheAttempts() {
        Restarts twice = new Restarts.ExponentialDelay(10, 1_000, 2, 500, 0, 2);

        assertThat(delays(twice, 0, 100, 620, 700, 800)).containsExactly(10L, 20L, 10L, 20L, -1L);
    }

    private static List<Long> delays(Restarts restarts, long... failures) {
        return LongStream.of(failures)
                .map(new RestartSchedule(restarts)::delayAfterFailure)
                .boxed()
                .toList();
    }
}
