package dev.tidemark.testkit.status;

import static dev.tidemark.status.Cause.ALL_INPUT_QUIET;
import static dev.tidemark.status.Cause.BOUND_EXCEEDS_DATA_SPAN;
import static dev.tidemark.status.Cause.NO_WATERMARK_STRATEGY;
import static dev.tidemark.status.Cause.ORDINARY_WAIT;
import static dev.tidemark.status.Cause.PARTITION_FELL_SILENT;
import static dev.tidemark.status.Cause.PARTITION_NEVER_DELIVERED;
import static dev.tidemark.status.Cause.PARTITION_UNREADABLE;
import static dev.tidemark.status.Cause.PAUSED_BY_ALIGNMENT;
import static dev.tidemark.status.Cause.PRODUCER_BEHIND;
import static dev.tidemark.status.Cause.SECONDS_AS_MILLISECONDS;
import static dev.tidemark.status.Cause.SLOW_FUNCTION;
import static dev.tidemark.status.Cause.TIMESTAMP_FROM_THE_FUTURE;
import static dev.tidemark.status.Cause.WATERMARK_INTERVAL_ZERO;
import static dev.tidemark.status.Cause.WATERMARK_NOT_ADVANCING;
import static dev.tidemark.testkit.fixture.Event.ascending;
import static dev.tidemark.testkit.fixture.Event.event;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tidemark.async.AsyncFunction;
import dev.tidemark.async.ResultFuture;
import dev.tidemark.status.Cause;
import dev.tidemark.status.Finding;
import dev.tidemark.status.PartitionStatus;
import dev.tidemark.status.PartitionStatus.State;
import dev.tidemark.stream.AsyncDataStream;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.Unreachable;
import dev.tidemark.time.WatermarkStrategy;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each cause is found, named with its remedy, logged once, and shown in the manual as it is. */
class CausesTest extends StatusTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void s24StalledJobSaysWhatItIsWaitingFor(int parallelism) {
        job.environment().setParallelism(parallelism);
        TestInput<Event> orders = counted(ascending(), "P0", "P1", "P2");
        send(orders.partition("P0"), "a", 1_000, 50_000);
        send(orders.partition("P1"), "b", 3_000);
        job.advanceClock(MINUTE);

        Finding finding = assertStalledBy(PARTITION_NEVER_DELIVERED);
        assertThat(finding.partition()).hasValue("P2");
        assertThat(finding.since()).isEqualTo(Instant.EPOCH);
        assertThat(job.status().explanation())
                .contains("no watermark yet")
                .doesNotContain("922337");
        assertThat(stallWarnings().get(0)).contains("'P2'", "idleness");
        assertThat(job.status().partitions())
                .extracting(
                        PartitionStatus::name,
                        PartitionStatus::watermark,
                        PartitionStatus::holdsTime)
                .containsExactlyInAnyOrder(
                        tuple("P0", OptionalLong.of(49_999), false),
                        tuple("P1", OptionalLong.of(2_999), false),
                        tuple("P2", OptionalLong.empty(), true));
        assertThat(job.status().partitions())
                .extracting(
                        PartitionStatus::state,
                        PartitionStatus::silence,
                        each -> each.backlog().records())
                .containsOnly(tuple(State.ACTIVE, MINUTE, 0L));
        assertThat(operator("count").inputWatermark()).isEmpty();
        assertThat(operator("count").openWindows()).isEqualTo(3);
        assertThat(operator("count").nextWatermarkNeeded()).hasValue(9_999);
        assertDocumented();

        send(orders.partition("P2"), "c", 60_000);

