package dev.tidemark.time;

import static dev.tidemark.time.Reading.at;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FutureGuardTest {
    private static final long MIN = Long.MIN_VALUE;
    private static final WatermarkStrategy<Reading> GUARDED =
            WatermarkStrategy.<Reading>forBoundedOutOfOrderness(ofSeconds(1))
                    .withMaxJump(ofMinutes(1));

    private final DrivenGenerator guard = new DrivenGenerator(GUARDED);

    @ParameterizedTest
    @CsvSource({
        "0, 7300000",
        "1, 7300000",
        "2, 7300000",
        "0, 95000000",
        "1, 95000000",
        "1, 9223372036854775807"
    })
    void s02OneTimestampFromTheFutureDoesNotMoveTheWatermark(int position, long wrong) {
        List<Reading> readings =
                new ArrayList<>(List.of(at("a", 91_000), at("a", 95_000), at("a", 101_000)));
        readings.add(position, at("b", wrong));

        assertThat(guard.pushAll(readings)).last().isEqualTo(99_999L);
        assertThat(guard.behind).isZero();
        assertThat(guard.tooFarAhead()).isEqualTo(1);
    }

    @Test
    void firstRecordWaitsForTheSecond() {
        assertThat(guard.push("a", 4000)).isEqualTo(MIN);
        assertThat(guard.push("a", 1000)).isEqualTo(2999);
    }

    @Test
    void jumpOfExactlyTheToleranceIsBelieved() {
        assertThat(guard.push("a", 0, 0, 60_000)).isEqualTo(58_999);
        assertThat(guard.push("a", 120_001)).isEqualTo(58_999);
    }

    @Test
    void realJumpIsFollowedAtItsFourthRecordAndNotReported() {
        guard.push("a", 1000, 2000);

        assertThat(guard.push("a", 902_000, 909_000, 901_000)).isEqualTo(999);
        assertThat(guard.push("a", 903_000)).isEqualTo(907_999);
        assertThat(guard.behind).isZero();
        assertThat(guard.tooFarAhead()).isZero();
    }

    @Test
    void wrongTimestampsNeverAddUpWhileTimeGoesOnBetweenThem() {
        guard.push("a", 1000, 2000);
        for (long time = 3000; time <= 10_000; time += 1000) {
            guard.push("b", 7_300_000, 7_300_001, 7_300_002);
            assertThat(guard.push("a", time)).isEqualTo(time - 1001);
        }
        assertThat(guard.tooFarAhead()).isEqualTo(24);
    }

    @Test
    void wrongTimestampWithinARealJumpIsCaught() {
        guard.push("a", 1000, 2000);

        assertThat(guard.push("a", 95_000_000, 900_000, 901_000, 902_000, 903_000))
                .isEqualTo(901_999);
        assertThat(guard.tooFarAhead()).isEqualTo(1);
    }

    @Test
    void recordsThatAreAllFurtherApartThanTheToleranceStillMoveTime() {
        for (long hour = 1; hour <= 10; hour++) {
            guard.push("a", hour * 3_600_000);
        }
        assertThat(guard.watermark).isEqualTo(7 * 3_600_000 - 1001);
        assertThat(guard.tooFarAhead()).isZero();
    }

    @Test
    void producerWithAStoppedClockCannotVetoARealJump() {
        guard.push("a", 500_000, 501_000);
        for (long time = 900_000; time <= 903_000; time += 1000) {
            guard.push("stopped", 0);
            guard.push("a", time);
        }
        assertThat(guard.watermark).isEqualTo(901_999);
    }

    @Test
    void extremeTimestampsDoNotWrapRound() {
        assertThat(guard.push("a", MIN, MIN + 5000, MIN + 6000, Long.MAX_VALUE, MIN + 7000))
                .isEqualTo(MIN + 5999);
        assertThat(guard.tooFarAhead()).isEqualTo(1);
    }

    @Test
    void usersGeneratorHearsOfAHeldRecordOnlyOnceItIsConfirmed() {
        List<String> heard = new ArrayList<>();
        DrivenGenerator own =
                new DrivenGenerator(
                        WatermarkStrategy.<Reading>forGenerator(
                                        context ->
                                                new AscendingTimestampsWatermarks<>() {
                                                    @Override
                                                    public void onEvent(
                                                            Reading reading,
                                                            long time,
                                                            WatermarkOutput output) {
                                                        heard.add(reading.device());
                                                    }
                                                })
                                .withMaxJump(ofMinutes(1)));

        own.pushAll(List.of(at("a", 0), at("wrong", 900_000), at("b", 1)));
        own.push("c", 500_000, 500_001, 500_002, 500_003);

        assertThat(heard).containsExactly("a", "b", "c", "c", "c", "c");
    }

    @Test
    void partitionsOfOneReaderCountInOneMetric() {
        WatermarkGenerator<Reading> first = guard.generator;
        guard.push("a", 0, 900_000, 1);
        guard.generator = GUARDED.createWatermarkGenerator(guard);
        guard.push("a", 0, 900_000, 1);

        assertThat(guard.generator).isNotSameAs(first);
        assertThat(guard.tooFarAhead()).isEqualTo(2);
    }

    @Test
    void burstFromOneProducerAmongSeveralIsNotAJump() {
        DrivenGenerator devices = twoDevices();
        for (int i = 0; i < 99; i++) {
            devices.push("b", 7_300_000 + i);
        }

        assertThat(devices.push("a", 3000)).isEqualTo(999);
        assertThat(devices.tooFarAhead()).isEqualTo(99);
    }

    @Test
    void producerThatResumesAloneIsFollowedInTheEnd() {
        DrivenGenerator devices = twoDevices();
        for (int i = 0; i < 100; i++) {
            devices.push("b", 7_300_000 + i);
        }

        assertThat(devices.watermark).isEqualTo(7_300_099 - 1001);
    }

    @Test
    void producersThatResumeTogetherAreFollowedAtOnceAndNoneIsOvertaken() {
        DrivenGenerator devices = twoDevices();
        devices.push("a", 930_000, 931_000);
        devices.push("b", 900_000, 901_000);

        assertThat(devices.watermark).isEqualTo(899_999);
    }

    private static DrivenGenerator twoDevices() {
        DrivenGenerator devices =
                new DrivenGenerator(GUARDED.withWatermarkPer(Reading::device, ofMinutes(5)));
        devices.pushAll(List.of(at("a", 2000), at("b", 2000)));
        return devices;
    }
}
