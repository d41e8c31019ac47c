package dev.tidemark.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.tidemark.internal.metrics.InMemoryMetricGroup;
import dev.tidemark.metrics.MetricGroup;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatermarkStrategyTest {
    private static final Duration SECOND = Duration.ofSeconds(1);

    private final ManualClock clock = new ManualClock();
    private final InMemoryMetricGroup metrics = new InMemoryMetricGroup();
    private final Surroundings context = new Surroundings(metrics, clock);
    private final RecordingOutput output = new RecordingOutput();
    private final WatermarkStrategy<Long> base = WatermarkStrategy.forMonotonousTimestamps();

    @Test
    void eachFactoryGivesItsGenerator() {
        assertThat(watermarksAfter(5000, base)).containsExactly(4999L);
        assertThat(watermarksAfter(5000, WatermarkStrategy.forBoundedOutOfOrderness(SECOND)))
                .containsExactly(3999L);
        assertThat(watermarksAfter(5000, WatermarkStrategy.noWatermarks())).isEmpty();
        assertThat(
                        watermarksAfter(
                                5000,
                                WatermarkStrategy.forGenerator(
                                        c -> new BoundedOutOfOrdernessWatermarks<>(SECOND))))
                .containsExactly(3999L);
    }

    @Test
    void generatorsOfOneStrategyShareNothing() {
        watermarksAfter(5000, base);

        assertThat(watermarksAfter(10, base)).containsExactly(9L);
    }

    @Test
    void byDefaultTimestampsAreKeptAndAlignmentIsOff() {
        assertThat(base.createTimestampAssigner(context).extractTimestamp(1L, 77)).isEqualTo(77);

        WatermarkAlignmentParams alignment = base.getAlignmentParameters();
        assertThat(alignment.isEnabled()).isFalse();
        assertThat(alignment.getMaxAllowedWatermarkDrift()).isEqualTo(Long.MAX_VALUE);
        assertThat(alignment.getWatermarkGroup()).isEmpty();
        assertThat(alignment.getUpdateInterval()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tia", "tai", "ita", "iat", "ati", "ait"})
    void partsCombineInAnyOrderAndSurviveSerialization(String order) throws Exception {
        WatermarkStrategy<Long> strategy = WatermarkStrategy.forBoundedOutOfOrderness(SECOND);
        for (char part : order.toCharArray()) {
            strategy =
                    switch (part) {
                        case 't' -> strategy.withTimestampAssigner((value, previous) -> 2 * value);
                        case 'i' -> strategy.withIdleness(SECOND);
                        default -> strategy.withWatermarkAlignment("g", Duration.ofSeconds(3));
                    };
        }
        strategy = copyOf(strategy);

        assertThat(strategy.createTimestampAssigner(context).extractTimestamp(4L, 0)).isEqualTo(8);
        assertThat(watermarksAfter(5000, strategy)).containsExactly(3999L);
        assertThat(strategy.createWatermarkGenerator(context))
                .isInstanceOf(WatermarksWithIdleness.class);
        WatermarkAlignmentParams alignment = strategy.getAlignmentParameters();
        assertThat(alignment.isEnabled()).isTrue();
        assertThat(alignment.getWatermarkGroup()).isEqualTo("g");
        assertThat(alignment.getMaxAllowedWatermarkDrift()).isEqualTo(3000);
        assertThat(alignment.getUpdateInterval()).isEqualTo(1000);
    }

    @Test
    void lastAssignerAndLastAlignmentWinAndTheBaseIsUnchanged() {
        WatermarkStrategy<Long> first =
                base.withTimestampAssigner((value, previous) -> 1)
                        .withWatermarkAlignment("first", SECOND);
        WatermarkStrategy<Long> second =
                first.withTimestampAssigner(c -> (value, previous) -> 2)
                        .withWatermarkAlignment("second", Duration.ZERO, Duration.ofMillis(5));

        assertThat(second.createTimestampAssigner(context).extractTimestamp(0L, 0)).isEqualTo(2);
        assertThat(second.getAlignmentParameters().getWatermarkGroup()).isEqualTo("second");
        assertThat(second.getAlignmentParameters().getUpdateInterval()).isEqualTo(5);
        assertThat(first.createTimestampAssigner(context).extractTimestamp(0L, 0)).isEqualTo(1);
        assertThat(first.getAlignmentParameters().getWatermarkGroup()).isEqualTo("first");
    }

    @Test
    void idlenessIsMeasuredOnTheContextsActivityClock() {
        WatermarkGenerator<Long> generator =
                base.withIdleness(Duration.ofHours(1)).createWatermarkGenerator(context);
        output.tick(generator);
        clock.advanceTime(Duration.ofHours(2));

        assertThat(output.tick(generator)).containsExactly("idle");
    }

    @Test
    void suppliersReachTheMetricGroup() {
        WatermarkStrategy<Long> strategy =
                WatermarkStrategy.<Long>forGenerator(
                                c -> {
                                    c.getMetricGroup().counter("generator");
                                    return new NoWatermarksGenerator<>();
                                })
                        .withTimestampAssigner(
                                c -> {
                                    c.getMetricGroup().counter("assigner");
                                    return new RecordTimestampAssigner<>();
                                })
                        .withIdleness(SECOND);
        strategy.createWatermarkGenerator(context);
        strategy.createTimestampAssigner(context);

        assertThat(metrics.allMetrics())
                .extracting(InMemoryMetricGroup.Entry::name)
                .containsExactly("assigner", "generator");
    }

    @Test
    void builtInStrategiesHoldNoLambdaThatWouldSlowTheStart() throws IOException {
        for (WatermarkStrategy<Long> builtIn :
                List.of(
                        base,
                        WatermarkStrategy.<Long>noWatermarks(),
                        WatermarkStrategy.<Long>forBoundedOutOfOrderness(SECOND))) {
            byte[] bytes =
                    serialize(builtIn.withIdleness(SECOND).withWatermarkAlignment("g", SECOND));

            assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
                    .doesNotContain("SerializedLambda");
        }
    }

    @Test
    void negativeBoundFailsWhenTheGeneratorIsCreated() {
        WatermarkStrategy<Long> strategy =
                WatermarkStrategy.forBoundedOutOfOrderness(SECOND.negated());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> strategy.createWatermarkGenerator(context));
    }

    @Test
    void impossibleDurationsAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> base.withIdleness(Duration.ZERO))
                .withMessageContaining("idleTimeout");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> base.withIdleness(SECOND.negated()))
                .withMessageContaining("PT-1S");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> base.withWatermarkAlignment("g", SECOND.negated()))
                .withMessageContaining("maxAllowedWatermarkDrift");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> base.withWatermarkAlignment("g", SECOND, Duration.ZERO))
                .withMessageContaining("updateInterval");
    }

    @Test
    void nullArgumentsAreRefusedAtOnce() {
        assertThatNullPointerException().isThrownBy(() -> base.withIdleness(null));
        assertThatNullPointerException()
                .isThrownBy(
                        () -> base.withTimestampAssigner((TimestampAssignerSupplier<Long>) null));
        assertThatNullPointerException()
                .isThrownBy(
                        () ->
                                base.withTimestampAssigner(
                                        (SerializableTimestampAssigner<Long>) null));
        assertThatNullPointerException()
                .isThrownBy(() -> base.withWatermarkAlignment(null, SECOND));
        assertThatNullPointerException().isThrownBy(() -> base.withWatermarkAlignment("g", null));
        assertThatNullPointerException()
                .isThrownBy(() -> base.withWatermarkAlignment("g", SECOND, null));
    }

    private List<Object> watermarksAfter(long timestamp, WatermarkStrategy<Long> strategy) {
        WatermarkGenerator<Long> generator = strategy.createWatermarkGenerator(context);
        generator.onEvent(0L, timestamp, output);
        return output.tick(generator);
    }

    @SuppressWarnings("unchecked")
    private static <T> T copyOf(T value) throws IOException, ClassNotFoundException {
        try (var in = new ObjectInputStream(new ByteArrayInputStream(serialize(value)))) {
            return (T) in.readObject();
        }
    }

    private static byte[] serialize(Object value) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private record Surroundings(MetricGroup getMetricGroup, RelativeClock getInputActivityClock)
            implements TimestampAssignerSupplier.Context, WatermarkGeneratorSupplier.Context {}
}
