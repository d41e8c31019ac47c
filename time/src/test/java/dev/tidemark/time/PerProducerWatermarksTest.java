package dev.tidemark.time;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PerProducerWatermarksTest {
    private static final WatermarkStrategy<Reading> ASCENDING =
            WatermarkStrategy.forMonotonousTimestamps();
    private static final WatermarkStrategy<Reading> PER_DEVICE =
            ASCENDING.withWatermarkPer(Reading::device, ofSeconds(10));

    private final DrivenGenerator devices = new DrivenGenerator(PER_DEVICE);

    @Test
    void slowestProducerHoldsTimeUntilItTrailsByMoreThanForgetAfter() {
        devices.push("slow", 1000);

        assertThat(devices.push("fast", 5000, 11_000)).isEqualTo(999);
        assertThat(devices.push("fast", 11_001)).isEqualTo(11_000);
    }

    @Test
    void newProducerThatIsBehindStopsTimeButDoesNotLowerIt() {
        devices.push("a", 5000);
        devices.push("new", 1000);
        devices.push("a", 9000);

        assertThat(devices.lastEmitted).isEqualTo(4999);
        assertThat(devices.push("new", 7000)).isEqualTo(6999);
    }

    @Test
    void forgottenProducerCountsAgainOnceItIsWithinReach() {
        devices.push("b", 1000);
        devices.push("a", 20_000);
        devices.push("b", 2000);
        assertThat(devices.push("a", 21_000)).isEqualTo(20_999);

        devices.push("b", 22_000);
        assertThat(devices.push("a", 25_000)).isEqualTo(21_999);
    }

    @Test
    void memoryStaysBoundedWithoutTicksHoweverManyProducersComeAndGo() {
        for (long time = 0; time < 5_000_000; time += 100) {
            devices.generator.onEvent(Reading.at("d" + time, time), time, devices);
        }

        assertThat(((PerProducerWatermarks<Reading>) devices.generator).count()).isEqualTo(101);
    }

    @Test
    void watermarkAfterEveryRecordAsksFewOfManyProducers() {
        AtomicInteger asked = new AtomicInteger();
        DrivenGenerator many =
                new DrivenGenerator(
                        WatermarkStrategy.<Reading>forGenerator(
                                        context ->
                                                new AscendingTimestampsWatermarks<>() {
                                                    @Override
                                                    public void onPeriodicEmit(
                                                            WatermarkOutput output) {
                                                        asked.incrementAndGet();
                                                        super.onPeriodicEmit(output);
                                                    }
                                                })
                                .withWatermarkPer(Reading::device, ofSeconds(10)));
        for (int i = 0; i < 10_000; i++) {
            many.push("d" + i % 1000, i);
        }

        assertThat(many.watermark).isEqualTo(8999);
        assertThat(asked).hasValueLessThanOrEqualTo(20_000);
    }

    @Test
    void watermarksThatFollowARecordMergeWithNoTick() {
        DrivenGenerator punctuated =
                new DrivenGenerator(
                        WatermarkStrategy.<Reading>forGenerator(
                                        context ->
                                                new AscendingTimestampsWatermarks<>() {
                                                    @Override
                                                    public void onEvent(
                                                            Reading reading,
                                                            long time,
                                                            WatermarkOutput output) {
                                                        output.emitWatermark(new Watermark(time));
                                                    }
                                                })
                                .withWatermarkPer(Reading::device, ofSeconds(10)));

        punctuated.generator.onEvent(Reading.at("a", 1), 1, punctuated);
        punctuated.generator.onEvent(Reading.at("b", 5), 5, punctuated);
        punctuated.generator.onEvent(Reading.at("a", 9), 9, punctuated);

        assertThat(punctuated.watermark).isEqualTo(5);
    }

    @Test
    void arraysWithEqualContentsAreOneProducerAndSoIsNull() {
        DrivenGenerator byBytes =
                new DrivenGenerator(
                        ASCENDING.withWatermarkPer(
                                r ->
                                        r.device().isEmpty()
                                                ? null
                                                : r.device().getBytes(StandardCharsets.UTF_8),
                                ofSeconds(10)));
        byBytes.push("a", 1000);
        byBytes.push("", 2000, 3000);
        byBytes.saveAndRestore();

        assertThat(byBytes.push("a", 5000)).isEqualTo(2999);
    }

    @Test
    void idlenessIsThePartitionsAndEndsWithAnyRecord() {
        DrivenGenerator partition =
                new DrivenGenerator(
                        ASCENDING
                                .withIdleness(ofSeconds(1))
                                .withWatermarkPer(Reading::device, ofSeconds(10)));
        partition.push("a", 1000);
        for (int second = 2; second < 8; second++) {
            partition.clock.advanceTime(ofSeconds(1));
            assertThat(partition.push("b", second * 1000L)).isEqualTo(999);
        }

        partition.tick();
        partition.clock.advanceTime(ofSeconds(2));
        partition.tick();
        assertThat(partition.idle).isTrue();

        partition.push("b", 8000);
        assertThat(partition.idle).isFalse();
    }

    @Test
    void equalsAModelThatScansAllProducers() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            long forgetAfter = 1 + random.nextInt(300);
            DrivenGenerator actual =
                    new DrivenGenerator(
                            ASCENDING.withWatermarkPer(Reading::device, ofMillis(forgetAfter)));
            Map<String, Long> largest = new HashMap<>();
            long expected = Long.MIN_VALUE;
            for (int i = 0; i < 200; i++) {
                Reading reading =
                        Reading.at("d" + random.nextInt(12), 10L * i - random.nextInt(400));
                largest.merge(reading.device(), reading.time(), Math::max);
                long newest = largest.values().stream().reduce(Long.MIN_VALUE, Math::max);
                largest.values().removeIf(time -> newest - time > forgetAfter);
                expected =
                        Math.max(expected, largest.values().stream().reduce(newest, Math::min) - 1);

                assertThat(actual.push(reading))
                        .as("seed %d, record %d", seed, i)
                        .isEqualTo(expected);
            }
        }
    }
}
