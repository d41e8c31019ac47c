package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On random files, {@code profile} against plain loops and against what {@code window} does. */
class ProfileAgreementTest {
    /** Shortly before Berlin's clocks went back. */
    private static final long START = 1_729_990_800_000L;

    private static final int[] THOUSANDTHS = {900, 990, 999, 1000};

    @TempDir Path directory;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("tidemark.profileSeeds", 24));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void windowDropsWhatWasPromised(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        long unit = new long[] {1, 700, 60_000, 3_600_000}[random.nextInt(4)];
        boolean perProducer = seed / 4 % 2 == 1;
        List<Long> lags = new ArrayList<>();
        for (int file = random.nextInt(3); file >= 0; file--) {
            writeFile(directory.resolve(file + ".csv"), random, unit, perProducer, lags);
        }
        String options = "@ --time t --key k " + windows(seed % 4, random, unit);
        if (random.nextInt(3) == 0) {
            options += " --allowed-lateness " + random.nextInt(8) * unit + "ms";
        }
        if (perProducer) {
            options += " --partition p --forget-after " + (1 + random.nextInt(40)) * unit + "ms";
        }

        Profiled profile = Profiled.of(directory, options);

        profile.assertAgreesWithWindow();
        assertThat(profile.json().get("dropped_exact").asBoolean()).isEqualTo(seed % 4 != 3);
        Collections.sort(lags);
        assertThat(profile.number("/records")).isEqualTo(lags.size());
        assertThat(profile.number("/out_of_order"))
                .isEqualTo(lags.stream().filter(lag -> lag > 0).count());
        assertThat(profile.number("/max_lag_ms")).isEqualTo(Collections.max(lags));
        for (int i = 0; i < THOUSANDTHS.length; i++) {
            long exact = lags.get((lags.size() * THOUSANDTHS[i] + 999) / 1000 - 1);
            assertThat(profile.number("/bounds/" + i + "/bound_ms"))
                    .isBetween(exact, exact + exact / 100);
        }
    }

    private static String windows(int kind, Random random, long unit) {
        String step = (1 + random.nextInt(5)) * unit + "ms";
        String zone = " --zone " + List.of("UTC", "+05:30", "Europe/Berlin").get(random.nextInt(3));
        return switch (kind) {
            case 0, 1 -> "--tumble " + step + zone;
            case 2 -> "--slide " + (5 + random.nextInt(8)) * unit + "ms --every " + step + zone;
            default -> "--session " + step;
        };
    }

    private static void writeFile(
            Path file, Random random, long unit, boolean perProducer, List<Long> lags)
            throws IOException {
        StringBuilder text = new StringBuilder("t,k,p\n");
        Map<Integer, Long> newest = new HashMap<>();
        long now = START - random.nextInt(100) * unit;
        for (int i = 0, count = 1 + random.nextInt(400); i < count; i++) {
            now += random.nextLong(random.nextInt(30) == 0 ? 40 * unit : 2 * unit);
            // Producers come and go.
            int producer = i / 60 + random.nextInt(3);
            long time = now - (random.nextInt(3) == 0 ? random.nextLong(30 * unit) : 0);
            lags.add(newest.merge(perProducer ? producer : 0, time, Math::max) - time);
            text.append(time + "," + random.nextInt(2) + "," + producer + "\n");
        }
        Files.writeString(file, text);
    }

    @Test
    void withMoreProducersThanAreFollowedThePromiseStillHolds() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("t,p\n");
        for (int i = 0; i < 103_000; i++) {
            text.append(10_000 + i - random.nextInt(300)).append(',').append(i).append('\n');
        }
        Files.writeString(directory.resolve("in.csv"), text);

        Profiled profile =
                Profiled.of(
                        directory,
                        "@in.csv --time t --partition p --forget-after 200ms --tumble 50ms");

        JsonNode noWait = profile.json().at("/trade/0");
        assertThat(profile.json().get("dropped_exact").asBoolean()).isFalse();
        assertThat(profile.lateInWindow(0)).isBetween(1L, noWait.get("dropped").asLong());
    }
}
