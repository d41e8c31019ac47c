package dev.tidemark.format.internal.scan;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The content of an input: decompressed if it is gzip, with a count of the stored bytes. */
public final class StoredBytes extends InputStream {
    private static final int GZIP_TRAILER_BYTES = 8;

    private final Counted stored;
    private final InputStream content;

    public StoredBytes(InputStream in, int bufferBytes) throws IOException {
        this.stored = new Counted(in);
        try {
            this.content = stored.startsWithGzipMark() ? new Gzip(stored, bufferBytes) : stored;
        } catch (EOFException | ZipException e) {
            throw damaged(e);
        }
    }

    public long storedBytesRead() {
        return stored.count;
    }

    public boolean isCompressed() {
        return content instanceof Gzip;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            return content.read(into, offset, length);
        } catch (EOFException | ZipException e) {
            throw damaged(e);
        }
    }

    private static UnreadableInput damaged(IOException cause) {
        UnreadableInput damaged =
                new UnreadableInput(
                        cause instanceof EOFException
                                ? "the gzip data is cut short"
                                : "the gzip data is damaged (" + cause.getMessage() + ")",
                        "Get the file again; gzip -t tests it.");
        damaged.initCause(cause);
        return damaged;
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private static final class Counted extends PushbackInputStream {
        long count;

        Counted(InputStream in) {
            super(in, 2);
        }

        boolean startsWithGzipMark() throws IOException {
            int first = super.read();
            int second = first == 0x1F ? super.read() : -1;
            if (second >= 0) {
                unread(second);
            }
            if (first >= 0) {
                unread(first);
            }
            return second == 0x8B;
        }

        @Override
        public int read() throws IOException {
            int value = super.read();
            count += value < 0 ? 0 : 1;
            return value;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = super.read(into, offset, length);
            count += Math.max(read, 0);
            return read;
        }

        /** The JDK looks for a further gzip member only if this is positive. */
        @Override
        public int available() {
            return 1;
        }
    }

    /** The JDK ignores whatever follows the last whole member, which would lose records. */
    private static final class Gzip extends GZIPInputStream {
        private final Counted stored;
        private long countAtLastFill;
        private boolean ended;

        Gzip(Counted stored, int bufferBytes) throws IOException {
            super(stored, bufferBytes);
            this.stored = stored;
        }

        @Override
        protected void fill() throws IOException {
            super.fill();
            countAtLastFill = stored.count;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = ended ? -1 : super.read(into, offset, length);
            if (read < 0 && !ended) {
                if (inf.getRemaining() + stored.count - countAtLastFill > GZIP_TRAILER_BYTES) {
                    throw new ZipException("other bytes follow its end");
                }
                // Its records may wait long for their turn, and need none of this memory.
                ended = true;
                inf.end();
            }
            return read;
        }
    }
}
