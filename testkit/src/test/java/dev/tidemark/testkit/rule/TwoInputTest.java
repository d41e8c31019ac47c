package dev.tidemark.testkit.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.function.CoMapFunction;
import dev.tidemark.function.Collector;
import dev.tidemark.function.KeyedCoProcessFunction;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.stream.DataStream;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.Timestamped;
import dev.tidemark.testkit.fixture.JobTest;
import dev.tidemark.testkit.fixture.NotRestarted;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoInputTest extends JobTest {

    private static final ValueStateDescriptor<String> LAST =
            new ValueStateDescriptor<>("last", String.class);

    private final TestInput<String> left = job.input("left");
    private final TestInput<String> right = job.input("right");

    private static final class Sides implements CoMapFunction<String, String, String> {
        @Override
        public String map1(String value) {
            return "left " + value;
        }

        @Override
        public String map2(String value) {
            return "right " + value;
        }
    }

    private DataStream<String> connected() {
        return left.stream().connect(right.stream()).map(new Sides());
    }

    @Test
    void timeIsTheLeastOfBothInputsAndRecordsKeepTheirTimestamps() {
        TestOutput<String> out = job.output(connected());

        left.push("x", 3).advanceWatermarkTo(10);
        assertThat(out.watermark()).isEqualTo(MIN);
        right.push("y", 4).advanceWatermarkTo(20);
        assertThat(out.watermark()).isEqualTo(10);
        assertThat(out.timestamped())
                .containsExactly(Timestamped.of("left x", 3), Timestamped.of("right y", 4));
    }

    @Test
    void returningInputThatIsBehindHoldsTimeStill() {
        job.output(connected());
        left.advanceWatermarkTo(10).markIdle();
        right.advanceWatermarkTo(20);
        assertThat(job.watermark()).isEqualTo(20);

        left.push("back");
        right.advanceWatermarkTo(30);
        assertThat(job.watermark()).isEqualTo(20);
        left.advanceWatermarkTo(25);
        assertThat(job.watermark()).isEqualTo(25);
    }

    @Test
    @NotRestarted("After a restore all channels are counted.")
    void channelsOfOneInputStillHaveTheCatchUpRule() {
        TestInput<String> second = job.input("second left");
        job.output(left.stream().union(second.stream()).connect(right.stream()).map(new Sides()));
        right.advanceWatermarkTo(99);
        second.advanceWatermarkTo(10).markIdle();
        left.advanceWatermarkTo(20);

        second.push("back");
        left.advanceWatermarkTo(30);

        assertThat(job.watermark()).isEqualTo(30);
    }

    @Test
    void withBothIdleTimeReachesTheLargerWatermarkAndTheOperatorIsIdle() {
        TestInput<String> other = job.input("other");
        DataStream<String> connected = connected();
        TestOutput<String> alone = job.output(connected);
        TestOutput<String> united = job.output(connected.union(other.stream()));
        other.advanceWatermarkTo(99);
        left.advanceWatermarkTo(10);
        right.advanceWatermarkTo(20).markIdle();
        assertThat(united.watermark()).isEqualTo(10);

        left.markIdle();

        assertThat(alone.watermark()).isEqualTo(20);
        assertThat(united.watermark()).isEqualTo(99);
    }

    @Test
    void endOfOneInputDoesNotEndTimeWhileTheOtherIsIdle() {
        job.output(connected());
        left.advanceWatermarkTo(10).markIdle();

        right.end();
        assertThat(job.watermark()).isEqualTo(10);
        left.advanceWatermarkTo(12);
        assertThat(job.watermark()).isEqualTo(12);
        left.end();
        assertThat(job.watermark()).isEqualTo(MAX);
    }

    private static final class Remembers
            extends KeyedCoProcessFunction<Character, String, String, String> {
        @Override
        public void processElement1(String value, Context context, Collector<String> out)
                throws IOException {
            getRuntimeContext().getState(LAST).update(value);
            context.timerService().registerEventTimeTimer(context.timestamp());
        }

        @Override
        public void processElement2(String value, Context context, Collector<String> out)
                throws IOException {
            out.collect(value + " meets " + getRuntimeContext().getState(LAST).value());
        }

        @Override
        public void onTimer(long time, OnTimerContext context, Collector<String> out) {
            out.collect("timer of " + context.getCurrentKey());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void bothInputsShareTheStateOfAKeyAndTimersWaitForBoth(int parallelism) {
        job.environment().setParallelism(parallelism);
        TestOutput<String> out =
                job.output(
                        left.stream()
                                .keyBy(word -> word.charAt(0))
                                .connect(right.stream().keyBy(word -> word.charAt(0)))
                                .process(new Remembers()));

        left.push("ant", 5).advanceWatermarkTo(9);
        right.pushAll("ape", "bee");
        assertThat(out.take()).containsExactly("ape meets ant", "bee meets null");
        right.advanceWatermarkTo(5);
        assertThat(out.take()).containsExactly("timer of a");
    }
}
