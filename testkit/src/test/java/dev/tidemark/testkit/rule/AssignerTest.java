package dev.tidemark.testkit.rule;

import static dev.tidemark.testkit.fixture.Event.event;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.stream.DataStream;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.Timestamped;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.JobTest;
import dev.tidemark.testkit.fixture.NotRestarted;
import dev.tidemark.testkit.fixture.Timeline;
import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignerTest extends JobTest {

    /** Does to its output what an event's key says, with the event's time. */
    private static final class Obedient implements WatermarkGenerator<Event> {
        @Override
        public void onEvent(Event event, long timestamp, WatermarkOutput output) {
            switch (event.key()) {
                case "mark" -> output.emitWatermark(new Watermark(event.time()));
                case "idle" -> output.markIdle();
                case "active" -> output.markActive();
                default -> {}
            }
        }

        @Override
        public void onPeriodicEmit(WatermarkOutput output) {}
    }

    private static WatermarkStrategy<Event> obedient() {
        return context -> new Obedient();
    }

    /** Another input at watermark 10, which passes only while the stream is idle or ahead. */
    private TestInput<Event> unitedWith(DataStream<Event> stream) {
        TestInput<Event> other = job.input("other");
        job.output(stream.union(other.stream()));
        return other.advanceWatermarkTo(10);
    }

    @Test
    @NotRestarted("A restart begins the round robin anew.")
    void eachSubtaskHasOneGeneratorForAllItsKeys() {
        job.output(
                events().stream()
                        .map(event -> event)
                        .setParallelism(2)
                        .assignTimestampsAndWatermarks(Event.ascending()));

        push("a", 10);
        assertThat(job.watermark()).isEqualTo(MIN);
        push("b", 20);
        assertThat(job.watermark()).isEqualTo(9);
        push("c", 30);
        assertThat(job.watermark()).isEqualTo(19);
    }

    @Test
    void recordLeavesBeforeTheWatermarkThatItCauses() {
        TestOutput<String> out =
                job.output(
                        events().stream()
                                .assignTimestampsAndWatermarks(obedient())
                                .process(new Timeline<Event>()));

        push("mark", 5, 8);

        assertThat(out.values()).containsExactly("mark5 first", "mark8 after 5");
    }

    @Test
    void assignerIsOfferedTheRecordsOwnTimestampAndReplacesIt() {
        TestOutput<Event> out =
                job.output(
                        fromFunction()
                                .assignTimestampsAndWatermarks(
                                        WatermarkStrategy.<Event>noWatermarks()
                                                .withTimestampAssigner(
                                                        (event, offered) -> offered + 1)));

        events().push(event("a", 0), 5).push(event("a", 0));

        assertThat(out.timestamped()).map(Timestamped::timestamp).containsExactly(6L, MIN + 1);
    }

    @Test
    @NotRestarted("A restart begins the ticks anew.")
    void ticksComeOneIntervalAfterOpeningAndAfterEachOther() {
        job.environment().getConfig().setAutoWatermarkInterval(70);
        job.watermarksOnTicksOnly()
                .startClockAt(5)
                .output(fromFunction().assignTimestampsAndWatermarks(Event.ascending()));

        push(10);
        job.advanceClockTo(74);
        assertThat(job.watermark()).isEqualTo(MIN);
        job.advanceClockTo(75);
        assertThat(job.watermark()).isEqualTo(9);
        push(20);
        job.advanceClockTo(144);
        assertThat(job.watermark()).isEqualTo(9);
        job.advanceClockTo(145);
        assertThat(job.watermark()).isEqualTo(19);
    }

    @Test
    @NotRestarted("Idleness is not saved.")
    void neitherARecordNorALowWatermarkEndsIdleness() {
        TestInput<Event> other =
                unitedWith(events().stream().assignTimestampsAndWatermarks(obedient()));
        push("mark", 15);
        push("idle", 0);

        push("plain", 99);
        push("mark", 15, 3);
        other.advanceWatermarkTo(20);

        assertThat(job.watermark()).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({"mark, 16", "active, 15"})
    void higherWatermarkOrMarkActiveEndsIdleness(String order, long heldAt) {
        TestInput<Event> other =
                unitedWith(events().stream().assignTimestampsAndWatermarks(obedient()));
        push("mark", 15);
        push("idle", 0);

        push(order, 16);
        other.advanceWatermarkTo(20);

        assertThat(job.watermark()).isEqualTo(heldAt);
    }

    @Test
    void upstreamWatermarksAndIdlenessAreSwallowedExceptTheFinalWatermark() {
        unitedWith(
                events().stream(obedient())
                        .assignTimestampsAndWatermarks(WatermarkStrategy.noWatermarks()));

        push("mark", 5);
        push("idle", 0);
        assertThat(job.watermark()).isEqualTo(MIN);
        push("mark", MAX);
        assertThat(job.watermark()).isEqualTo(10);
    }

    @Test
    void jobThatEndsBeforeTheFirstTickHasNoLateRecord() {
        job.watermarksOnTicksOnly();
        TestOutput<String> out =
                contentsOf(
                        events().stream()
                                .assignTimestampsAndWatermarks(Event.ascending())
                                .keyBy(Event::key)
                                .window(TumblingEventTimeWindows.of(ofMillis(10))));

        push(1, 50, 2);
        job.endInput();

        assertThat(out.values()).containsExactly("a [0,10) 1 2", "a [50,60) 50");
        assertThat(job.lateRecords().values()).isEmpty();
    }
}
