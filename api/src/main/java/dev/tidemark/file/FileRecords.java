package dev.tidemark.file;

import dev.tidemark.config.Configuration;
import dev.tidemark.internal.BadInputException;
import dev.tidemark.internal.source.FileFingerprint;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file of a {@link FileSource} through its format. Its position is {@code RECORDS OFFSET
 * SKIP FINGERPRINT}: how many it has emitted, a {@link CheckpointedPosition}, and the fingerprint
 * of the stored bytes that the format has taken.
 */
final class FileRecords<T> implements PartitionReader<T> {
    private final File file;
    private final StreamFormat<T> format;
    private final LocalFileStream stored;
    private FSDataInputStream stream;
    private StreamFormat.@Nullable Reader<T> reader;
    private long records;
    private long startOffset = CheckpointedPosition.NO_OFFSET;
    private long recordsBeforeStart;
    private String fingerprint = FileFingerprint.OF_NOTHING;

    FileRecords(File file, StreamFormat<T> format) throws IOException {
        this.file = file;
        this.format = format;
        this.stored = new LocalFileStream(file);
        this.stream = stored;
    }

    static <T> FileRecords<T> resume(File file, StreamFormat<T> format, String position)
            throws IOException {
        String[] parts = position.split(" ", -1);
        FileFingerprint.requireUnchanged(file.toPath(), fingerprintIn(position));
        long emitted = Long.parseLong(parts[0]);
        FileRecords<T> resumed = new FileRecords<>(file, format);
        resumed.startOffset = Long.parseLong(parts[1]);
        resumed.recordsBeforeStart = emitted - Long.parseLong(parts[2]);
        resumed.fingerprint = fingerprintIn(position);
        try {
            resumed.skipTo(emitted);
        } catch (IOException e) {
            resumed.close();
            throw e;
        }
        return resumed;
    }

    static String fingerprintIn(String position) {
        return position.substring(position.lastIndexOf(' ') + 1);
    }

    private void skipTo(long emitted) throws IOException {
        for (records = recordsBeforeStart; records < emitted; records++) {
            if (next() == null) {
                throw FileFingerprint.fewerRecords(file.toPath(), emitted);
            }
        }
    }

    @Override
    public ReadStatus read(SourceOutput<T> output) throws IOException {
        T record = next();
        if (record == null) {
            return ReadStatus.END_OF_INPUT;
        }
        records++;
        output.collect(record);
        return ReadStatus.MORE_AVAILABLE;
    }

    @Override
    public String position() throws IOException {
        CheckpointedPosition at = reader == null ? null : reader.getCheckpointedPosition();
        if (at == null) {
            at = new CheckpointedPosition(startOffset, records - recordsBeforeStart);
        }
        fingerprint = stored.fingerprintOfRead(fingerprint);
        return records
                + " "
                + at.getOffset()
                + " "
                + at.getRecordsAfterOffset()
                + " "
                + fingerprint;
    }

    @Override
    public void onTimestampFailure(RuntimeException failure) {
        throw new UncheckedIOException(
                BadInputException.unlessOutage(
                        "Cannot read record "
                                + records
                                + " of "
                                + file
                                + ": the timestamp assigner threw "
                                + failure,
                        failure));
    }

    private @Nullable T next() throws IOException {
        try {
            if (reader == null) {
                reader = createReader();
            }
            return reader.read();
        } catch (IOException | RuntimeException e) {
            throw BadInputException.unlessOutage(
                    "Cannot read record " + (records + 1) + " of " + file + ": " + e, e);
        }
    }

    private StreamFormat.Reader<T> createReader() throws IOException {
        Path path = Path.fromLocalFile(file);
        if (DecompressedStream.isCompressed(path)) {
            stream = DecompressedStream.of(path, stream);
        }
        long length = file.length();
        return startOffset == CheckpointedPosition.NO_OFFSET
                ? format.createReader(new Configuration(), stream, length, length)
                : format.restoreReader(new Configuration(), stream, startOffset, length, length);
    }

    @Override
    public void close() throws IOException {
        try {
            if (reader != null) {
                reader.close();
            }
        } finally {
            stream.close();
        }
    }
}
