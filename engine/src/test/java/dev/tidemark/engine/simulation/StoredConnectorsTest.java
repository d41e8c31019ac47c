package dev.tidemark.engine.simulation;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.job.JobClient;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checkpoints of the built-in sources and sinks, which earlier versions wrote. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "The stored paths go through /proc/self/cwd.")
class StoredConnectorsTest {
    private static final Path STORED =
            Path.of(System.getProperty("tidemark.root", ".."), "engine/src/test/checkpoints");
    private static final Path HOME = StoredConnectors.HOME;
    private static final Path COMMITTED = HOME.resolve("committed");

    static Set<String> jobs() {
        return StoredConnectors.ALL.keySet();
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void sourceGoesOnWithExactlyWhatItHadNotEmitted(String job) throws Exception {
        if (!Files.exists(STORED.resolve(job))) {
            add(job);
        }
        for (int parallelism = 1; parallelism <= 3; parallelism++) {
            restore(job);

            start(job, parallelism).getJobExecutionResult().get();

            List<Long> all = new ArrayList<>(StoredConnectors.RESTORED);
            assertThat(all).isNotEmpty();
            assertThat(StoredConnectors.EMITTED).isNotEmpty();
            all.addAll(StoredConnectors.EMITTED);
            assertEachNumberOnce(all);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void textFilesAreCutBackToTheCheckpointAndGoOn(int parallelism) throws Exception {
        restore("text-files");
        Files.writeString(HOME.resolve("out/1"), "written after the checkpoint\n", APPEND);

        start("text-files", parallelism).getJobExecutionResult().get();

        List<String> lines = new ArrayList<>();
        for (int file = 1; file <= parallelism; file++) {
            lines.addAll(Files.readAllLines(HOME.resolve("out/" + file)));
        }
        assertEachNumberOnce(lines.stream().map(Long::valueOf).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void preparedTransactionsAreCommittedUnderTheirContexts(int parallelism) throws Exception {
        restore("transactions");
        Files.readAllLines(COMMITTED).forEach(n -> StoredConnectors.COMMITTED.add(Long.valueOf(n)));

        start("transactions", parallelism).getJobExecutionResult().get();

        assertEachNumberOnce(StoredConnectors.COMMITTED);
        assertThat(StoredConnectors.RECOVERED)
                .containsExactlyInAnyOrder(
                        "subtask 0 had 2 transactions", "subtask 1 had 2 transactions");
    }

    private static void assertEachNumberOnce(Collection<Long> numbers) {
        Set<Long> missing = new TreeSet<>(StoredConnectors.NUMBERS);
        List<Long> surplus = numbers.stream().filter(number -> !missing.remove(number)).toList();
        assertThat(missing).as("missing").isEmpty();
        assertThat(surplus).as("surplus").isEmpty();
    }

    private static JobClient start(String job, int parallelism) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(parallelism).enableCheckpointing(Duration.ofDays(1).toMillis());
        env.getCheckpointConfig().setCheckpointStorage(HOME.resolve("state").toString());
        env.setRestartStrategy(RestartStrategies.noRestart());
        StoredConnectors.build(job, env);
        return env.executeAsync(job);
    }

    private static void restore(String job) throws IOException {
        clear();
        StoredCheckpointsTest.copy(STORED.resolve(job), HOME);
    }

    private static void clear() throws IOException {
        delete(HOME);
        StoredConnectors.reset();
    }

    private static void add(String job) throws Exception {
        clear();
        StoredConnectors.slow = true;
        // Unless readFile is fused to the slow sink, it has read all by the time that it stops.
        JobClient running = start(job, job.equals("read-file") ? 1 : 2);
        while (StoredConnectors.EMITTED.size() < 200 && !running.getJobExecutionResult().isDone()) {
            Thread.sleep(1);
        }
        if (job.equals("transactions")) {
            // What the checkpoint at the start has released is not in the next one.
            Files.write(COMMITTED, StoredConnectors.COMMITTED.stream().map(n -> "" + n).toList());
        }
        running.stop().get();
        delete(HOME.resolve("in"));
        Files.delete(HOME.resolve("state/checkpoint-1.tidemark"));
        StoredCheckpointsTest.copy(HOME, STORED.resolve(job));
        throw new AssertionError("Added " + job + ". Check it in.");
    }

    private static void delete(Path directory) throws IOException {
        if (Files.exists(directory)) {
            try (Stream<Path> files = Files.walk(directory)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