        assertThat(operator("count").inputWatermark()).hasValue(2_999);
        assertThat(first().partition()).hasValue("P1");
        assertThat(first().text()).contains("watermark is 2999, 7000 ms short", "'P1'");
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "1, true"})
    void partitionThatFellSilent(int parallelism, boolean repeatable) {
        job.startClockAt(NOON).environment().setParallelism(parallelism).setRepeatable(repeatable);
        TestInput<Event> orders = counted(ascending(), "P0", "P1");
        send(orders.partition("P1"), "a", NOON + 1_000);
        stream(orders.partition("P0"), MINUTE, -2_000);

        Finding finding = assertStalledBy(PARTITION_FELL_SILENT);
        assertThat(finding.partition()).hasValue("P1");
        assertThat(finding.since()).isEqualTo(Instant.ofEpochMilli(NOON));
        if (!repeatable) {
            assertDocumented();
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 48", "false, 48", "true, 0", "false, 0"})
    void silentPartitionThatKeepsOthersUnreadStallsLongWindowsOnlyOfThePast(
            boolean repeatable, long hoursAgo) {
        job.startClockAt(NOON).environment().setRepeatable(repeatable);
        TestInput<Event> orders = job.input("orders", "P0", "P1");
        count(
                orders.stream(
                        repeatable
                                ? ascending()
                                : ascending().withWatermarkAlignment("shop", ofSeconds(5))),
                ofHours(1));
        long start = NOON - ofHours(hoursAgo).toMillis();
        send(orders.partition("P1"), "b", start);
        send(orders.partition("P0"), "a", start, start + 10_000, start + 20_000, start + 30_000);
        job.advanceClock(ofMinutes(2));

        assertThat(job.status().isStalled()).as(job.status().explanation()).isEqualTo(hoursAgo > 0);
        assertThat(first().partition()).hasValue("P1");
    }

    @Test
    void stallIsLoggedAgainOnlyAfterItHasClearedOrChangedItsCause() {
        TestInput<Event> orders = counted(ascending(), "P0", "P1");
        send(orders.partition("P0"), "a", 1_000, 500_000);
        job.advanceClock(ofHours(1));
        assertThat(stallWarnings()).hasSize(1);

        send(orders.partition("P1"), "b", 2_000);
        assertThat(job.status().isStalled()).isFalse();
        job.advanceClock(ofHours(1));
        assertThat(stallWarnings()).hasSize(2);

        send(orders.partition("P1"), "b", 3_000);
        job.advanceClock(ofHours(1));
        assertThat(stallWarnings()).hasSize(3).last().asString().contains("silent");

        orders.partition("P1").makeUnreachable();
        job.advanceClock(MINUTE);
        assertThat(stallWarnings()).hasSize(4).last().asString().contains("cannot tell");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void silentProducerIsNamedAndNotTakenForALargeBound(boolean repeatable) {
        job.startClockAt(NOON).environment().setRepeatable(repeatable);
        TestInput<Event> orders =
                counted(bounded(ofSeconds(1)).withWatermarkPer(Event::key, ofHours(1)));
        send(orders, "till 7", NOON);
        stream(orders, MINUTE, 0);
        assertWaitsFor(PRODUCER_BEHIND);

        stream(orders, ofMinutes(5), 0);

        assertStalledBy(PRODUCER_BEHIND);
        if (!repeatable) {
            assertDocumented();
        }
        send(orders, "till 7", job.clock());
        assertThat(job.status().isStalled()).isFalse();
    }

    @Test
    void producerThatTrailsButKeepsUpIsAnOrdinaryWait() {
        job.startClockAt(NOON);
        TestInput<Event> orders =
                counted(bounded(ofSeconds(1)).withWatermarkPer(Event::key, ofHours(1)));
        for (int second = 0; second < 20; second++) {
            send(orders, "slow clock", job.clock() - 600_000);
            stream(orders, ofSeconds(1), 0);
        }

        assertWaitsFor(ORDINARY_WAIT);
    }

    @Test
    void partitionWhoseRecordsCannotBeRead() {
        job.startClockAt(NOON);
        TestInput<Event> orders = counted(ascending().withIdleness(ofSeconds(5)), "P0");
        send(orders, "a", NOON);
        send(orders.holdBack(), "a", NOON + 1_000, NOON + 20_000);
        job.advanceClock(MINUTE);

        assertStalledBy(PARTITION_UNREADABLE);
        assertDocumented();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allInputQuietWhetherIdleOrNot(boolean idleness) {
        job.startClockAt(NOON);
        TestInput<Event> orders =
                counted(
                        idleness ? ascending().withIdleness(ofSeconds(5)) : ascending(),
                        "P0",
                        "P1");
        send(orders.partition("P0"), "a", NOON + 1_000);
        send(orders.partition("P1"), "b", NOON + 1_000);
        job.advanceClock(MINUTE);

        assertThat(assertStalledBy(ALL_INPUT_QUIET).remedy()).contains("withQuietAdvance");
        assertThat(partition("P0").state()).isEqualTo(idleness ? State.IDLE : State.ACTIVE);
        assertDocumented();
    }

    @Test
    void quietAdvanceIsNotPromisedWhereThereIsNoWatermarkToAdvance() {
        job.startClockAt(NOON);
        send(
                counted(ascending().withMaxJump(ofHours(1)).withQuietAdvance(ofSeconds(2))),
                "a",
                NOON);
        job.advanceClock(MINUTE);

        assertThat(assertStalledBy(ALL_INPUT_QUIET).remedy())
                .contains("second record")
                .doesNotContain("will follow");
    }

    @Test
    void sourceThatHasDeliveredNothingIsNamedButIsNoStall() {
        counted(ascending());
        job.advanceClock(ofHours(1));

        assertWaitsFor(ALL_INPUT_QUIET);
        assertThat(first().text()).contains("'orders' has delivered nothing in 1 h");
    }

    @Test
    void recordsThatNeverReachTheWindowAreToldFromNoRecords() {
        TestInput<Event> orders = job.input("orders");
        count(orders.stream(ascending()).filter(event -> false), ofSeconds(10));
        send(orders, "a", 1_000);

        assertWaitsFor(ORDINARY_WAIT);
        assertThat(first().text()).contains("no step has passed one on");
    }

    @Test
    void noWatermarkStrategy() {
        job.startClockAt(NOON);
        TestInput<Event> orders =
                counted(
                        WatermarkStrategy.<Event>noWatermarks()
                                .withTimestampAssigner((event, previous) -> event.time()));
        stream(orders, MINUTE, 0);

        assertStalledBy(NO_WATERMARK_STRATEGY);
        assertDocumented();
    }

    @Test
    void sourceFunctionThatNoStrategyFollows() {
        TestInput<Event> orders = job.input("orders");
        count(job.environment().addSource(new Unreachable<Event>(), "orders"), ofSeconds(10));
        orders.push(event("a", 1_000), 1_000).push(event("a", 20_000), 20_000);
        job.advanceClock(MINUTE);

        assertThat(assertStalledBy(NO_WATERMARK_STRATEGY).remedy())
                .contains("assignTimestampsAndWatermarks");
    }

    @Test
    void watermarkIntervalOfZero() {
        job.startClockAt(NOON).environment().getConfig().setAutoWatermarkInterval(0);
        stream(counted(ascending()), MINUTE, 0);

        assertStalledBy(WATERMARK_INTERVAL_ZERO);
        assertDocumented();
    }

    @Test
    void recordsThatAllCarryTheSameTime() {
        job.startClockAt(NOON);
        TestInput<Event> orders = counted(ascending());
        send(orders, "a", NOON);
        for (int record = 0; record < 90; record++) {
            job.advanceClock(ofSeconds(4));
            send(orders, "a", NOON);
        }

        assertStalledBy(WATERMARK_NOT_ADVANCING);
        assertDocumented();
    }

    @Test
    void pausedByAPartitionOfAnotherSource() {
        job.startClockAt(NOON);
        WatermarkStrategy<Event> aligned = ascending().withWatermarkAlignment("shop", ofSeconds(5));
        TestInput<Event> payments = job.input("payments");
        job.output(payments.stream(aligned));
        TestInput<Event> orders = counted(aligned);
        send(payments, "p", NOON - 60_000);
        send(orders, "a", NOON + 1_000, NOON + 20_000);
        job.advanceClock(MINUTE);

        assertStalledBy(PAUSED_BY_ALIGNMENT);
        assertThat(partition("orders").pausedBy()).hasValue("payments");
        assertDocumented();
    }

    @Test
    void pauseIsToldBesideTheSilenceThatCausesIt() {
        TestInput<Event> orders =
                counted(ascending().withWatermarkAlignment("shop", ofSeconds(5)), "P0", "P1");
        send(orders.partition("P0"), "a", 1_000);
        send(orders.partition("P1"), "b", 20_000, 21_000);
        job.advanceClock(MINUTE);

        assertStalledBy(PARTITION_FELL_SILENT);
        assertThat(job.status().findings().get(1).text())
                .contains("paused partition 'P1' of 'orders' until partition 'P0'");
    }

    @Test
    void timestampFromTheFuture() {
        job.startClockAt(NOON);
        TestInput<Event> orders = counted(ascending());
        send(orders, "a", NOON + ofDays(365).toMillis());
        assertWaitsFor(TIMESTAMP_FROM_THE_FUTURE);

        stream(orders, MINUTE, 0);

        assertStalledBy(TIMESTAMP_FROM_THE_FUTURE);
        assertThat(operator("count").lateRecords()).isEqualTo(60);
        assertDocumented();
    }

    @Test
    void microsecondsAreToldFromOneWrongRecord() {
        job.startClockAt(NOON);
        send(counted(ascending()), "a", NOON * 1_000);

        assertThat(first().remedy()).contains("microseconds");
    }

    @Test
    void s26SecondsTakenForMillisecondsArePointedOutOnce() {
        job.startClockAt(NOON).environment().setParallelism(2);
        TestInput<Event> orders = job.input("orders");
        TestOutput<String> counts = count(orders.stream(ascending()), MINUTE);
        send(orders, "a", 1_700_000_000, 1_700_000_030, 1_700_000_070);
        assertThat(warnings())
                .singleElement()
                .asString()
                .contains("seconds", "20 January 1970", "14 November 2023");

        job.advanceClock(ofMinutes(10));

        assertThat(counts.values()).isEmpty();
        assertThat(operator("count").nextWatermarkNeeded()).hasValue(1_700_039_999);
        assertThat(warnings()).hasSize(1);
        assertThat(job.status().findings())
                .extracting(Finding::cause)
                .containsExactly(SECONDS_AS_MILLISECONDS);
        assertThat(job.status().isStalled()).isTrue();
        assertDocumented();
    }

    @Test
    void s26SecondsThatAreConvertedCauseNoWarning() {
        TestInput<Event> orders = job.input("orders");
        TestOutput<String> counts =
                count(
                        orders.stream(
                                ascending()
                                        .withTimestampAssigner(
                                                (event, previous) -> event.time() * 1_000)),
                        MINUTE);
        send(orders, "a", 1_700_000_000, 1_700_000_030, 1_700_000_070);
        assertThat(counts.take()).singleElement().asString().contains("1699999980000");
        job.endInput();

        assertThat(counts.take()).singleElement().asString().contains("1700000100000");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void s26SmallTimestampsCauseNoWarningHoweverFarTheyCount() {
        send(counted(ascending()), "a", 1_000, 50_000, 1_700_000_000);

        assertThat(warnings()).isEmpty();
        assertWaitsFor(ORDINARY_WAIT);
    }

    @Test
    void boundLargerThanTheWholeSpanOfTheData() {
        job.startClockAt(NOON);
        send(counted(bounded(ofHours(1))), "a", NOON, NOON + 45_000, NOON + 120_000);
        assertWaitsFor(BOUND_EXCEEDS_DATA_SPAN);

        job.advanceClock(MINUTE);

        assertStalledBy(BOUND_EXCEEDS_DATA_SPAN);
        assertDocumented();
    }

    @Test
    void callThatNeverReturnsHoldsTheWatermarkOnItsWay() {
        TestInput<Event> orders = job.input("orders");
        count(
                AsyncDataStream.orderedWait(
                                orders.stream(ascending()), new DeafToB(), 0, TimeUnit.SECONDS, 10)
                        .name("enrich"),
                ofSeconds(10));
        send(orders, "a", 1_000);
        send(orders, "b", 20_000);
        job.advanceClock(MINUTE);

        assertThat(assertStalledBy(SLOW_FUNCTION).operatorId()).isEqualTo(operator("enrich").id());
    }

    private static final class DeafToB implements AsyncFunction<Event, Event> {
        @Override
        public void asyncInvoke(Event event, ResultFuture<Event> result) {
            if (!event.key().equals("b")) {
                result.complete(List.of(event));
            }
        }
    }

    @Test
    void namesCannotStartALineOfTheLog() {
        TestInput<Event> orders = counted(ascending(), "P0", "P1\nERROR\033[2J");
        send(orders.partition("P0"), "a", 1_000);

        assertThat(first().text()).contains("'P1 ERROR [2J'");
    }

    @Test
    void manualNamesEveryCause() {
        for (Cause cause : Cause.values()) {
            assertThat(manual()).contains("`" + cause + "`");
        }
    }
}
