package dev.tidemark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.config.RunnerOptions;
import dev.tidemark.internal.flink.LocalCluster;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same programs on the Flink runner: a sample, or with {@code bin/conformance flink} all. */
@Isolated
class FlinkRunnerProgramsTest {
    private static final Set<String> SAMPLE =
            Set.of(
                    "AdClickJoins",
                    "BroadcastFraudRules",
                    "FailureReachesMain",
                    "ReadFileIntoWindows",
                    "RestartFromCheckpoint",
                    "SessionMerging",
                    "ThreeTimeCharacteristics",
                    "TriggersAndEvictors");

    private static LocalCluster cluster;

    @BeforeAll
    static void chooseFlink() throws Exception {
        cluster = LocalCluster.share(Math.max(16, Runtime.getRuntime().availableProcessors()));
        System.setProperty(RunnerOptions.RUNNER.key(), "flink");
    }

    @AfterAll
    static void chooseEmbedded() throws Exception {
        System.clearProperty(RunnerOptions.RUNNER.key());
        cluster.close();
    }

    static List<FlinkProgram> programs() throws Exception {
        return FlinkProgramsTest.programs().stream()
                .filter(
                        program ->
                                Boolean.getBoolean("conformance.all")
                                        || SAMPLE.contains(program.className()))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("programs")
    @Timeout(120)
    void printsWhatFlink120Prints(FlinkProgram program, @TempDir Path classes) throws Throwable {
        program.compileForTidemark(classes);

        assertThat(program.run(classes)).containsExactlyElementsOf(program.expectedLines());
    }
}
