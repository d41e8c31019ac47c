package dev.tidemark.format.internal.scan;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
    public static sealed class Truncated extends IOException {
        private static final long serialVersionUID = 1L;

        Truncated() {
            super("it was truncated while it was being read");
        }
    }

    /** The file was released, and cannot be found again. */
    public static final class Gone extends Truncated {
        private static final long serialVersionUID = 1L;
    }

    /** Decides when the file is held open. */
    public interface Keeper {
        /** Says that bytes were read. */
        void onUse() throws IOException;

        /** Has a released file reopened, or throws {@link Starved} or {@link Gone}. */
        void reopen() throws IOException;
    }

    private final @Nullable Keeper keeper;
    private @Nullable RandomAccessFile handle;
    private boolean closed;
    private long lengthAtRelease;
    private long position;
    private boolean sealed;

    /** The bytes just before the position. */
    private byte[] overlap = {};

    /** The overlap and the position after the last read, which a rewind does not forget. */
    private byte[] lastRead = {};

    private long lastReadEnd;

    public TailBytes(Path path) throws IOException {
        this(path, null);
    }

    public TailBytes(Path path, @Nullable Keeper keeper) throws IOException {
        this.keeper = keeper;
        this.handle = open(path);
    }

    private static RandomAccessFile open(Path path) throws IOException {
        try {
            return new RandomAccessFile(path.toFile(), "r");
        } catch (FileNotFoundException e) {
            throw FileBytes.whyNotOpened(path, e);
        }
    }

    public boolean isOpen() {
        return handle != null;
    }

    /** Gives up the handle, and keeps the place. */
    public void release() throws IOException {
        try (RandomAccessFile file = handle) {
            handle = null;
            if (file != null) {
                lengthAtRelease = file.length();
            }
        }
    }

    /** Takes a handle again. Returns false if nothing has that name. */
    public boolean reopen(Path path) throws IOException {
        try {
            handle = open(path);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    /** Whether a file of this length would have nothing to give, not even its end. */
    public boolean waitsAt(long length) {
        return !sealed && position == length;
    }

    /** Whether something has been read, and the file has the last of it in the same place. */
    public boolean isLastReadIn(Path path) throws IOException {
        try (RandomAccessFile file = open(path)) {
            return lastRead.length > 0 && holds(file, lastRead, lastReadEnd);
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private RandomAccessFile file() throws IOException {
        if (closed) {
            throw new IOException("it has been closed");
        }
        if (handle == null && keeper != null) {
            keeper.reopen();
        }
        return Objects.requireNonNull(handle);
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
        return (handle == null ? lengthAtRelease : handle.length()) - position;
    }

    public boolean isGzip() throws IOException {
        RandomAccessFile file = file();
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
        RandomAccessFile file = file();
        if (overlap.length == 0) {
            skipHole(file);
        }
        file.seek(position);
        int count = file.read(into, offset, length);
        // Checked afterwards, since the file may have been truncated and have grown again.
        if (!holds(file, overlap, position)) {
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
        lastRead = overlap;
        lastReadEnd = position;
        if (keeper != null) {
            keeper.onUse();
        }
        return count;
    }

    /** A writer that does not append goes on at its old offset after a truncation, behind zeros. */
    private void skipHole(RandomAccessFile file) throws IOException {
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

    private static boolean holds(RandomAccessFile file, byte[] bytes, long end) throws IOException {
        byte[] present = new byte[bytes.length];
        file.seek(end - bytes.length);
        return bytes.length == 0
                || (file.read(present) == present.length && Arrays.equals(present, bytes));
    }

    @Override
    public void close() throws IOException {
        closed = true;
        release();
    }
}
