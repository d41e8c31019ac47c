package dev.tidemark.time;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Random strategies on random streams with disorder, pauses and wrong timestamps. */
class ControlsPropertyTest {
    private static final int SEEDS = 200;

    private interface Control extends UnaryOperator<WatermarkStrategy<Reading>> {}

    private static final class Case {
        final Random random;
        final WatermarkStrategy<Reading> base;
        final List<Control> controls = new ArrayList<>();
        final List<Reading> readings = new ArrayList<>();

        Case(int seed) {
            random = new Random(seed);
            base =
                    switch (seed % 3) {
                        case 0 -> WatermarkStrategy.forMonotonousTimestamps();
                        case 1 -> WatermarkStrategy.forBoundedOutOfOrderness(ofMillis(50));
                        default -> WatermarkStrategy.forCompleteness(0.9, ofMillis(150));
                    };
            List<Control> all =
                    List.of(
                            s -> s.withMaxJump(ofSeconds(1)),
                            s -> s.withWatermarkPer(Reading::device, ofMillis(400)),
                            s -> s.withIdleness(ofSeconds(1)),
                            s -> s.withQuietAdvance(ofSeconds(1)),
                            s -> s.withTimestampAssigner((reading, previous) -> reading.time()),
                            s -> s.withWatermarkAlignment("group", ofSeconds(1)));
            for (Control control : all) {
                if (random.nextInt(3) > 0) {
                    controls.add(control);
                }
            }
            long now = -2000;
            for (int i = 0; i < 300; i++) {
                now += random.nextInt(60) == 0 ? 5000 : random.nextInt(30);
                long error = random.nextInt(40) == 0 ? random.nextInt(3000) : -random.nextInt(200);
                readings.add(Reading.at("d" + random.nextInt(6), now + error));
            }
        }

        DrivenGenerator start() {
            return startFrom(base);
        }

        DrivenGenerator startFrom(WatermarkStrategy<Reading> first) {
            WatermarkStrategy<Reading> strategy = first;
            for (Control control : controls) {
                strategy = control.apply(strategy);
            }
            return new DrivenGenerator(strategy);
        }
    }

    @Test
    void watermarkNeverFallsAndStaysBeforeTheLargestTimestamp() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Case test = new Case(seed);
            DrivenGenerator driven = test.start();
            long largest = Long.MIN_VALUE;
            for (Reading reading : test.readings) {
                largest = Math.max(largest, reading.time());
                assertThat(driven.push(reading))
                        .as("seed %d", seed)
                        .isEqualTo(driven.lastEmitted)
                        .isLessThan(largest);
            }
            assertThat(driven.watermark).as("seed %d", seed).isPositive();
        }
    }

    @Test
    void savingAndRestoringAfterEachRecordChangesNothing() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Case test = new Case(seed);
            DrivenGenerator restored = test.start();
            List<Long> watermarks = new ArrayList<>();
            for (Reading reading : test.readings) {
                restored.saveAndRestore();
                watermarks.add(restored.push(reading));
            }
            assertThat(watermarks)
                    .as("seed %d", seed)
                    .isEqualTo(test.start().pushAll(test.readings));
        }
    }

    @Test
    void orderOfTheCallsDoesNotMatter() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Case test = new Case(seed);
            DrivenGenerator first = test.start();
            Collections.shuffle(test.controls, test.random);
            DrivenGenerator second = test.start();

            assertThat(second.generator).as("seed %d", seed).hasSameClassAs(first.generator);
            assertThat(second.pushAll(test.readings))
                    .as("seed %d", seed)
                    .isEqualTo(first.pushAll(test.readings));
        }
    }

    @Test
    void lastCallOfAKindWins() {
        Case test = new Case(0);
        test.controls.add(
                s -> s.withMaxJump(ofSeconds(1)).withWatermarkPer(Reading::device, ofSeconds(1)));
        WatermarkStrategy<Reading> earlier =
                test.base.withMaxJump(ofMillis(1)).withWatermarkPer(Reading::time, ofSeconds(9));

        assertThat(test.startFrom(earlier).pushAll(test.readings))
                .isEqualTo(test.start().pushAll(test.readings));
    }
}
