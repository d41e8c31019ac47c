package dev.tidemark.engine.store;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.engine.checkpoint.SavedOperator;
import dev.tidemark.engine.checkpoint.SavedSubtask;
import dev.tidemark.engine.codec.Bytes;
import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/**
 * The bytes of a checkpoint, as docs/checkpoint-format.md gives them: a row of parts, each followed
 * by its checksum. A part's length comes from one before it, so no length is trusted unchecked.
 */
final class CheckpointFile {
    private static final int VERSION = 1;
    private static final byte[] MAGIC = "TIDEMARK".getBytes(StandardCharsets.US_ASCII);
    private static final int PREAMBLE_BYTES = MAGIC.length + Integer.BYTES;
    private static final int HEADER_BYTES = 1 + Long.BYTES;
    private static final int CHUNK_BYTES = 256 * 1024;

    private final InputStream file;
    private long offset;
    private boolean releasesOutput;

    private CheckpointFile(InputStream file) {
        this.file = file;
    }

    /** Shares the sections' chunks with the result. */
    static Bytes encode(Checkpoint checkpoint) {
        List<Bytes> sections = new ArrayList<>();
        Bytes manifest = manifestOf(checkpoint, sections);
        List<byte[]> chunks = new ArrayList<>();
        addPart(
                List.of(ByteBuffer.allocate(PREAMBLE_BYTES).put(MAGIC).putInt(VERSION).array()),
                chunks);
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
        header.put((byte) (checkpoint.releasesOutput() ? 1 : 0)).putLong(manifest.size());
        addPart(List.of(header.array()), chunks);
        addPart(manifest.chunks(), chunks);
        for (Bytes section : sections) {
            addPart(section.chunks(), chunks);
        }
        return new Bytes(chunks);
    }

    static Checkpoint read(Disk disk, Path path) throws IOException, DamagedException {
        try (InputStream stream = disk.read(path)) {
            return read(stream, path);
        }
    }

    static Checkpoint read(InputStream stream, Path path) throws IOException, DamagedException {
        CheckpointFile file = new CheckpointFile(stream);
        file.readPreamble(path);
        ByteBuffer header = ByteBuffer.wrap(file.readPart(HEADER_BYTES).chunks().get(0));
        file.releasesOutput = header.get() != 0;
        Bytes manifest = file.readPart(header.getLong());
        Checkpoint checkpoint =
                file.readCheckpoint(new ValueInput(manifest, ClassLoader.getPlatformClassLoader()));
        if (stream.read() >= 0) {
            throw file.damaged("it goes on after its end, at byte " + file.offset);
        }
        return checkpoint;
    }

    private static Bytes manifestOf(Checkpoint checkpoint, List<Bytes> sections) {
        ValueOutput out = new ValueOutput();
        out.writeLong(checkpoint.id());
        out.writeLong(checkpoint.timestamp());
        out.writeString(checkpoint.jobName());
        out.writeString(checkpoint.stage().name());
        writeStrings(checkpoint.facts(), out);
        out.writeInt(checkpoint.operators().size());
        for (SavedOperator operator : checkpoint.operators()) {
            out.writeString(operator.id());
            out.writeString(operator.name());
            out.writeInt(operator.subtasks().size());
            for (SavedSubtask subtask : operator.subtasks()) {
                out.writeLong(subtask.watermark());
                out.writeBoolean(subtask.finished());
                writeStrings(subtask.settings(), out);
                out.writeInt(subtask.sections().size());
                for (Map.Entry<String, Bytes> section :
                        new TreeMap<>(subtask.sections()).entrySet()) {
                    out.writeString(section.getKey());
                    out.writeLong(section.getValue().size());
                    sections.add(section.getValue());
                }
            }
        }
        return out.toBytes();
    }

    private static void writeStrings(Map<String, String> strings, ValueOutput out) {
        out.writeInt(strings.size());
        for (Map.Entry<String, String> entry : new TreeMap<>(strings).entrySet()) {
            out.writeString(entry.getKey());
            out.writeString(entry.getValue());
        }
    }

