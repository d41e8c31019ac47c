package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a kill left of {@code tidemark window} in an earlier version. */
class StoredCheckpointTest {
    private static final Path STORED =
            Run.ROOT.resolve("engine/src/test/checkpoints/window-command");
    private static final String JOB =
            "window in --time t --key k --tumble 10m --out-of-order 1s --allowed-lateness 1m"
                    + " --agg count,sum:v,avg:v,min:v,first:v,distinct:k";

    @TempDir Path directory;

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theCommandGoesOnAndEndsAsIfUndisturbed(int parallelism) throws Exception {
        writeInput();
        try (Stream<Path> files = Files.walk(STORED)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, directory.resolve(STORED.relativize(file)));
            }
        }
        Run undisturbed =
                Run.of(
                        directory,
                        JOB.replace(" in ", " @in ") + " --output @o1 --late @l1 --rejects @r1");

        // In a process of its own, since the checkpoint has its paths as they were given.
        Run resumed =
                new Launcher(directory)
                        .run(
                                JOB
                                        + " --output o2 --late l2 --rejects r2 --checkpoint state --parallelism "
                                        + parallelism);

        assertThat(resumed.err())
                .contains("resumes")
                .endsWith(undisturbed.err().replaceAll("\\b([lr])1\\b", "$12"));
        for (String kind : List.of("o", "l", "r")) {
            assertThat(Files.readString(directory.resolve(kind + 2)))
                    .isEqualTo(
                            Files.readString(directory.resolve(kind + 1))
                                    .replace(directory + "/", ""));
        }
    }

    /** The checkpoint has checksums of this, so it must never change. */
    private void writeInput() throws IOException {
        Path in = Files.createDirectory(directory.resolve("in"));
        for (int file = 0; file < 3; file++) {
            StringBuilder text = new StringBuilder("t,k,v\n");
            for (int i = 0; i < (file == 0 ? 10 : 100_000); i++) {
                long time =
                        1_700_000_000_000L + 50L * i - (i % 9000 == 8999 ? 900_000 : i * 37 % 900);
                text.append(time).append(",k").append((i + file) % 2).append(',');
                text.append(i % 20_000 == 5 ? "x" : i % 97 + ".5").append('\n');
            }
            Files.writeString(in.resolve(file + ".csv"), text);
        }
    }
}
