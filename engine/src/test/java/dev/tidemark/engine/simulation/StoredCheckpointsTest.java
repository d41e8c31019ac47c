package dev.tidemark.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.store.CheckpointStore;
import dev.tidemark.engine.store.LocalDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checkpoints that earlier versions wrote: see the README beside them. */
class StoredCheckpointsTest {
    private static final Path STORED =
            Path.of(System.getProperty("tidemark.root", ".."), "engine/src/test/checkpoints");

    @TempDir Path directory;

    static Set<String> jobs() {
        return StoredJobs.ALL.keySet();
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void jobResumesAtAnyParallelismAndEndsAsIfUndisturbed(String job) throws Exception {
        if (!Files.exists(STORED.resolve(job))) {
            add(job);
        }
        List<String> undisturbed =
                new StoredRun(StoredJobs.ALL.get(job), directory.resolve("whole"), 2).finish();
        assertThat(undisturbed).hasSizeGreaterThan(3);

        for (int parallelism = 1; parallelism <= 3; parallelism++) {
            StoredRun run = resume(job, StoredJobs.ALL.get(job), parallelism);

            assertThat(run.finish()).as("at %d", parallelism).isEqualTo(undisturbed);
            assertThat(StoredInput.current().opened).as("partitions read afresh").isZero();
        }
    }

    @Test
    void partialResultsThatWaitedAreRefusedByAFunctionThatIsNoLongerCombinable() {
        assertThatThrownBy(
                        () ->
                                resume("tumbling-combinable", StoredJobs.ALL.get("tumbling"), 2)
                                        .finish())
                .hasMessageContainingAll("Cannot restore", "partial results", "Combinable");
    }

    @Test
    void betweenThemTheyHaveEveryKindOfSection() throws IOException {
        Set<String> kinds = new TreeSet<>();
        for (String job : jobs()) {
            Checkpoint checkpoint =
                    CheckpointStore.read(new LocalDisk(), STORED.resolve(job + "/state"));
            checkpoint.operators().stream()
                    .flatMap(operator -> operator.subtasks().stream())
                    .flatMap(subtask -> subtask.sections().keySet().stream())
                    .forEach(name -> kinds.add(name.replaceAll("([:/]).*", "$1")));
        }
        String manual = Files.readString(STORED.resolve("../../../../docs/checkpoint-format.md"));
        Set<String> documented = new TreeSet<>();
        boolean inTableOfSections = false;
        for (String line :
                manual.substring(manual.indexOf("## What each operator")).lines().toList()) {
            if (inTableOfSections && line.startsWith("| `")) {
                for (String name : line.split("\\|", -1)[1].split(",", -1)) {
                    documented.add(name.strip().replaceAll("`|NAME|N`", ""));
                }
            }
            inTableOfSections =
                    line.startsWith("| section |") || (inTableOfSections && line.startsWith("|"));
        }
        assertThat(kinds).isEqualTo(documented);
    }

    private StoredRun resume(String stored, StoredJobs.Steps job, int parallelism)
            throws Exception {
        Path home = directory.resolve("resumed-" + parallelism);
        copy(STORED.resolve(stored), home);
        return new StoredRun(job, home, parallelism);
    }

    private void add(String job) throws Exception {
        // A file sink stores its directory, whose name must say nothing of whoever ran this.
        Path home = Path.of("/tmp/tidemark-example", job);
        StoredRun run = new StoredRun(StoredJobs.ALL.get(job), home, 2);
        run.checkpointAtPause();
        copy(home, STORED.resolve(job));
        Files.delete(STORED.resolve(job + "/state/checkpoint-1.tidemark"));
        run.finish();
        throw new AssertionError("Added " + job + ". Check it in, and delete " + home.getParent());
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.endsWith("tidemark.lock")) {
                    Path copy = to.resolve(from.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
    }
}
