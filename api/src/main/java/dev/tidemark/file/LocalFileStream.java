package dev.tidemark.file;

import dev.tidemark.internal.Incurable;
import dev.tidemark.internal.source.FileFingerprint;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystemException;

/** The bytes of a local file as they are stored. */
final class LocalFileStream extends FSDataInputStream {

    private final File file;
    private final FileInputStream in;

    LocalFileStream(File file) throws IOException {
        this.file = file;
        this.in = open(file);
    }

    private static FileInputStream open(File file) throws FileNotFoundException {
        try {
            return new FileInputStream(file);
        } catch (FileNotFoundException e) {
            // A file that is there and readable may have failed for want of handles, which passes.
            throw file.canRead() ? e : Incurable.mark(e);
        }
    }

    /** The fingerprint of the bytes that were read, given that of fewer or as many. */
    String fingerprintOfRead(String earlier) throws IOException {
        // A format may close its stream as soon as it has read it all.
        if (!in.getChannel().isOpen()) {
            return FileFingerprint.lengthOf(earlier) >= file.length()
                    ? earlier
                    : FileFingerprint.of(file.toPath(), file.length());
        }
        return FileFingerprint.lengthOf(earlier) >= getPos()
                ? earlier
                : FileFingerprint.of(in.getChannel(), getPos());
    }

    @Override
    public void seek(long desired) throws IOException {
        in.getChannel().position(desired);
    }

    @Override
    public long getPos() throws IOException {
        return in.getChannel().position();
    }

    @Override
    public int read() throws IOException {
        try {
            return in.read();
        } catch (IOException e) {
            throw ofTheDisk(e);
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            return in.read(buffer, offset, length);
        } catch (IOException e) {
            throw ofTheDisk(e);
        }
    }

    @Override
    public long skip(long count) throws IOException {
        return in.skip(count);
    }

    @Override
    public int available() throws IOException {
        return in.available();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** A plain IOException would be taken for a format's verdict on a record. */
    private IOException ofTheDisk(IOException cause) {
        IOException failure = new FileSystemException(file.getPath(), null, cause.getMessage());
        failure.initCause(cause);
        return failure;
    }
}
