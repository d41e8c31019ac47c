package dev.tidemark.file.sink;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;

/** The file that a bucket is writing. */
final class PartFile<B> implements PartFileInfo<B> {
    private final B bucket;
    private final HiddenFile hidden;
    private final long createdAt;
    private final FileOutputStream file;
    private final Rows rows;
    private long updatedAt;

    PartFile(B bucket, HiddenFile hidden, long now) throws IOException {
        this.bucket = bucket;
        this.hidden = hidden;
        this.createdAt = now;
        Files.createDirectories(hidden.path().getParent());
        // Unlike a channel, this stream survives the interrupt that stops a job.
        this.file = new FileOutputStream(hidden.path().toFile());
        this.rows = new Rows(new BufferedOutputStream(file));
    }

    /** The stream for a record that is written at this time. */
    OutputStream streamAt(long now) {
        updatedAt = now;
        return rows;
    }

    HiddenFile hidden() {
        return hidden;
    }

    void flush() throws IOException {
        rows.flush();
    }

    /** Puts all rows on the disk, so that no crash can leave a visible file incomplete. */
    void sync() throws IOException {
        rows.flush();
        file.getFD().sync();
    }

    void close() throws IOException {
        try (file) {
            sync();
        }
    }

    @Override
    public B getBucketId() {
        return bucket;
    }

    @Override
    public long getCreationTime() {
        return createdAt;
    }

    @Override
    public long getSize() {
        return rows.bytes;
    }

    @Override
    public long getLastUpdateTime() {
        return updatedAt;
    }

    /** Counts bytes, and ignores {@code close}, which JSON libraries call after each value. */
    private static final class Rows extends OutputStream {
        private final OutputStream out;
        private long bytes;

        Rows(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int value) throws IOException {
            out.write(value);
            bytes++;
        }

        @Override
        public void write(byte[] values, int offset, int length) throws IOException {
            out.write(values, offset, length);
            bytes += length;
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }
    }
}
