package dev.tidemark.engine.store;

import static dev.tidemark.engine.store.Checkpoints.assertIntact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.RestoreException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class CheckpointStoreTest {
    private static final Path DIRECTORY = Path.of("/checkpoints");

    private final SimulatedDisk disk = new SimulatedDisk(1);

    @Test
    void everyFlippedBitAndEveryCutIsNoticed() throws IOException {
        Path file = write(true, true);
        byte[] intact = disk.contentsOf(file);
        List<byte[]> damaged = new ArrayList<>(List.of(Arrays.copyOf(intact, intact.length + 1)));
        for (int i = 0; i < intact.length; i++) {
            damaged.add(Arrays.copyOf(intact, i));
            for (int bit = 0; bit < 8; bit++) {
                byte[] flipped = intact.clone();
                flipped[i] = (byte) (flipped[i] ^ (1 << bit));
                damaged.add(flipped);
            }
        }
        for (byte[] contents : damaged) {
            disk.overwrite(file, contents);
            assertThatThrownBy(this::newest)
                    .isInstanceOf(RestoreException.class)
                    .hasMessageContainingAll(file + " is damaged", "'clicks'", "write it twice");
        }
    }

    @Test
    void aJobThatReleasesNoOutputGoesBackPastDamage() throws IOException {
        damageEnd(write(false, false));
        try (CheckpointStore store = CheckpointStore.open(disk, DIRECTORY, 2)) {
            assertThat(assertIntact(store.newest())).isEqualTo(1);
            assertThat(store.highestId()).isEqualTo(2);
            store.write(Checkpoints.of(3, false));
        }
        assertThat(disk.list(DIRECTORY))
                .containsExactlyInAnyOrder(
                        "tidemark.lock", "checkpoint-1.tidemark", "checkpoint-3.tidemark");
    }

    @Test
    void aDamagedCheckpointThatReleasedOutputIsNotPassedOver() throws IOException {
        damageEnd(write(false, true));
        assertThatThrownBy(this::newest).hasMessageContaining("write it twice");
    }

    @Test
    void aJobNeverStartsEmptyBecauseOfDamage() throws IOException {
        damageEnd(write(false));
        assertThatThrownBy(this::newest).hasMessageContaining("There is no earlier one");
    }

    @Test
    void aNewerFormatIsRefusedAndIsNoDamage() throws IOException {
        Path file = write(false, false);
        ByteBuffer bytes = ByteBuffer.wrap(disk.contentsOf(file)).putInt(8, 2);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array(), 0, 12);
        disk.overwrite(file, bytes.putInt(12, (int) checksum.getValue()).array());

        assertThatThrownBy(this::newest)
                .isInstanceOf(RestoreException.class)
                .hasMessageContaining(file + " has format 2");
    }

    @Test
    void onlyOldAndHalfWrittenCheckpointsAreDeleted() throws IOException {
        Path savepoint = CheckpointStore.writeSavepoint(disk, DIRECTORY, Checkpoints.of(1, false));
        List<String> others =
                List.of(
                        "notes.txt",
                        "checkpoint-1",
                        "checkpoint-01.tidemark",
                        "checkpoint-.tidemark",
                        "checkpoint-1.tidemark.bak",
                        "x.tmp");
        others.forEach(name -> disk.overwrite(DIRECTORY.resolve(name), new byte[3]));
        disk.overwrite(DIRECTORY.resolve("checkpoint-8.tidemark.tmp"), new byte[3]);

        write(false, false, false);

        List<String> expected = new ArrayList<>(others);
        expected.addAll(
                List.of("tidemark.lock", "checkpoint-10.tidemark", "checkpoint-11.tidemark"));
        expected.add(savepoint.getFileName().toString());
        assertThat(disk.list(DIRECTORY)).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(assertIntact(CheckpointStore.read(disk, DIRECTORY))).isEqualTo(11);
    }

    @Test
    void aSavepointReplacesNoneAndIsNeverGuessed() throws IOException {
        Path first = CheckpointStore.writeSavepoint(disk, DIRECTORY, Checkpoints.of(5, false));
        assertThat(assertIntact(CheckpointStore.read(disk, DIRECTORY))).isEqualTo(5);

        Path second = CheckpointStore.writeSavepoint(disk, DIRECTORY, Checkpoints.of(5, true));

        assertThat(CheckpointStore.read(disk, first).releasesOutput()).isFalse();
        assertThat(CheckpointStore.read(disk, second).releasesOutput()).isTrue();
        assertThatThrownBy(() -> CheckpointStore.read(disk, DIRECTORY))
                .hasMessageContainingAll("several savepoints", second.getFileName().toString());
    }

    @Test
    void startingFromWhatIsNoCheckpointSaysSo() throws IOException {
        disk.createDirectory(DIRECTORY);
        Path file = DIRECTORY.resolve("a.csv");
        assertThatThrownBy(() -> CheckpointStore.read(disk, file))
                .hasMessageContaining(file + " does not exist");
        disk.overwrite(file, new byte[100]);
        assertThatThrownBy(() -> CheckpointStore.read(disk, file))
                .hasMessageContaining("does not begin as a Tidemark checkpoint");
        assertThatThrownBy(() -> CheckpointStore.read(disk, DIRECTORY))
                .hasMessageContaining("holds no checkpoint");
    }

    @Test
    void readsTheFileThatFormat1Wrote() throws IOException {
        disk.createDirectory(DIRECTORY);
        try (InputStream fixture = getClass().getResourceAsStream("format-1.tidemark")) {
            disk.overwrite(
                    DIRECTORY.resolve("checkpoint-7.tidemark"),
                    Objects.requireNonNull(fixture).readAllBytes());
        }
        assertThat(assertIntact(newest())).isEqualTo(7);
    }

    /** Writes one checkpoint for each flag, and returns the last. */
    private Path write(boolean... releasesOutput) throws IOException {
        Path file = DIRECTORY;
        try (CheckpointStore store = CheckpointStore.open(disk, DIRECTORY, 2)) {
            for (boolean releases : releasesOutput) {
                file = store.write(Checkpoints.of(store.highestId() + 1, releases));
            }
        }
        return file;
    }

    private void damageEnd(Path file) {
        byte[] contents = disk.contentsOf(file);
        disk.overwrite(file, Arrays.copyOf(contents, contents.length - 1));
    }

    private @Nullable Checkpoint newest() throws IOException {
        try (CheckpointStore store = CheckpointStore.open(disk, DIRECTORY, 2)) {
            return store.newest();
        }
    }
}
