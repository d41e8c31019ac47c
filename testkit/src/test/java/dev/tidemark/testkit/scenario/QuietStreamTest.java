package dev.tidemark.testkit.scenario;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.fixture.CountingTest;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.NotRestarted;
import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.WatermarkStrategy;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** S01, and what else must hold before silence may move time. */
@NotRestarted("A restart begins the wait anew.")
class QuietStreamTest extends CountingTest {
    private static final long TODAY = 1_790_000_000_000L;
    private static final WatermarkStrategy<Event> BOUNDED =
            WatermarkStrategy.<Event>forBoundedOutOfOrderness(ofSeconds(1))
                    .withTimestampAssigner((event, previous) -> event.time());
    private static final WatermarkStrategy<Event> QUIET =
            Event.ascending().withQuietAdvance(ofSeconds(2));

    @Test
    void s01WithoutTheOptionNothingFiresHoweverLongTheSilence() {
        count(events().stream(BOUNDED));
        push(1_000, 4_000);

        job.advanceClock(ofDays(30));

        assertThat(job.watermark()).isEqualTo(2_999);
        assertThat(fired()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "source, 1, false, 0",
        "source, 4, false, 0",
        "source, 3, true, 0",
        "source, 1, false, 1",
        "source, 2, false, 3",
        "assigner, 1, false, 0",
        "assigner, 3, false, 0",
        "assigner, 2, true, 0",
        "assigner, 1, false, 1",
        "function, 1, false, 0"
    })
    void s01LastWindowClosesWithoutAnotherRecord(
            String place, int parallelism, boolean repeatable, int idleSeconds) {
        job.startClockAt(TODAY).environment().setParallelism(parallelism).setRepeatable(repeatable);
        WatermarkStrategy<Event> strategy = BOUNDED.withQuietAdvance(ofSeconds(2));
        if (idleSeconds > 0) {
            strategy = strategy.withIdleness(ofSeconds(idleSeconds));
        }
        count(
                switch (place) {
                    case "source" -> events().stream(strategy);
                    case "assigner" -> events().stream().assignTimestampsAndWatermarks(strategy);
                    default -> fromFunction().assignTimestampsAndWatermarks(strategy);
                });
        push(1_000, 4_000);

        pass(1_999);
        assertThat(job.watermark()).isEqualTo(2_999);
        pass(5_000);
        assertThat(job.watermark()).isEqualTo(9_998);
        assertThat(fired()).isEmpty();
        pass(1);
        assertThat(job.watermark()).isEqualTo(9_999);
        assertThat(fired()).containsExactly("a [0,10000) = 2");

        push(11_000, 9_500);
        job.endInput();
        assertThat(fired()).containsExactly("a [10000,20000) = 1");
        assertThat(late()).containsExactly("a9500");
    }

    @Test
    void recordBeginsTheWaitAnewFromWhereTimeHasGot() {
        count(events().stream(QUIET));
        push(1_000);
        pass(5_000);

        push(2_000);
        pass(1_999);
        assertThat(job.watermark()).isEqualTo(5_999);
        pass(1);
        assertThat(job.watermark()).isEqualTo(7_999);
    }

