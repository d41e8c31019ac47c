package dev.tidemark.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.engine.model.ModelJobs.Form;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The real engine under random interleavings and faults. {@code bin/simulate} runs more seeds. */
class SimulationTest {
    private static final long FIRST = Long.getLong("tidemark.simulation.first", 0);
    private static final long COUNT = Long.getLong("tidemark.simulation.count", 500);

    private final PrintStream warnings = System.err;

    @BeforeEach
    void silenceWarnings() {
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    }

    @AfterEach
    void restoreWarnings() {
        System.setErr(warnings);
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void everySeedEndsWithTheRightOutput() {
        long events =
                LongStream.range(FIRST, FIRST + COUNT)
                        .parallel()
                        .map(seed -> Simulation.check(seed, PlantedBug.NONE).size())
                        .sum();

        System.out.println(COUNT + " seeds passed, with " + events + " starts and faults.");
    }

    @ParameterizedTest
    @CsvSource({"false, FAST", "false, COMBINABLE", "true, FAST"})
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void windowsOfManyKeysSurviveFaultsAndRescaling(boolean sessions, Form form) throws Exception {
        for (long seed = FIRST; seed <= FIRST + COUNT / 500; seed++) {
            Simulation.checkManyKeys(seed, sessions, form);
        }
    }

    @Test
    void seedReplaysTheSameHistory() {
        for (long seed = 0; seed < 20; seed++) {
            assertThat(Simulation.check(seed, PlantedBug.NONE))
                    .isEqualTo(Simulation.check(seed, PlantedBug.NONE));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void plantedBugIsCaught(PlantedBug bug) {
        assertThatThrownBy(() -> LongStream.range(0, 500).forEach(s -> Simulation.check(s, bug)))
                .hasMessageContaining("Replay it");
    }
}
