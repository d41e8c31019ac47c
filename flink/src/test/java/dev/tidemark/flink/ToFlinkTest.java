package dev.tidemark.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.ZonedEventTimeWindows;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkGeneratorSupplier;
import org.apache.flink.api.common.eventtime.WatermarkOutput;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.metrics.MetricGroup;
import org.apache.flink.metrics.groups.UnregisteredMetricsGroup;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.source.legacy.SourceFunction;
import org.apache.flink.streaming.api.windowing.assigners.TumblingEventTimeWindows;
import org.apache.flink.util.clock.ManualClock;
import org.apache.flink.util.clock.RelativeClock;
import org.junit.jupiter.api.Test;

/** Our strategies and zoned windows in jobs that are otherwise plain Flink. */
@SuppressWarnings("deprecation") // Flink's simplest source that stays open.
class ToFlinkTest {
    private static final long HOUR = 3_600_000;
    private static final Duration WAIT = Duration.ofSeconds(10);

    @Test
    void guardedAdaptiveStrategyPerProducerLosesTheRecordsThatItLosesEmbedded() throws Exception {
        // Ten days around a change of the clocks. The last digit is the producer.
        long start = Instant.parse("2024-03-26T00:00:00Z").toEpochMilli();
        Random random = new Random(2);
        List<Long> times = new ArrayList<>();
        for (int i = 0; i < 4_000; i++) {
            long lag = random.nextInt(10) == 0 ? random.nextLong(20 * HOUR) : (i % 3) * HOUR;
            times.add(
                    (start + i * 216_000L - lag + (i == 700 ? 9_000 * HOUR : 0)) / 10 * 10 + i % 3);
        }
        WatermarkStrategy<Long> strategy =
                WatermarkStrategy.<Long>forCompleteness(0.92, Duration.ofHours(6))
                        .withTimestampAssigner((time, previous) -> time)
                        .withWatermarkPer(time -> time % 10, Duration.ofDays(2))
                        .withMaxJump(Duration.ofDays(3));
        ZonedEventTimeWindows days = ZonedEventTimeWindows.days(1, ZoneId.of("Europe/Berlin"));
        var embedded = dev.tidemark.stream.StreamExecutionEnvironment.getExecutionEnvironment();
        embedded.setParallelism(1).setRepeatable(true);
        List<Long> expected =
                embedded.fromData(times)
                        .assignTimestampsAndWatermarks(strategy)
                        .map(time -> 1L)
                        .windowAll(days)
                        .reduce(Long::sum)
                        .executeAndCollect(100);

        var adapted = ToFlink.strategy(strategy);
        StreamExecutionEnvironment flink = plainFlink();
        // As in repeatable mode, so that no clock decides which records are late.
        flink.getConfig().setAutoWatermarkInterval(0);
        List<Long> counts =
                flink.fromData(times)
                        .assignTimestampsAndWatermarks(
                                org.apache.flink.api.common.eventtime.WatermarkStrategy
                                        .<Long>forGenerator(
                                                context ->
                                                        new AfterEachRecord(
                                                                adapted.createWatermarkGenerator(
                                                                        context)))
                                        .withTimestampAssigner(adapted))
                        .map(time -> 1L)
                        .windowAll(ToFlink.windows(days))
                        .reduce(Long::sum)
                        .executeAndCollect(100);

        assertThat(counts).isEqualTo(expected);
        assertThat(counts.stream().mapToLong(count -> count).sum()).isBetween(3_800L, 3_999L);
    }

    @Test
    void quietAdvanceClosesTheLastWindowOfAnIdleSource() throws Exception {
        WatermarkStrategy<Long> strategy =
                ascending()
                        .withIdleness(Duration.ofMillis(100))
                        .withQuietAdvance(Duration.ofMillis(300));

        List<Long> sums =
                plainFlink()
                        .addSource(new ThenSilent(), Types.LONG)
                        .assignTimestampsAndWatermarks(ToFlink.strategy(strategy))
                        .keyBy(time -> 0)
                        .window(TumblingEventTimeWindows.of(Duration.ofSeconds(1)))
                        .reduce(Long::sum)
                        .executeAndCollect(2);

        assertThat(sums).containsExactly(100L, 1_700L + 1_800L);
    }

    @Test
    void quietAdvanceGoesOnFromTheLeastPartitionOnceAllAreSilent() {
        var strategy = ToFlink.strategy(ascending().withQuietAdvance(WAIT));
        Partition slow = new Partition(strategy);
        Partition fast = new Partition(strategy);
        Partition empty = new Partition(strategy);
        slow.record(1_001);
        for (int second = 0; second < 30; second++) {
            fast.record(50_001);
            tick(1, slow, fast, empty);
        }
        assertThat(slow.watermark).isEqualTo(1_000);
        assertThat(empty.watermark).isEqualTo(Long.MIN_VALUE);

        tick(13, slow, fast, empty);

        // A tick's outcome shows on the next.
        assertThat(slow.watermark).isEqualTo(13_000);
        assertThat(empty.watermark).isEqualTo(13_000);
        assertThat(fast.watermark).isEqualTo(50_000);
    }

