package dev.tidemark.time;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class EventTimeTrackerTest {
    private static final long MIN = Long.MIN_VALUE;
    private static final WatermarkStrategy<Long> ASCENDING =
            WatermarkStrategy.<Long>forMonotonousTimestamps()
                    .withTimestampAssigner((value, previous) -> value);

    private final ManualClock clock = new ManualClock();
    private EventTimeTracker<String, Long> time = new EventTimeTracker<>(ASCENDING, clock);

    @Test
    void s14PartitionCountsFromItsAssignment() {
        track(ASCENDING, "P0", "P1");

        assertThat(read("P0", 1000, 11_000, 21_000)).isEqualTo(MIN);
        assertThat(read("P1", 2000)).isEqualTo(1999);
        assertThat(read("P1", 12_000, 22_000)).isEqualTo(20_999);
        assertThat(time.isLate(20_999)).isTrue();
        assertThat(time.isLate(21_000)).isFalse();
    }

    @Test
    void shorterOfTwoIdleTimeoutsActs() {
        track(
                ASCENDING
                        .withIdleness(ofSeconds(60))
                        .withIdleness(ofSeconds(5))
                        .withIdleness(ofSeconds(90)),
                "P0",
                "P1");
        read("P0", 12_000);

        assertThat(silence(5000, "P1")).isEqualTo(MIN);
        assertThat(silence(300, "P1")).isEqualTo(11_999);
    }

    @Test
    void s11EmptyPartitionGoesIdleAndCountsAgainWhenItDelivers() {
        track(ASCENDING.withIdleness(ofSeconds(5)), "P0", "P1");
        read("P0", 1000, 12_000);

        assertThat(silence(5000, "P1")).isEqualTo(MIN);
        assertThat(silence(300, "P1")).isEqualTo(11_999);
        assertThat(time.isIdle("P1")).isTrue();

        assertThat(read("P1", 3000, 15_000)).isEqualTo(11_999);
        assertThat(read("P0", 25_000)).isEqualTo(14_999);
    }

    @Test
    void s13PartitionThatIsNotKnownToBeReadUpHoldsTime() {
        track(ASCENDING.withIdleness(ofSeconds(5)).withQuietAdvance(ofSeconds(2)), "P0", "P1");
        read("P0", 1000, 21_000);
        read("P1", 2000);

        assertThat(silence(30_000, "P0")).isEqualTo(1999);
        for (Backlog backlog : List.of(Backlog.of(2), Backlog.unknown())) {
            for (int i = 0; i < 30; i++) {
                time.onBacklog("P1", backlog);
                assertThat(silence(1000, "P0")).isEqualTo(1999);
            }
        }
    }

    @Test
    void s01QuietStreamGoesOnAtThePaceOfTheClock() {
        track(
                WatermarkStrategy.<Long>forBoundedOutOfOrderness(ofSeconds(1))
                        .withQuietAdvance(ofSeconds(2)),
                "P0");
        read("P0", 1000, 4000);

        assertThat(silence(1900, "P0")).isEqualTo(2999);
        assertThat(silence(5100, "P0")).isEqualTo(9999);
    }

    @Test
    void s16PausedPartitionResumesWhenTheSlowOneGoesIdle() {
        track(
                ASCENDING.withWatermarkAlignment("g", ofSeconds(5)).withIdleness(ofSeconds(1)),
                "P0",
                "P1");
        read("P0", 1000);
        read("P1", 20_000);

        assertThat(silence(1000, "P0", "P1")).isEqualTo(999);
        assertThat(time.paused()).containsExactly("P1");
        assertThat(silence(300, "P0", "P1")).isEqualTo(19_999);
        assertThat(time.paused()).isEmpty();
        assertThat(time.isIdle("P1")).isFalse();
    }

    @Test
    void s02GuardedRecordIsCounted() {
        track(ASCENDING.withMaxJump(ofMinutes(1)), "P0");

        assertThat(read("P0", 91_000, 7_300_000, 95_000)).isEqualTo(94_999);
        assertThat(time.recordsTooFarAhead()).isEqualTo(1);
    }

    @Test
    void revokedPartitionNeitherHoldsTimeNorKeepsOthersPaused() {
        track(ASCENDING.withWatermarkAlignment("g", ofSeconds(5)), "P0", "P1", "P2");
        read("P0", 1000);
        read("P1", 20_000);
        read("P2", 40_000);
        assertThat(time.paused()).containsExactly("P1", "P2");

        time.revoke(List.of("P0", "P2", "never assigned"));

        assertThat(time.tick()).isEqualTo(19_999);
        assertThat(time.paused()).isEmpty();
    }

    @Test
    void rebalanceThatTakesAllPartitionsAwayDoesNotMoveTime() {
        track(ASCENDING.withQuietAdvance(ofSeconds(2)), "P0", "P1");
        read("P0", 1000);
        read("P1", 20_000);

        time.revoke(List.of("P0", "P1"));
        assertThat(silence(10_000)).isEqualTo(999);

        time.assign(List.of("P0", "P1"));
        read("P1", 21_000);
        assertThat(read("P0", 2000)).isEqualTo(1999);
    }

    @Test
    void assigningAgainKeepsWhatIsKnown() {
        track(ASCENDING, "P0", "P1");
        read("P0", 5000);
        time.assign(List.of("P0"));

        assertThat(read("P1", 9000)).isEqualTo(4999);
    }

    @Test
    void recordOfAPartitionThatIsNotAssignedIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("P7", 1))
                .withMessageContainingAll("P7", "assign(");
    }

    private void track(WatermarkStrategy<Long> strategy, String... partitions) {
        time = new EventTimeTracker<>(strategy, clock);
        time.assign(List.of(partitions));
    }

    private long read(String partition, long... timestamps) {
        for (long timestamp : timestamps) {
            assertThat(time.onRecord(partition, timestamp, timestamp)).isEqualTo(timestamp);
        }
        return time.tick();
    }

    /** Polls nothing every 100 ms, and finds the given partitions read up each time. */
    private long silence(long millis, String... readUp) {
        for (long passed = 0; passed < millis; passed += 100) {
            clock.advanceTime(ofMillis(100));
            for (String partition : readUp) {
                time.onBacklog(partition, Backlog.none());
            }
            time.tick();
        }
        return time.watermark();
    }
}
