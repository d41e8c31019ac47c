package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the commands to what Apache Flink 1.20.5 prints for the conformance programs. */
@DisabledOnOs(OS.WINDOWS)
class FlinkProgramsRunTest {
    private static final Path PROGRAMS =
            Run.ROOT.resolve("conformance/src/test/resources/programs");

    static List<String> programs() throws IOException {
        List<String> names = new ArrayList<>();
        for (String group : List.of("time", "state", "restart")) {
            try (Stream<Path> files = Files.list(PROGRAMS.resolve(group))) {
                files.map(file -> group + "/" + file.getFileName())
                        .filter(name -> name.endsWith(".java"))
                        .sorted()
                        .forEach(names::add);
            }
        }
        return names;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("programs")
    void printsWhatFlinkPrintsUnchangedAndOnceMigrated(String name, @TempDir Path directory)
            throws Exception {
        String source = Files.readString(PROGRAMS.resolve(name));
        List<String> expected =
                Files.readAllLines(PROGRAMS.resolve(name.replace(".java", ".expected")));
        Launcher launcher = new Launcher(directory);
        Path unchanged = launcher.write("unchanged/" + name, source);
        Path migrated = launcher.write("migrated/" + name, source);

        Run migration = Run.of(directory, "migrate @migrated");
        assertThat(migration.err()).isEqualTo("1 file read, 1 rewritten, 0 left alone\n");
        assertThat(migrated).content().doesNotContain("org.apache.flink");

        FutureTask<Run> first = new FutureTask<>(() -> launcher.run("run unchanged/" + name));
        new Thread(first).start();
        for (Run run : List.of(launcher.run("run migrated/" + name), first.get())) {
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out().lines().sorted()).containsExactlyElementsOf(expected);
        }
        assertThat(unchanged).hasContent(source);
    }
}
