package dev.tidemark.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.source.DataGeneratorSource;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.tuple.Tuple2;
import dev.tidemark.type.Types;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorIsolationTest {
    private static final int EVENTS = 100_000;
    private static final AtomicInteger UNCHANGED = new AtomicInteger();

    /** Long runs of records pass straight through, and short ones meet the end of a batch. */
    @ParameterizedTest
    @CsvSource({
        "300, false, false",
        "2, false, false",
        "3, false, false",
        "2, true, false",
        "4, true, false",
        "2, false, true",
        "2, true, true"
    })
    void aGeneratorDoesNotSeeWhatALaterFunctionDoesToItsEvent(
            int every, boolean atSource, boolean goesIdle) throws Exception {
        UNCHANGED.set(0);
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(1);
        DataGeneratorSource<Tuple2<Long, Boolean>> source =
                new DataGeneratorSource<>(
                        number -> Tuple2.of(number, false),
                        EVENTS,
                        Types.TUPLE(Types.LONG, Types.BOOLEAN));
        WatermarkStrategy<Tuple2<Long, Boolean>> strategy =
                WatermarkStrategy.<Tuple2<Long, Boolean>>forGenerator(
                                context -> new Punctuated(every, goesIdle))
                        .withTimestampAssigner((event, previous) -> event.f0);
        DataStream<Tuple2<Long, Boolean>> events =
                atSource
                        ? env.fromSource(source, strategy, "events")
                        : env.fromSource(source, WatermarkStrategy.noWatermarks(), "events")
                                .assignTimestampsAndWatermarks(strategy);
        Collected.inOrder(
                events.map(
                        event -> {
                            event.f1 = true;
                            return event.f0;
                        }));

        env.execute();

        assertThat(UNCHANGED).hasValue(EVENTS);
    }

    private record Punctuated(int every, boolean goesIdle)
            implements WatermarkGenerator<Tuple2<Long, Boolean>> {
        @Override
        public void onEvent(Tuple2<Long, Boolean> event, long time, WatermarkOutput output) {
            if (time % every == 0) {
                output.emitWatermark(new Watermark(time));
                if (goesIdle) {
                    output.markIdle();
                }
            }
            UNCHANGED.addAndGet(event.f1 ? 0 : 1);
        }

        @Override
        public void onPeriodicEmit(WatermarkOutput output) {}
    }
}
