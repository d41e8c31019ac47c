package dev.tidemark.engine.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.engine.codec.Allocation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any file gives a checkpoint or a clear refusal, in little memory. An input is the manifest and
 * the sections, each after a byte with its length. They get right checksums, so that they are read.
 */
class CheckpointFuzzTest {
    private static final long MAX_BYTES = 8 << 20;
    private static final List<byte[]> INTACT =
            CheckpointFile.encode(Checkpoints.of(1, true)).chunks();

    static Stream<byte[]> checkpoints() throws Exception {
        byte[] file = Checkpoints.joined(CheckpointFile.encode(Checkpoints.of(1, true)));
        Checkpoint checkpoint = read(file);
        long keys = checkpoint.operators().get(0).subtasks().get(0).sections().get("keys").size();
        ByteBuffer bytes = ByteBuffer.wrap(file).position(INTACT.get(0).length + Integer.BYTES + 1);
        ByteArrayOutputStream parts = new ByteArrayOutputStream();
        for (long length : new long[] {bytes.getLong(), keys, 0}) {
            bytes.getInt();
            byte[] part = new byte[(int) length];
            bytes.get(part);
            parts.write(part.length);
            parts.writeBytes(part);
        }
        assertThat(fileOf(parts.toByteArray())).isEqualTo(file);
        return Stream.of(parts.toByteArray(), file);
    }

    @MethodSource
    @FuzzTest
    void checkpoints(byte[] parts) {
        assertThat(Allocation.exceeds(MAX_BYTES, () -> readOrRefuse(fileOf(parts)))).isFalse();
        assertThat(Allocation.exceeds(MAX_BYTES, () -> readOrRefuse(parts))).isFalse();
    }

    private static byte[] fileOf(byte[] parts) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        addPart(INTACT.get(0), file);
        for (int next = 0; next < parts.length; ) {
            int end = Math.min(next + 1 + (parts[next] & 0xFF), parts.length);
            byte[] part = Arrays.copyOfRange(parts, next + 1, end);
            if (next == 0) {
                addPart(ByteBuffer.allocate(9).put((byte) 1).putLong(part.length).array(), file);
            }
            addPart(part, file);
            next = end;
        }
        return file.toByteArray();
    }

    private static void addPart(byte[] part, ByteArrayOutputStream file) {
        CRC32C checksum = new CRC32C();
        checksum.update(part);
        file.writeBytes(part);
        file.writeBytes(ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
    }

    private static Checkpoint read(byte[] file) throws IOException, DamagedException {
        return CheckpointFile.read(new ByteArrayInputStream(file), Path.of("fuzzed"));
    }

    private static void readOrRefuse(byte[] file) {
        try {
            byte[] again = Checkpoints.joined(CheckpointFile.encode(read(file)));
            assertThat(Checkpoints.joined(CheckpointFile.encode(read(again)))).isEqualTo(again);
        } catch (DamagedException | RestoreException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