    private static void addPart(List<byte[]> part, List<byte[]> chunks) {
        chunks.addAll(part);
        chunks.add(checksumOf(part));
    }

    private static byte[] checksumOf(List<byte[]> part) {
        CRC32C checksum = new CRC32C();
        for (byte[] chunk : part) {
            checksum.update(chunk);
        }
        return ByteBuffer.allocate(Integer.BYTES).putInt((int) checksum.getValue()).array();
    }

    private void readPreamble(Path path) throws IOException, DamagedException {
        byte[] preamble = readExactly(PREAMBLE_BYTES);
        if (!Arrays.equals(preamble, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw damaged("it does not begin as a Tidemark checkpoint does");
        }
        verify(List.of(preamble), 0);
        int version = ByteBuffer.wrap(preamble).getInt(MAGIC.length);
        if (version != VERSION) {
            throw new RestoreException(
                    "The checkpoint "
                            + path
                            + " has format "
                            + version
                            + ", and this version of Tidemark reads format "
                            + VERSION
                            + ". Run the job with the version that wrote it, or a later one.");
        }
    }

    private Checkpoint readCheckpoint(ValueInput in) throws IOException, DamagedException {
        long id = in.readLong();
        long timestamp = in.readLong();
        String jobName = in.readString();
        Checkpoint.Stage stage = stageNamed(in.readString());
        Map<String, String> facts = readStrings(in);
        List<SavedOperator> operators = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            operators.add(new SavedOperator(in.readString(), in.readString(), readSubtasks(in)));
        }
        return new Checkpoint(id, timestamp, jobName, stage, releasesOutput, facts, operators);
    }

    private Checkpoint.Stage stageNamed(String name) throws DamagedException {
        for (Checkpoint.Stage stage : Checkpoint.Stage.values()) {
            if (stage.name().equals(name)) {
                return stage;
            }
        }
        throw damaged("it does not say how far the job had got");
    }

    private List<SavedSubtask> readSubtasks(ValueInput in) throws IOException, DamagedException {
        List<SavedSubtask> subtasks = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            subtasks.add(
                    new SavedSubtask(
                            in.readLong(), in.readBoolean(), readStrings(in), readSections(in)));
        }
        return subtasks;
    }

    private Map<String, Bytes> readSections(ValueInput in) throws IOException, DamagedException {
        Map<String, Bytes> sections = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            sections.put(in.readString(), readPart(in.readLong()));
        }
        return sections;
    }

    private static Map<String, String> readStrings(ValueInput in) {
        Map<String, String> strings = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            strings.put(in.readString(), in.readString());
        }
        return strings;
    }

    private Bytes readPart(long length) throws IOException, DamagedException {
        if (length < 0) {
            throw damaged("the part at byte " + offset + " has a negative length");
        }
        long start = offset;
        List<byte[]> chunks = new ArrayList<>();
        for (long rest = length; rest > 0; rest -= CHUNK_BYTES) {
            chunks.add(readExactly((int) Math.min(rest, CHUNK_BYTES)));
        }
        verify(chunks, start);
        return new Bytes(chunks);
    }

    private void verify(List<byte[]> part, long start) throws IOException, DamagedException {
        if (!Arrays.equals(checksumOf(part), readExactly(Integer.BYTES))) {
            throw damaged("the checksum of bytes " + start + " to " + offset + " is wrong");
        }
    }

    private byte[] readExactly(int count) throws IOException, DamagedException {
        byte[] bytes = new byte[count];
        int read = file.readNBytes(bytes, 0, count);
        offset += read;
        if (read < count) {
            throw damaged("it ends too early, after " + offset + " bytes");
        }
        return bytes;
    }

    private DamagedException damaged(String symptom) {
        return new DamagedException(symptom, releasesOutput);
    }
}
