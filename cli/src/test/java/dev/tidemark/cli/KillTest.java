package dev.tidemark.cli;

import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Kills real processes with SIGKILL. {@code bin/kill-test} runs this with many more kills. */
@DisabledOnOs(OS.WINDOWS)
// Each process has its own limit, and this one must allow for any number of them.
@Timeout(value = 1, unit = TimeUnit.DAYS)
class KillTest {
    private static final int KILLS = Integer.getInteger("tidemark.kill.count", 10);
    private static final long SEED = Long.getLong("tidemark.kill.seed", 1);
    private static final int A_FIFTH = Math.max(1, KILLS / 5);

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path directory;

    @Test
    void killsChangeNoByteOfTheCommandsFilesAndNoCount() throws Exception {
        kill("window, file to file", KILLS - 3 * A_FIFTH, KilledWindows::ofFiles);
    }

    @Test
    void killsChangeNoCommittedRowOfATopic() throws Exception {
        kill("window, Kafka to Kafka", 2 * A_FIFTH, KilledWindows::ofTopics);
    }

    @Test
    void killsChangeNoLineOfAFileSink() throws Exception {
        kill("run, FileSource to FileSink", A_FIFTH, KilledJavaJob::new);
    }

    private void kill(String route, int count, KilledJob.Maker jobs) throws Exception {
        Killer killer = new Killer(directory, new Random(SEED + route.hashCode()), count);
        try {
            killer.run(jobs);
        } catch (AssertionError | Exception failure) {
            throw new AssertionError(
                    "%s, seed %d, in %s:%n%s%n%s"
                            .formatted(route, SEED, directory, killer.history(), failure),
                    failure);
        }
        System.out.println(route + ", seed " + SEED + ": " + killer.describe());
    }
}