    @Test
    void quietAdvanceStandsWhileAPartitionIsHeldUpAndForgetsOneThatHasEnded() {
        var strategy = ToFlink.strategy(ascending().withQuietAdvance(WAIT));
        Partition open = new Partition(strategy);
        Partition held = new Partition(strategy);
        open.record(90_001);
        held.record(1);
        for (int second = 0; second < 30; second++) {
            tick(1, open);
            held.generator.onPeriodicEmit(held);
        }
        assertThat(held.watermark).isZero();

        tick(13, open);

        assertThat(open.watermark).isEqualTo(102_000);
    }

    @Test
    void idlenessGoesByFlinksActivityClockAndOutlastsQuietAdvance() {
        Partition partition =
                new Partition(
                        ToFlink.strategy(
                                ascending()
                                        .withIdleness(Duration.ofSeconds(3))
                                        .withQuietAdvance(WAIT)));
        partition.record(1);
        tick(3, partition);
        assertThat(partition.idle).isFalse();

        tick(20, partition);

        assertThat(partition.idle).isTrue();
        assertThat(partition.watermark).isEqualTo(21_000);
    }

    @Test
    void alignmentIsHandedToFlink() {
        var aligned =
                ToFlink.strategy(
                                ascending()
                                        .withWatermarkAlignment(
                                                "all",
                                                Duration.ofSeconds(7),
                                                Duration.ofSeconds(2)))
                        .getAlignmentParameters();

        assertThat(
                        List.of(
                                aligned.getWatermarkGroup(),
                                aligned.getMaxAllowedWatermarkDrift(),
                                aligned.getUpdateInterval()))
                .isEqualTo(List.of("all", 7_000L, 2_000L));
        assertThat(ToFlink.strategy(ascending()).getAlignmentParameters().isEnabled()).isFalse();
    }

    private static WatermarkStrategy<Long> ascending() {
        return WatermarkStrategy.<Long>forMonotonousTimestamps()
                .withTimestampAssigner((time, previous) -> time);
    }

    private static StreamExecutionEnvironment plainFlink() {
        Configuration settings = new Configuration();
        settings.set(RestOptions.BIND_ADDRESS, "127.0.0.1");
        settings.set(RestOptions.BIND_PORT, "0");
        settings.set(JobManagerOptions.BIND_HOST, "127.0.0.1");
        settings.set(TaskManagerOptions.BIND_HOST, "127.0.0.1");
        return StreamExecutionEnvironment.createLocalEnvironment(1, settings);
    }

    private static void tick(int seconds, Partition... partitions) {
        for (int second = 0; second < seconds; second++) {
            for (Partition partition : partitions) {
                partition.clock.advanceTime(Duration.ofSeconds(1));
                partition.generator.onPeriodicEmit(partition);
            }
        }
    }

    /** What Flink keeps for one split. */
    private static final class Partition
            implements WatermarkOutput, WatermarkGeneratorSupplier.Context {
        final ManualClock clock = new ManualClock();
        final WatermarkGenerator<Long> generator;
        long watermark = Long.MIN_VALUE;
        boolean idle;

        Partition(WatermarkGeneratorSupplier<Long> strategy) {
            generator = strategy.createWatermarkGenerator(this);
        }

        void record(long time) {
            generator.onEvent(time, time, this);
        }

        @Override
        public void emitWatermark(Watermark next) {
            watermark = Math.max(watermark, next.getTimestamp());
            idle = false;
        }

        @Override
        public void markIdle() {
            idle = true;
        }

        @Override
        public void markActive() {
            idle = false;
        }

        @Override
        public MetricGroup getMetricGroup() {
            return new UnregisteredMetricsGroup();
        }

        @Override
        public RelativeClock getInputActivityClock() {
            return clock;
        }
    }

    private record AfterEachRecord(WatermarkGenerator<Long> generator)
            implements WatermarkGenerator<Long> {
        @Override
        public void onEvent(Long time, long timestamp, WatermarkOutput output) {
            generator.onEvent(time, timestamp, output);
            generator.onPeriodicEmit(output);
        }

        @Override
        public void onPeriodicEmit(WatermarkOutput output) {}
    }

    private static final class ThenSilent implements SourceFunction<Long> {
        @Override
        public void run(SourceContext<Long> context) throws InterruptedException {
            synchronized (context.getCheckpointLock()) {
                List.of(100L, 1_700L, 1_800L).forEach(context::collect);
            }
            Thread.currentThread().join();
        }

        @Override
        public void cancel() {}
    }
}
