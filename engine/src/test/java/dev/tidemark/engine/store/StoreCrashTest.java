package dev.tidemark.engine.store;

import static dev.tidemark.engine.store.Checkpoints.assertIntact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.codec.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Whatever a store has once handed out or confirmed, no crash takes back. */
class StoreCrashTest {
    private static final Path DIRECTORY = Path.of("/var/jobs/clicks");

    /** The highest id on which output may have been released. */
    private long confirmed;

    @Test
    void noCrashAtAnyStepLosesAConfirmedCheckpoint() throws IOException {
        long steps = stepsOfOneRun();
        for (long step = 0; step < steps; step++) {
            for (int seed = 0; seed < 12; seed++) {
                SimulatedDisk disk = new SimulatedDisk(step * 100 + seed);
                confirmed = 0;
                disk.crashAfter(step);
                assertThatThrownBy(() -> run(disk, 3)).isInstanceOf(SimulatedDisk.Crash.class);
                if (seed % 2 == 0) {
                    // What the killed process left unsynced is found, used, and then put to the
                    // test.
                    disk.kill();
                    run(disk, seed % 4 / 2);
                }
                disk.powerCut();
                assertNothingIsLost(disk);
            }
        }
    }

    @Test
    void noFailureAtAnyStepHarmsAnEarlierCheckpoint() throws IOException {
        long steps = stepsOfOneRun();
        for (long step = 0; step < steps; step++) {
            for (int seed = 0; seed < 4; seed++) {
                SimulatedDisk disk = new SimulatedDisk(step * 100 + seed);
                confirmed = 0;
                disk.failAfter(step);
                try {
                    run(disk, 3);
                } catch (IOException e) {
                    assertThat(e).hasMessageContaining(DIRECTORY + ": Input/output error");
                    run(disk, 0);
                }
                disk.powerCut();
                assertNothingIsLost(disk);
            }
        }
    }

    @Test
    void longLivesOfCrashesAndFailedSyncsLoseNothing() throws IOException {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            SimulatedDisk disk = new SimulatedDisk(seed);
            confirmed = 0;
            disk.failSyncs(0.15);
            for (int life = 0; life < 15; life++) {
                disk.crashAfter(random.nextInt(30));
                assertThatThrownBy(() -> run(disk, 100))
                        .isInstanceOfAny(SimulatedDisk.Crash.class, IOException.class);
                if (random.nextBoolean()) {
                    disk.kill();
                } else {
                    disk.powerCut();
                }
            }
            disk.failSyncs(0);
            assertNothingIsLost(disk);
        }
    }

    @Test
    void aConfirmedSavepointSurvivesAPowerCut() throws IOException {
        for (int seed = 0; seed < 20; seed++) {
            SimulatedDisk disk = new SimulatedDisk(seed);
            Path file = CheckpointStore.writeSavepoint(disk, DIRECTORY, Checkpoints.of(4, true));
            disk.powerCut();
            assertThat(assertIntact(CheckpointStore.read(disk, file))).isEqualTo(4);
        }
    }

    @Test
    void aFullDiskFailsOneCheckpointAndGivesItsSpaceBack() throws IOException {
        SimulatedDisk disk = new SimulatedDisk(1);
        try (CheckpointStore store = CheckpointStore.open(disk, DIRECTORY, 1)) {
            store.write(Checkpoints.of(1, true));
            long used = disk.usedBytes();
            disk.setCapacity(used + 50);

            assertThatThrownBy(() -> store.write(Checkpoints.of(2, true)))
                    .hasMessageContaining("checkpoint 2 to " + DIRECTORY + ": No space left");
            assertThat(disk.usedBytes()).isEqualTo(used);
            assertThat(assertIntact(store.newest())).isEqualTo(1);

            disk.setCapacity(Long.MAX_VALUE);
            store.write(Checkpoints.of(3, true));
            assertThat(assertIntact(store.newest())).isEqualTo(3);
        }
    }

    @Test
    void theSimulatedDiskDoesLoseAndTearWhatIsNotSynced() throws IOException {
        Set<String> outcomes = new HashSet<>();
        byte[] contents = {1, 2, 3, 4, 5, 6, 7, 8};
        Path file = Path.of("/file");
        for (int seed = 0; seed < 50; seed++) {
            SimulatedDisk disk = new SimulatedDisk(seed);
            disk.failSyncs(1);
            assertThatThrownBy(() -> disk.writeAndSync(file, new Bytes(List.of(contents))))
                    .isInstanceOf(IOException.class);
            disk.powerCut();
            if (disk.list(Path.of("/")).isEmpty()) {
                outcomes.add("lost");
            } else {
                outcomes.add(Arrays.equals(disk.contentsOf(file), contents) ? "whole" : "torn");
            }
        }
        assertThat(outcomes).containsExactlyInAnyOrder("lost", "whole", "torn");
    }

    private long stepsOfOneRun() throws IOException {
        SimulatedDisk disk = new SimulatedDisk(0);
        run(disk, 3);
        return disk.steps();
    }

    private void run(SimulatedDisk disk, int checkpoints) throws IOException {
        try (CheckpointStore store = CheckpointStore.open(disk, DIRECTORY, 1)) {
            Checkpoint newest = store.newest();
            long found = newest == null ? 0 : assertIntact(newest);
            assertThat(found).isGreaterThanOrEqualTo(confirmed);
            confirmed = found;
            for (int i = 0; i < checkpoints; i++) {
                store.write(Checkpoints.of(store.highestId() + 1, true));
                confirmed = store.highestId();
            }
        }
    }

    private void assertNothingIsLost(SimulatedDisk disk) throws IOException {
        run(disk, 1);
        assertThat(disk.list(DIRECTORY))
                .containsExactlyInAnyOrder(
                        "tidemark.lock", "checkpoint-" + confirmed + ".tidemark");
    }
}
