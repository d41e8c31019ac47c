package dev.tidemark.testkit.restart;

import static dev.tidemark.testkit.fixture.Pipeline.sortedTimes;
import static dev.tidemark.testkit.fixture.Pipeline.times;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.KeyedStream;
import dev.tidemark.testkit.fixture.Contents;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.window.ContinuousEventTimeTrigger;
import dev.tidemark.window.CountTrigger;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.EventTimeTrigger;
import dev.tidemark.window.PurgingTrigger;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.TumblingProcessingTimeWindows;
import dev.tidemark.window.WindowAssigner;
import dev.tidemark.window.ZonedEventTimeWindows;
import java.time.ZoneId;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WindowUpgradeTest {
    private static final WindowAssigner<Object, TimeWindow> TUMBLING =
            TumblingEventTimeWindows.of(ofMillis(10));
    private static final WindowAssigner<Object, TimeWindow> SLIDING = sliding(30, 10);
    private static final WindowAssigner<Object, TimeWindow> SESSIONS =
            EventTimeSessionWindows.withGap(ofMillis(10));

    @AutoClose private final Versions versions = new Versions();

    private static WindowAssigner<Object, TimeWindow> sliding(long size, long slide) {
        return SlidingEventTimeWindows.of(ofMillis(size), ofMillis(slide));
    }

    private static Function<KeyedStream<Event, String>, DataStream<String>> late(
            WindowAssigner<Object, TimeWindow> assigner, long lateness) {
        return keyed -> times(keyed.window(assigner).allowedLateness(ofMillis(lateness)));
    }

    static Stream<Arguments> changes() {
        return Stream.of(
                Arguments.of(
                        TUMBLING,
                        TumblingEventTimeWindows.of(ofMillis(20)),
                        "window size was 10 ms in the checkpoint, and is now 20 ms"),
                Arguments.of(
                        TUMBLING,
                        TumblingEventTimeWindows.of(ofMillis(10), ofMillis(3)),
                        "window offset was 0 ms in the checkpoint, and is now 3 ms"),
                Arguments.of(TUMBLING, SLIDING, "kind of window was tumbling"),
                Arguments.of(
                        TUMBLING,
                        TumblingProcessingTimeWindows.of(ofMillis(10)),
                        "time domain was event time"),
                Arguments.of(SLIDING, sliding(30, 15), "window slide was 10 ms"),
                Arguments.of(
                        SESSIONS,
                        EventTimeSessionWindows.withGap(ofMillis(11)),
                        "session gap was 10 ms"),
                Arguments.of(
                        ZonedEventTimeWindows.days(1, ZoneId.of("Europe/Oslo")),
                        ZonedEventTimeWindows.days(1, ZoneId.of("Asia/Tokyo")),
                        "time zone was Europe/Oslo"));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void otherWindowsAreRefusedWithWhatDiffers(
            WindowAssigner<Object, TimeWindow> before,
            WindowAssigner<Object, TimeWindow> after,
            String difference) {
        versions.deploy(late(before, 0)).push(1).deploy(late(after, 0));

        assertThatThrownBy(versions::take).hasMessageContaining(difference);
    }

    @Test
    void accumulatorsAreNotReadAsRecords() {
        versions.deploy(late(TUMBLING, 0)).push(1);
        versions.deploy(keyed -> keyed.window(TUMBLING).process(new Contents<>()).uid("window"));

        assertThatThrownBy(versions::take)
                .hasMessageContaining("was aggregated in the checkpoint, and is now records");
    }

    @Test
    void slidingWindowsThatGainLatenessFireAgainForLateRecords() {
        versions.deploy(late(SLIDING, 0)).push(5).watermark(9);
        versions.deploy(late(SLIDING, 5)).watermark(19).push(6);

        assertThat(versions.take()).containsExactly("a [-10,20) [5]", "a [-10,20) [5, -1, 6]");
    }

    static Stream<Arguments> firedAndOpen() {
        return Stream.of(
                Arguments.of(TUMBLING, "a [20,30) [25]"),
                Arguments.of(sliding(11, 10), "a [20,31) [25]"),
                Arguments.of(SESSIONS, "a [25,35) [25]"));
    }

    @ParameterizedTest
    @MethodSource("firedAndOpen")
    void windowsThatLoseTheirLatenessDoNotFireAgain(
            WindowAssigner<Object, TimeWindow> assigner, String open) {
        versions.deploy(late(assigner, 100)).push(2, 25).watermark(15);
        assertThat(versions.take()).hasSize(1);

        versions.deploy(late(assigner, 0)).push(3).watermark(200);

        assertThat(versions.take()).containsExactly(open);
        assertThat(versions.job().lateRecords().values()).hasSize(1);
    }

    @Test
    void aWindowWithItsOwnTriggerThatLosesItsLatenessDoesNotFireAgain() {
        var trigger = ContinuousEventTimeTrigger.<TimeWindow>of(ofMillis(100));
        versions.deploy(
                keyed ->
                        times(
                                keyed.window(TUMBLING)
                                        .trigger(trigger)
                                        .allowedLateness(ofMillis(50))));
        assertThat(versions.push(2, 25).watermark(15).take()).containsExactly("a [0,10) [2]");

        versions.deploy(keyed -> times(keyed.window(TUMBLING).trigger(trigger))).watermark(200);

        assertThat(versions.take()).containsExactly("a [20,30) [25]");
    }

    @Test
    void sessionsThatGainLatenessFireOnTimeAndStillMerge() {
        versions.deploy(late(SESSIONS, 0)).push(0, 15);
        versions.deploy(late(SESSIONS, 20)).watermark(9).push(8).watermark(24);

        assertThat(versions.take()).containsExactly("a [0,10) [0]", "a [0,25) [0, -1, 15, 8]");
    }

    @Test
    void sessionsAreCleanedUpByTheNewLateness() {
        versions.deploy(late(SESSIONS, 5)).push(0).watermark(9);
        versions.deploy(late(SESSIONS, 20)).watermark(28).push(0);
        assertThat(versions.take()).containsExactly("a [0,10) [0, -1, 0]");

        versions.watermark(29).push(10).watermark(100);

        assertThat(versions.take()).containsExactly("a [10,20) [10]");
    }

    @Test
    void aFunctionThatBecomesCombinableKeepsItsWindows() {
        versions.deploy(late(SLIDING, 0)).push(5, 15).watermark(9);
        versions.deploy(keyed -> sortedTimes(keyed.window(SLIDING))).push(12).watermark(100);

        assertThat(versions.take())
                .containsExactly(
                        "a [-10,20) [5, 12, 15]", "a [0,30) [5, 12, 15]", "a [10,40) [12, 15]");
    }

    @Test
    void combinableWindowsThatGainLatenessArePutTogetherFromTheirParts() {
        versions.deploy(keyed -> sortedTimes(keyed.window(SLIDING)))
                .push(5, 15)
                .watermark(9)
                .push(7);
        versions.deploy(keyed -> sortedTimes(keyed.window(SLIDING).allowedLateness(ofMillis(1))));

        assertThat(versions.watermark(100).take())
                .containsExactly("a [-10,20) [5, 7, 15]", "a [0,30) [5, 7, 15]", "a [10,40) [15]");
    }

    @Test
    void partsAreNotMergedByAFunctionThatIsNoLongerCombinable() {
        versions.deploy(keyed -> sortedTimes(keyed.window(SLIDING)))
                .push(5)
                .deploy(late(SLIDING, 0));

        assertThatThrownBy(versions::take).hasMessageContaining("was Combinable in the checkpoint");
    }

    @Test
    void aNewTriggerGetsTheTimersOfTheDefaultOne() {
        versions.deploy(late(TUMBLING, 5)).push(1, 11).watermark(9);
        var purging = PurgingTrigger.of(EventTimeTrigger.create());
        versions.deploy(
                keyed ->
                        times(
                                keyed.window(TUMBLING)
                                        .allowedLateness(ofMillis(5))
                                        .trigger(purging)));

        assertThat(versions.watermark(100).take()).containsExactly("a [10,20) [11]");
    }

    @Test
    void theStateOfAnotherTriggerIsNotDroppedInSilence() {
        versions.deploy(keyed -> times(keyed.window(TUMBLING).trigger(CountTrigger.of(5)))).push(1);
        versions.deploy(late(TUMBLING, 0));

        assertThatThrownBy(versions::take).hasMessageContaining("its trigger was another");
    }
}
