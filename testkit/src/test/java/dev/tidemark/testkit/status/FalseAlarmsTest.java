package dev.tidemark.testkit.status;

import static dev.tidemark.status.Cause.ALL_INPUT_QUIET;
import static dev.tidemark.status.Cause.BOUND_EXCEEDS_DATA_SPAN;
import static dev.tidemark.status.Cause.ORDINARY_WAIT;
import static dev.tidemark.status.Cause.PARTITION_NEVER_DELIVERED;
import static dev.tidemark.testkit.fixture.Event.ascending;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.function.Collector;
import dev.tidemark.function.KeyedProcessFunction;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.fixture.Contents;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.EventTimeTrigger;
import dev.tidemark.window.PurgingTrigger;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.TumblingProcessingTimeWindows;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A job is stalled only when a result is overdue, and nothing that it was set up with will help.
 */
class FalseAlarmsTest extends StatusTest {
    private TestInput<Event> orders;

    @BeforeEach
    void startAtNoon() {
        job.startClockAt(NOON);
    }

    private TestInput<Event> orders(String... partitions) {
        orders = job.input("orders", partitions);
        return orders;
    }

    @Test
    void hourLongWindowThatIsFilling() {
        count(orders().stream(bounded(ofSeconds(5))), ofHours(1));
        stream(orders, ofMinutes(10), 0);

        assertWaitsFor(ORDINARY_WAIT);
        assertDocumented();
    }

    @Test
    void hourLongWindowIsNotOverdueBeforeItsHourHasPassed() {
        count(orders().stream(ascending()), ofHours(1));
        send(orders, "a", NOON);
        job.advanceClock(ofHours(1));
        assertWaitsFor(ALL_INPUT_QUIET);

        job.advanceClock(MINUTE);
        assertStalledBy(ALL_INPUT_QUIET);
    }

    @Test
    void silentPartitionIsNoStallWhileTheOthersHaveNotPassedTheWindow() {
        count(orders("P0", "P1").stream(ascending()), ofHours(1));
        stream(orders.partition("P0"), ofMinutes(5), 0);

        assertWaitsFor(PARTITION_NEVER_DELIVERED);
    }

    @Test
    void inputThatAlwaysDeliversEveryFewMinutes() {
        TestOutput<String> counts = count(orders().stream(ascending()), ofHours(1));
        for (int record = 0; record < 40; record++) {
            send(orders, "a", job.clock());
            job.advanceClock(ofMinutes(7));
        }

        assertThat(counts.values()).hasSize(4);
        assertWaitsFor(ORDINARY_WAIT);
    }

    @Test
    void backfillOfOldRecords() {
        count(orders().stream(ascending()), ofSeconds(10));
        stream(orders, ofMinutes(2), ofDays(400).toMillis());

        assertWaitsFor(ORDINARY_WAIT);
    }

    @Test
    void longBoundWhileRecordsKeepComing() {
        count(orders().stream(bounded(ofHours(1))), ofSeconds(10));
        stream(orders, ofMinutes(2), 0);

        assertWaitsFor(BOUND_EXCEEDS_DATA_SPAN);
    }

    @Test
    void silenceThatIdlenessIsAboutToEnd() {
        count(orders("P0", "P1").stream(ascending().withIdleness(ofMinutes(2))), ofSeconds(10));
        stream(orders.partition("P0"), ofSeconds(100), 0);
        assertWaitsFor(PARTITION_NEVER_DELIVERED);
        assertThat(first().remedy()).contains("after 2 min");

        stream(orders.partition("P0"), MINUTE, 0);
        assertWaitsFor(ORDINARY_WAIT);
    }

    @Test
    void quietThatQuietAdvanceIsAboutToEnd() {
        count(orders().stream(ascending().withQuietAdvance(ofMinutes(2))), ofSeconds(10));
        send(orders, "a", NOON);
        job.advanceClock(ofSeconds(100));
        assertWaitsFor(ALL_INPUT_QUIET);

        job.advanceClock(ofMinutes(2));
        assertWaitsFor();
    }

    @Test
    void jobWithNoEventTimeOperator() {
        job.output(orders("P0", "P1").stream().keyBy(Event::key).reduce((sum, next) -> next));
        orders.partition("P0").push(Event.event("a", 0), 1_700_000_000);
        job.advanceClock(ofDays(36_500));

        assertWaitsFor();
        assertThat(warnings()).isEmpty();
        assertThat(job.status().explanation()).contains("nothing in it waits for event time");
    }

    @Test
    void processingTimeWindows() {
        job.output(
                orders().stream()
                        .keyBy(Event::key)
                        .window(TumblingProcessingTimeWindows.of(ofHours(1)))
                        .process(new Contents<TimeWindow>())
                        .name("count"));
        send(orders, "a", 0);
        job.advanceClock(ofMinutes(30));

        assertWaitsFor();
        assertThat(operator("count").openWindows()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void windowThatIsKeptOnlyForLateRecords(boolean ownTrigger) {
        var windows =
                orders().stream()
                        .keyBy(Event::key)
                        .window(TumblingEventTimeWindows.of(ofSeconds(10)))
                        .allowedLateness(ofSeconds(5));
        if (ownTrigger) {
            windows = windows.trigger(PurgingTrigger.of(EventTimeTrigger.create()));
        }
        job.output(windows.process(new Contents<TimeWindow>()));
        orders.push(Event.event("a", 0), 1_000).advanceWatermarkTo(9_999);
        job.advanceClock(ofHours(1));

        assertWaitsFor();
    }

    @Test
    void sessionThatHasGrownWaitsForItsNewEnd() {
        job.output(
                orders().stream(ascending())
                        .keyBy(Event::key)
                        .window(EventTimeSessionWindows.withGap(ofMinutes(30)))
                        .process(new Contents<TimeWindow>())
                        .name("count"));
        send(orders, "a", 0, ofMinutes(29).toMillis());
        job.advanceClock(ofMinutes(20));

        assertWaitsFor(ALL_INPUT_QUIET);
        assertThat(operator("count").nextWatermarkNeeded()).hasValue(ofMinutes(59).toMillis() - 1);
    }

    @Test
    void timerThatWasDeletedIsNotWaitedFor() {
        job.output(orders().stream(ascending()).keyBy(Event::key).process(new Timeout()));
        send(orders, "a", 1_000);
        assertWaitsFor(ORDINARY_WAIT);

        send(orders, "a", 2_000);
        job.advanceClock(ofHours(1));
        assertWaitsFor();
    }

    /** Sets a timer on the event at 1000, and deletes it on any other. */
    private static final class Timeout extends KeyedProcessFunction<String, Event, String> {
        @Override
        public void processElement(Event event, Context context, Collector<String> out) {
            if (event.time() == 1_000) {
                context.timerService().registerEventTimeTimer(5_000);
            } else {
                context.timerService().deleteEventTimeTimer(5_000);
            }
        }
    }

    @Test
    void jobThatHasEnded() {
        count(orders("P0", "P1").stream(ascending()), ofSeconds(10));
        send(orders.partition("P0"), "a", 1_000);
        job.endInput();

        assertWaitsFor();
        assertThat(job.status().explanation()).endsWith("is finished.");
        assertThat(operator("count").recordsOut()).isEqualTo(1);
        assertThat(operator("count").inputWatermark()).hasValue(Long.MAX_VALUE);
    }
}
