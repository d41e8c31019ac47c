package dev.tidemark.format.internal.scan;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The bytes of a file that may still be written. It never waits, and ends only once it is sealed.
 */
public final class TailBytes extends InputStream {
    private static final int OVERLAP_BYTES = 512;

    /** There is nothing more to read for now. */
    public static final class Starved extends IOException {
        private static final long serialVersionUID = 1L;

        @Override
        public synchronized Throwable fillInStackTrace() {
            return this;
        }
    }

    /** The file no longer holds what was read from it. */
    public static final class Truncated extends IOException {
        private static final long serialVersionUID = 1L;

        Truncated() {
            super("it was truncated while it was being read");
        }
    }

    private final RandomAccessFile file;
    private long position;
    private boolean sealed;

    /** The bytes just before the position. */
    private byte[] overlap = {};

    public TailBytes(Path path) throws IOException {
        try {
            this.file = new RandomAccessFile(path.toFile(), "r");
        } catch (FileNotFoundException e) {
            throw FileBytes.whyNotOpened(path, e);
        }
    }

    /** Says that the writer is done, so that the end of the file is the end of the input. */
    public void seal() {
        sealed = true;
    }

    public void rewind() {
        position = 0;
        overlap = new byte[0];
    }

    /** How many bytes are unread. */
    public long unread() throws IOException {
        return file.length() - position;
    }

    public boolean isGzip() throws IOException {
        file.seek(0);
        return file.read() == 0x1F && file.read() == 0x8B;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (overlap.length == 0) {
            skipHole();
        }
        file.seek(position);
        int count = file.read(into, offset, length);
        // Checked afterwards, since the file may have been truncated and have grown again.
        if (!stillHoldsOverlap()) {
            throw new Truncated();
        }
        if (count < 0) {
            if (sealed) {
                return -1;
            }
            throw new Starved();
        }
        position += count;
        int taken = Math.min(count, OVERLAP_BYTES);
        int kept = Math.min(overlap.length, OVERLAP_BYTES - taken);
        overlap = Arrays.copyOfRange(overlap, overlap.length - kept, overlap.length + taken);
        System.arraycopy(into, offset + count - taken, overlap, kept, taken);
        return count;
    }

    /** A writer that does not append goes on at its old offset after a truncation, behind zeros. */
    private void skipHole() throws IOException {
        byte[] block = new byte[8 << 10];
        long end = 0;
        int zeros;
        file.seek(0);
        do {
            int count = file.read(block);
            zeros = 0;
            while (zeros < count && block[zeros] == 0) {
                zeros++;
            }
            end += zeros;
        } while (zeros == block.length);
        // Up to three are the start of UTF-16 or UTF-32 text.
        position = end > 3 ? end : 0;
    }

    private boolean stillHoldsOverlap() throws IOException {
        byte[] present = new byte[overlap.length];
        file.seek(position - overlap.length);
        return overlap.length == 0
                || (file.read(present) == present.length && Arrays.equals(present, overlap));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
