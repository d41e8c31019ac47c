package dev.tidemark.time;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.time.merge.SavedGenerators;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavedGeneratorsTest {
    private static final long MIN = Long.MIN_VALUE;
    private static final WatermarkStrategy<Reading> ASCENDING =
            WatermarkStrategy.forMonotonousTimestamps();
    private static final WatermarkStrategy<Reading> ADAPTIVE =
            WatermarkStrategy.forCompleteness(0.99, ofSeconds(5));
    private static final WatermarkStrategy<Reading> PER_DEVICE =
            ASCENDING.withWatermarkPer(Reading::device, ofSeconds(10));
    private static final WatermarkStrategy<Reading> OWN =
            WatermarkStrategy.forGenerator(context -> new AscendingTimestampsWatermarks<>() {});

    /** Checkpoints hold this layout, so it must stay readable. */
    @Test
    void savedValuesArePlainAndNamed() {
        DrivenGenerator driven =
                new DrivenGenerator(
                        PER_DEVICE.withMaxJump(ofSeconds(10)).withIdleness(ofSeconds(1)));
        driven.push("a", 1000, 2000);
        driven.push("b", 900_000);
        assertThat(SavedGenerators.save(driven.generator))
                .containsExactly(
                        "guard", List.of(2000L, List.of(List.of(900_000L, "b"))),
                        "producers",
                                List.of(
                                        List.of(
                                                List.of(
                                                        "a",
                                                        2000L,
                                                        1999L,
                                                        List.of("largest", List.of(2000L))))));

        assertThat(savedAfter(ADAPTIVE, 1000, 993, 900).toArray())
                .usingRecursiveComparison()
                .isEqualTo(
                        new Object[] {"completeness", List.of(1000L, 999L, new byte[] {0, 7, 36})});
    }

    @Test
    void upgradeKeepsThePartsThatStillFit() {
        WatermarkStrategy<Reading> upgraded =
                WatermarkStrategy.<Reading>forBoundedOutOfOrderness(ofSeconds(1))
                        .withMaxJump(ofSeconds(10));

        assertThat(restore(upgraded, savedAfter(ASCENDING.withIdleness(ofSeconds(1)), 5000)).tick())
                .isEqualTo(3999);
        assertThat(restore(ASCENDING, savedAfter(upgraded, 4000, 5000, 900_000)).tick())
                .isEqualTo(4999);
    }

    @Test
    void stateOfAnotherKindOfGeneratorIsIgnored() {
        List<WatermarkStrategy<Reading>> kinds = List.of(ASCENDING, ADAPTIVE, PER_DEVICE);
        for (WatermarkStrategy<Reading> before : kinds) {
            for (WatermarkStrategy<Reading> after : kinds) {
                assertThat(restore(after, savedAfter(before, 5000)).tick())
                        .isEqualTo(before == after ? 4999 : MIN);
            }
        }
    }

    @Test
    void partsOfAnUnknownNameOrShapeAreIgnored() {
        List<Object> strange =
                List.of(
                        "newer",
                        List.of(1L),
                        "largest",
                        List.of("5"),
                        "guard",
                        7L,
                        "completeness",
                        List.of(1L),
                        "producers",
                        List.of(List.of(3L)),
                        "odd");
        for (WatermarkStrategy<Reading> strategy : List.of(ASCENDING, ADAPTIVE, PER_DEVICE)) {
            DrivenGenerator restored = restore(strategy.withMaxJump(ofSeconds(10)), strange);

            assertThat(restored.tick()).isEqualTo(MIN);
            assertThat(restored.push("a", -9, -5)).isEqualTo(-6);
        }
    }

    @Test
    void generatorThatSawNothingMakesNoWatermarkUnderAShorterBound() {
        List<Object> saved = savedAfter(WatermarkStrategy.forBoundedOutOfOrderness(ofSeconds(60)));

        assertThat(restore(ASCENDING, saved).tick()).isEqualTo(MIN);
    }

    @Test
    void usersGeneratorIsLeftAlone() {
        assertThat(savedAfter(OWN.withIdleness(ofSeconds(1)), 5000)).isEmpty();
        assertThat(restore(OWN, savedAfter(ASCENDING, 5000)).tick()).isEqualTo(MIN);
    }

    @Test
    void producersKeepTheirWatermarksEvenWithAUsersGenerator() {
        DrivenGenerator driven =
                new DrivenGenerator(OWN.withWatermarkPer(Reading::device, ofSeconds(10)));
        driven.push("a", 1000);
        driven.push("b", 5000);
        driven.saveAndRestore();

        assertThat(driven.push("a", 7000)).isEqualTo(4999);
    }

    @Test
    void runnersCanTellWhichGeneratorsNeedTicks() {
        WatermarkGenerator<?> clockless =
                new DrivenGenerator(PER_DEVICE.withMaxJump(ofSeconds(1))).generator;
        WatermarkGenerator<?> idling =
                new DrivenGenerator(ADAPTIVE.withIdleness(ofSeconds(1)).withMaxJump(ofSeconds(1)))
                        .generator;
        WatermarkGenerator<?> unknown =
                new DrivenGenerator(OWN.withWatermarkPer(Reading::device, ofSeconds(1))).generator;
        List<WatermarkGenerator<?>> all = List.of(clockless, idling, unknown);

        assertThat(all).filteredOn(SavedGenerators::ignoresTheClock).containsExactly(clockless);
        assertThat(all).filteredOn(SavedGenerators::dependsOnClock).containsExactly(idling);
    }

    private static List<Object> savedAfter(WatermarkStrategy<Reading> strategy, long... times) {
        DrivenGenerator driven = new DrivenGenerator(strategy);
        driven.push("a", times);
        return SavedGenerators.save(driven.generator);
    }

    private static DrivenGenerator restore(
            WatermarkStrategy<Reading> strategy, List<Object> saved) {
        DrivenGenerator driven = new DrivenGenerator(strategy);
        SavedGenerators.restore(driven.generator, saved);
        return driven;
    }
}