    @Test
    void streamThatNeverHadAWatermarkGetsNone() {
        count(events().stream(QUIET));

        pass(10_000);

        assertThat(job.watermark()).isEqualTo(MIN);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "3, false", "1, true", "3, true"})
    void timeGoesOnFromTheLeastOfThePartitionsThatHaveDelivered(
            int parallelism, boolean repeatable) {
        job.environment().setParallelism(parallelism).setRepeatable(repeatable);
        count(topic("empty", "P1", "P2").stream(QUIET));
        send(partition("P1"), "a", 1_000);
        send(partition("P2"), "b", 2_000, 50_000);

        pass(8_900);
        assertThat(fired()).isEmpty();
        // A repeatable reader first waits for its empty partition, and only then reads the others.
        pass(repeatable ? 2_100 : 100);

        assertThat(job.watermark()).isEqualTo(9_999);
        assertThat(fired()).containsExactly("a [0,10000) = 1", "b [0,10000) = 1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void onePartitionThatStillDeliversKeepsAllFromAdvancing(int parallelism) {
        job.environment().setParallelism(parallelism);
        count(topic("P0", "P1").stream(QUIET));
        send(partition("P0"), "a", 1_000);

        for (int second = 1; second <= 20; second++) {
            send(partition("P1"), "b", second * 1_000L);
            pass(1_000);
        }

        assertThat(job.watermark()).isEqualTo(999);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void idlePartitionThatIsFarBehindDoesNotSlowTheAdvance(int parallelism) {
        job.environment().setParallelism(parallelism);
        count(topic("P0", "P1").stream(QUIET.withIdleness(ofSeconds(1))));
        send(partition("P0"), "a", 1_000);
        send(partition("P1"), "b", 3_601_000);

        pass(9_000);

        assertThat(fired()).containsExactly("a [0,10000) = 1", "b [3600000,3610000) = 1");
    }

    @Test
    void afterAnOutageTheWaitBeginsAnew() {
        count(events().stream(QUIET));
        push(1_000);
        events().makeUnreachable();
        pass(30_000);

        events().release();
        pass(1_999);
        assertThat(job.watermark()).isEqualTo(999);
        pass(1);
        assertThat(job.watermark()).isEqualTo(32_999);
    }

    @Test
    void assignerDoesNotTakeItsSourcesBacklogForSilence() {
        count(events().stream().rebalance().assignTimestampsAndWatermarks(QUIET));
        push(1_000);
        events().holdBack();
        push(2_000);

        pass(30_000);
        events().release();

        assertThat(job.watermark()).isEqualTo(1_999);
        assertThat(late()).isEmpty();
    }

    @Test
    void timeStandsWhileAnotherSourceThatWasIdleHasABacklog() {
        TestInput<Event> other = job.input("other");
        count(
                events().stream(QUIET)
                        .union(other.stream(Event.ascending().withIdleness(ofSeconds(1)))));
        push(1_000);
        send(other, "b", 1_000);
        pass(3_000);
        assertThat(job.watermark()).isEqualTo(3_999);

        send(other.holdBack(), "b", 5_000);
        pass(30_000);
        assertThat(job.watermark()).isEqualTo(3_999);

        other.release();
        pass(2_000);
        assertThat(fired()).containsExactly("a [0,10000) = 1", "b [0,10000) = 2");
        assertThat(late()).isEmpty();
    }

    @Test
    void backlogOfASourceThatIsNeverMetDoesNotMatter() {
        TestInput<Event> other = job.input("other");
        job.output(other.stream(Event.ascending()));
        count(events().stream(QUIET));
        other.makeUnreachable();
        push(1_000);

        pass(9_000);

        assertThat(fired()).containsExactly("a [0,10000) = 1");
    }

    @Test
    void timeGoesOnWhenAllPartitionsHaveEndedAndMoreMayCome() {
        job.environment().setParallelism(2);
        count(topic("monday").allowNewPartitions().stream(QUIET));
        push(1_000);
        partition("monday").end();

        pass(9_000);

        assertThat(job.watermark()).isEqualTo(9_999);
    }

    @Test
    void partitionThatAlignmentHasPausedIsReadUpFirst() {
        count(topic("P0", "P1").stream(QUIET.withWatermarkAlignment("all", ofSeconds(5))));
        send(partition("P0"), "a", 1_000);
        send(partition("P1"), "b", 20_000, 21_000);

        pass(40_000);

        assertThat(fired()).containsExactly("a [0,10000) = 1", "b [20000,30000) = 2");
        assertThat(late()).isEmpty();
    }

    @Test
    void generatorThatFollowsTheClockIsNotSpedUp() {
        job.output(
                events().stream(
                        WatermarkStrategy.<Event>forGenerator(context -> new TickCounter())
                                .withQuietAdvance(ofSeconds(2))));

        pass(60_000);

        assertThat(job.watermark()).isBetween(60_000L, 62_000L);
    }

    private static final class TickCounter implements WatermarkGenerator<Event> {
        private final AtomicLong millis = new AtomicLong();

        @Override
        public void onEvent(Event event, long timestamp, WatermarkOutput output) {}

        @Override
        public void onPeriodicEmit(WatermarkOutput output) {
            output.emitWatermark(new Watermark(millis.addAndGet(200)));
        }
    }
}
