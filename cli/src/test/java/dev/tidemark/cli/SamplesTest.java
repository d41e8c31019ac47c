package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
    private static final Path SAMPLES = Run.ROOT.resolve("samples");

    @Test
    void theGeneratorReproducesTheSamples(@TempDir Path directory) throws Exception {
        Process generator =
                new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                                SAMPLES.resolve("GenerateRides.java").toString(),
                                directory.toString())
                        .start();

        assertThat(generator.waitFor()).isZero();
        for (String name : List.of("rides.csv", "rides.jsonl")) {
            assertThat(SAMPLES.resolve(name)).hasSameBinaryContentAs(directory.resolve(name));
        }
    }

    @Test
    void bothFormsOfTheSampleGiveTheSameRows() {
        String options =
                " --time time --key station --tumble 1h --out-of-order 1m --agg count,sum:";

        assertThat(Run.of(SAMPLES, "window @rides.jsonl" + options + "ride.fare").rows())
                .hasSize(9)
                .isEqualTo(Run.of(SAMPLES, "window @rides.csv" + options + "fare").rows());
    }
}
