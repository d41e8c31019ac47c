package dev.tidemark.engine.store;

import static dev.tidemark.engine.store.Checkpoints.assertIntact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tidemark.engine.checkpoint.RestoreException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalDiskTest {
    private final Disk disk = new LocalDisk();

    @TempDir Path temp;

    /** Says whether it got the directory, and keeps it until it is killed or its parent ends. */
    static final class OtherProcess {
        private OtherProcess() {}

        public static void main(String[] args) throws IOException {
            try (CheckpointStore store =
                    CheckpointStore.open(new LocalDisk(), Path.of(args[0]), 1)) {
                System.out.println("locked " + store.highestId());
                System.in.readAllBytes();
            } catch (RestoreException e) {
                System.out.println("refused");
            }
        }
    }

    @Test
    void checkpointsArePrivateToTheirOwner() throws IOException {
        assumeTrue(temp.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path directory = temp.resolve("a/b");
        try (CheckpointStore store = CheckpointStore.open(disk, directory, 1)) {
            Path file = store.write(Checkpoints.of(1, true));

            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(directory)))
                    .isEqualTo("rwx------");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
            assertThat(assertIntact(CheckpointStore.read(disk, file))).isEqualTo(1);
        }
    }

    @Test
    void refusingASecondJobInThisJvmKeepsOtherProcessesOutToo() throws Exception {
        CheckpointStore first = CheckpointStore.open(disk, temp, 1);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> CheckpointStore.open(disk, temp.resolve("."), 1))
                    .isInstanceOf(RestoreException.class)
                    .hasMessageContaining("in use by another running job");
        }
        Process other = startOther();
        try {
            assertThat(other.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("refused");
        } finally {
            other.destroyForcibly().waitFor();
        }
        first.close();
        CheckpointStore.open(disk, temp, 1).close();
    }

    @Test
    void aKilledProcessLeavesNoLock() throws Exception {
        Process other = startOther();
        try {
            assertThat(other.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("locked 0");
            assertThatThrownBy(() -> CheckpointStore.open(disk, temp, 1))
                    .hasMessageContaining("in use");
        } finally {
            other.destroyForcibly().waitFor();
        }
        try (CheckpointStore store = CheckpointStore.open(disk, temp, 1)) {
            assertThat(store.newest()).isNull();
        }
    }

    @Test
    void aFileInThePlaceOfTheDirectoryIsNamed() throws IOException {
        Path file = Files.createFile(temp.resolve("file"));
        assertThatThrownBy(() -> CheckpointStore.open(disk, file.resolve("below"), 1))
                .hasMessageContaining(file + " is not a directory");
    }

    private Process startOther() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        OtherProcess.class.getName(),
                        temp.toString())
                .start();
    }
}
