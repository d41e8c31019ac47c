package dev.tidemark.testkit;

import static dev.tidemark.status.PartitionStatus.State.ACTIVE;
import static dev.tidemark.status.PartitionStatus.State.IDLE;
import static dev.tidemark.status.PartitionStatus.State.PAUSED;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.status.PartitionStatus;
import dev.tidemark.testkit.fixture.CountingTest;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.NotRestarted;
import dev.tidemark.time.WatermarkStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** S16: who is paused because of whom, and what ends the pause. */
class PausedPartitionsTest extends CountingTest {
    private static final WatermarkStrategy<Event> ALIGNED =
            Event.ascending().withWatermarkAlignment("all", ofSeconds(5));

    private void start(int parallelism, boolean repeatable, WatermarkStrategy<Event> strategy) {
        job.environment().setParallelism(parallelism).setRepeatable(repeatable);
        count(topic("P0", "P1").stream(strategy));
        send(partition("P0"), "a", 1_000);
        send(partition("P1"), "b", 20_000, 21_000, 31_000);
    }

    private PartitionStatus statusOf(String partition) {
        return job.status().partitions().stream()
                .filter(status -> status.name().equals(partition))
                .findAny()
                .orElseThrow();
    }

    private void assertAllWasRead() {
        assertThat(job.watermark()).isEqualTo(30_999);
        assertThat(fired()).containsExactly("a [0,10000) = 1", "b [20000,30000) = 2");
        assertThat(late()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "1, true", "2, true"})
    @NotRestarted("Idleness is not saved.")
    void s16IdlenessEndsThePauseAndThePausedPartitionIsNotIdle(
            int parallelism, boolean repeatable) {
        start(parallelism, repeatable, ALIGNED.withIdleness(ofSeconds(1)));
        pass(1_000);
        assertThat(statusOf("P1").watermark()).hasValue(19_999);

        pass(THREE_TICKS);

        assertThat(statusOf("P0").state()).isEqualTo(IDLE);
        assertThat(statusOf("P1").state()).isEqualTo(ACTIVE);
        assertAllWasRead();
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "1, true", "2, true"})
    void s16PartitionThatHasEndedHoldsNobodyBack(int parallelism, boolean repeatable) {
        start(parallelism, repeatable, ALIGNED);

        partition("P0").end();

        assertAllWasRead();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    @NotRestarted("A partition's status is not saved.")
    void s16WithoutIdlenessTheJobWaitsAndSaysForWhom(int parallelism) {
        start(parallelism, false, ALIGNED);

        pass(60_000);

        assertThat(job.watermark()).isEqualTo(999);
        PartitionStatus paused = statusOf("P1");
        assertThat(paused.state()).isEqualTo(PAUSED);
        assertThat(paused.pausedBy()).hasValue("P0");
        assertThat(paused.watermark()).hasValue(19_999);
        assertThat(paused.backlog().records()).isEqualTo(2);
        assertThat(paused.silence()).isEqualTo(ofSeconds(60));
        assertThat(statusOf("P0").state()).isEqualTo(ACTIVE);
        assertThat(statusOf("P0").backlog().records()).isZero();
    }

    @Test
    void sourcesWaitForEachOtherOnlyWithinAGroupAndEachByItsOwnDrift() {
        TestInput<Event> near = job.input("near");
        TestInput<Event> far = job.input("far");
        TestInput<Event> apart = job.input("apart");
        count(
                events().stream(ALIGNED)
                        .union(near.stream(ALIGNED))
                        .union(far.stream(ALIGNED.withWatermarkAlignment("all", ofSeconds(25))))
                        .union(
                                apart.stream(
                                        ALIGNED.withWatermarkAlignment("other", ofSeconds(5)))));
        push(1_000);

        send(near, "b", 10_000, 20_000, 30_000, 40_000);
        send(far, "b", 10_000, 20_000, 30_000, 40_000);
        send(apart, "b", 10_000, 20_000, 30_000, 40_000);

        assertThat(statusOf("near").watermark()).hasValue(9_999);
        assertThat(statusOf("near").pausedBy()).hasValue("events");
        assertThat(statusOf("far").watermark()).hasValue(29_999);
        assertThat(statusOf("apart").watermark()).hasValue(39_999);
    }

    @Test
    void partitionWithoutAWatermarkHoldsTheGroupOnlyUntilItIsKnownToBeEmpty() {
        count(topic("P0", "P1").stream(ALIGNED));
        partition("P0").makeUnreachable();
        send(partition("P1"), "b", 1_000, 20_000, 30_000);
        assertThat(statusOf("P1").watermark()).hasValue(999);

        partition("P0").release();

        assertThat(statusOf("P1").watermark()).hasValue(29_999);
    }

    @Test
    void partitionsCanBeAddedOnlyWhereThatWasAllowedAndUnderANewName() {
        TestInput<Event> growing = job.<Event>input("growing", "P0").allowNewPartitions();
        count(events().stream(ALIGNED).union(growing.stream(ALIGNED)));

        assertThatThrownBy(() -> events().addPartition("P1"))
                .hasMessageContaining("allowNewPartitions");
        assertThatThrownBy(() -> growing.addPartition("P0")).hasMessageContaining("'P0' already");
        assertThatThrownBy(events()::allowNewPartitions).hasMessageContaining("too late");
    }
}
