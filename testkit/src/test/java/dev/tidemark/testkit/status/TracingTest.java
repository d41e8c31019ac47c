package dev.tidemark.testkit.status;

import static dev.tidemark.status.Cause.PARTITION_FELL_SILENT;
import static dev.tidemark.status.Cause.PARTITION_NEVER_DELIVERED;
import static dev.tidemark.testkit.fixture.Event.ascending;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.function.CoMapFunction;
import dev.tidemark.status.Finding;
import dev.tidemark.status.InputStatus;
import dev.tidemark.status.OperatorStatus;
import dev.tidemark.stream.DataStream;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.Unreachable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The way from a waiting operator back to what holds its watermark. */
class TracingTest extends StatusTest {

    private List<String> path() {
        return job.status().operators().stream()
                .filter(OperatorStatus::holdsTime)
                .map(OperatorStatus::name)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void leadsThroughShufflesAndUnionsOrTwoInputs(boolean connected) {
        job.environment().setParallelism(3);
        TestInput<Event> web = job.input("web");
        TestInput<Event> shops = job.input("shops", "north", "south");
        DataStream<Event> left = web.stream(ascending());
        DataStream<Event> right =
                shops.stream(ascending()).rebalance().map(event -> event).name("clean");
        count(
                connected
                        ? left.connect(right).map(new Either()).name("merge")
                        : left.union(right).map(event -> event).name("merge"),
                ofSeconds(10));
        send(web, "a", 30_000);
        send(shops.partition("north"), "a", 40_000);
        send(shops.partition("south"), "a", 2_000);
        job.advanceClock(MINUTE);

        assertThat(assertStalledBy(PARTITION_FELL_SILENT).partition()).hasValue("south");
        assertThat(path()).containsExactly("shops", "clean", "merge", "count");
        assertThat(operator("merge").inputs())
                .extracting(InputStatus::holdsTime)
                .containsExactly(false, true);
        assertThat(operator("clean").inputs())
                .extracting(InputStatus::routing)
                .containsExactly("rebalance");

        send(shops.partition("south"), "a", 50_000);
        assertThat(path()).containsExactly("web", "merge", "count");
    }

    private static final class Either implements CoMapFunction<Event, Event, Event> {
        @Override
        public Event map1(Event event) {
            return event;
        }

        @Override
        public Event map2(Event event) {
            return event;
        }
    }

    @Test
    void endsAtTheSubtaskOfAnAssignerThatGetsNoRecords() {
        job.environment().setParallelism(2);
        TestInput<Event> orders = job.input("orders");
        count(
                orders.stream().global().assignTimestampsAndWatermarks(ascending()).name("stamp"),
                ofSeconds(10));
        send(orders, "a", 1_000, 20_000);
        job.advanceClock(MINUTE);

        Finding finding = assertStalledBy(PARTITION_NEVER_DELIVERED);
        assertThat(finding.text()).contains("'stamp' (subtask 2 of 2)");
        assertThat(finding.remedy()).contains("withIdleness", "setParallelism");
        assertThat(path()).containsExactly("stamp", "count");
    }

    @Test
    void endsAtASourceFunctionThatMakesItsOwnWatermarks() {
        TestInput<Event> legacy = job.input("legacy");
        TestInput<Event> orders = job.input("orders");
        count(
                job.environment()
                        .addSource(new Unreachable<Event>(), "legacy")
                        .union(orders.stream(ascending())),
                ofSeconds(10));
        legacy.push(Event.event("a", 1_000), 1_000).advanceWatermarkTo(1_000);
        send(orders, "a", 20_000);
        job.advanceClock(MINUTE);

        assertThat(assertStalledBy(PARTITION_FELL_SILENT).remedy())
                .contains("markAsTemporarilyIdle");
    }

    @Test
    void passesOverAnIdleInputAndOneThatHasNotCaughtUp() {
        TestInput<Event> web = job.input("web");
        TestInput<Event> shops = job.input("shops");
        count(web.stream(ascending()).union(shops.stream(ascending())), ofSeconds(10));
        send(shops, "a", 1_000);
        shops.markIdle();
        send(web, "a", 5_000);
        assertThat(path()).containsExactly("web", "count");

        send(shops, "a", 2_000);
        assertThat(path()).containsExactly("web", "count");
    }

    @Test
    void operatorsThatWaitForTheSameThingShareOneFinding() {
        TestInput<Event> orders = job.input("orders", "P0", "P1");
        DataStream<Event> events = orders.stream(ascending());
        count(events, ofSeconds(10));
        job.output(events.keyBy(Event::key).sortByEventTime().name("sort"));
        send(orders.partition("P0"), "a", 1_000, 20_000);
        job.advanceClock(MINUTE);

        assertStalledBy(PARTITION_NEVER_DELIVERED);
        assertThat(operator("sort").nextWatermarkNeeded()).hasValue(1_000);
        assertThat(path()).containsExactly("orders", "count", "sort");
    }
}
