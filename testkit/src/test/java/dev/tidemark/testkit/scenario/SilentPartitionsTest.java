package dev.tidemark.testkit.scenario;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.fixture.CountingTest;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.NotRestarted;
import dev.tidemark.time.WatermarkStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Partitions that are empty, slow, out of reach or new: which of them time waits for. */
class SilentPartitionsTest extends CountingTest {
    private static final WatermarkStrategy<Event> IDLING =
            Event.ascending().withIdleness(ofSeconds(5));

    private void start(int parallelism, WatermarkStrategy<Event> strategy) {
        job.environment().setParallelism(parallelism);
        count(topic("P0", "P1").stream(strategy));
    }

    @Test
    void s11WithoutIdlenessAnEmptyPartitionBlocksOutput() {
        start(1, Event.ascending());
        send(partition("P0"), "a", 1_000, 12_000);

        pass(60_000);

        assertThat(job.watermark()).isEqualTo(MIN);
        assertThat(fired()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    @NotRestarted("Idleness is not saved.")
    void s11PartitionThatNeverHadARecordDoesNotBlockOutputForEver(int parallelism) {
        start(parallelism, IDLING);
        send(partition("P0"), "a", 1_000);
        pass(3_000);
        send(partition("P0"), "a", 12_000);
        pass(2_000);
        assertThat(job.watermark()).isEqualTo(MIN);

        pass(THREE_TICKS);
        assertThat(job.watermark()).isEqualTo(11_999);
        assertThat(fired()).containsExactly("a [0,10000) = 1");

        send(partition("P1"), "b", 3_000, 15_000);
        assertThat(late()).containsExactly("b3000");
        assertThat(job.watermark()).isEqualTo(11_999);

        send(partition("P0"), "a", 25_000);
        assertThat(job.watermark()).isEqualTo(14_999);
        assertThat(fired()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "true, true"})
    void s12ReaderWithNoPartitionHasNoSay(boolean unbounded, boolean repeatable) {
        job.environment().setParallelism(4).setRepeatable(repeatable);
        count((unbounded ? events().allowNewPartitions() : events()).stream(Event.ascending()));

        push(1_000, 12_000);

        assertThat(job.watermark()).isEqualTo(11_999);
        assertThat(fired()).containsExactly("a [0,10000) = 1");
    }

    @ParameterizedTest
    @CsvSource({
        "true, false, 1", "true, true, 1", "true, true, 2",
        "false, false, 1", "false, true, 1", "false, true, 2"
    })
    void s13PartitionWithUnreadRecordsIsNeverIdle(
            boolean reachable, boolean quiet, int parallelism) {
        start(parallelism, quiet ? IDLING.withQuietAdvance(ofSeconds(2)) : IDLING);
        send(partition("P0"), "a", 1_000, 21_000);
        send(partition("P1"), "b", 2_000);
        TestInput<Event> stuck =
                reachable ? partition("P1").holdBack() : partition("P1").makeUnreachable();
        send(stuck, "b", 3_000, 22_000);

        pass(30_000);
        assertThat(job.watermark()).isEqualTo(1_999);

        stuck.release();
        assertThat(fired()).containsExactly("a [0,10000) = 1", "b [0,10000) = 2");
        assertThat(late()).isEmpty();
    }

    @Test
    void idlePartitionHoldsTimeAgainOnceItHasABacklog() {
        start(1, IDLING);
        pass(6_000);
        send(partition("P1").holdBack(), "b", 2_000);

        send(partition("P0"), "a", 1_000, 21_000);
        partition("P1").release();

        assertThat(job.watermark()).isEqualTo(1_999);
        assertThat(late()).isEmpty();
    }

    @Test
    @NotRestarted("Idleness is not saved.")
    void idlePartitionIsIdleAgainAfterAnOutageThatHidNothing() {
        start(1, IDLING);
        pass(6_000);
        partition("P1").makeUnreachable();
        send(partition("P0"), "a", 1_000);
        assertThat(job.watermark()).isEqualTo(MIN);

        partition("P1").release();
        pass(200);

        assertThat(job.watermark()).isEqualTo(999);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void s14ReplayLosesNothingWhenOnePartitionIsReadWellBeforeAnother(int parallelism) {
        start(parallelism, Event.ascending());
        send(partition("P0"), "a", 1_000, 11_000, 21_000);
        assertThat(job.watermark()).isEqualTo(MIN);

        send(partition("P1"), "b", 2_000);
        assertThat(job.watermark()).isEqualTo(1_999);
        send(partition("P1"), "b", 12_000);
        assertThat(job.watermark()).isEqualTo(11_999);
        send(partition("P1"), "b", 22_000);
        assertThat(job.watermark()).isEqualTo(20_999);

        assertThat(fired())
                .containsExactly(
                        "a [0,10000) = 1",
                        "a [10000,20000) = 1",
                        "b [0,10000) = 1",
                        "b [10000,20000) = 1");
        assertThat(late()).isEmpty();
    }

    @Test
    void s17EndedInputAndIdleInputAreNotTheEndOfTime() {
        TestInput<Event> file = job.input("file");
        count(file.stream(IDLING).union(events().stream(IDLING)));
        send(file, "a", 1_000);
        file.end();
        push("b", 2_000);

        pass(60_000);
        assertThat(job.watermark()).isEqualTo(1_999);
        assertThat(fired()).isEmpty();

        push("b", 3_000, 12_000);
        assertThat(fired()).containsExactly("a [0,10000) = 1", "b [0,10000) = 2");
        assertThat(late()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"5000, 12000, 1", "12000, 5000, 1", "5000, 12000, 2", "12000, 5000, 2"})
    void s17TimeEndsAtTheLargestWatermarkWhicheverWentIdleFirst(
            long first, long second, int parallelism) {
        start(parallelism, IDLING);
        send(partition("P0"), "a", first);
        pass(2_000);
        send(partition("P1"), "b", second);

        pass(10_000);

        assertThat(job.watermark()).isEqualTo(11_999);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void s19PartitionAddedLaterHoldsTimeButDoesNotTurnItBack(int parallelism) {
        job.environment().setParallelism(parallelism);
        count(topic("P0").allowNewPartitions().stream(Event.ascending()));
        send(partition("P0"), "a", 11_000);

        send(events().addPartition("P1"), "b", 9_000, 12_000);
        assertThat(late()).containsExactly("b9000");
        send(partition("P0"), "a", 21_000);
        assertThat(job.watermark()).isEqualTo(11_999);
        send(partition("P1"), "b", 22_000);
        assertThat(job.watermark()).isEqualTo(20_999);
        assertThat(fired()).containsExactly("a [10000,20000) = 1", "b [10000,20000) = 1");

        job.endInput();
        assertThat(job.watermark()).isEqualTo(MAX);
    }
}
