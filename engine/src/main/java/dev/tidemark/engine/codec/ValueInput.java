package dev.tidemark.engine.codec;

import dev.tidemark.engine.checkpoint.RestoreException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Reads one section of a checkpoint, in the order in which a {@link ValueOutput} wrote it. Whatever
 * cannot be read is a {@link RestoreException}.
 */
public final class ValueInput {
    private final Iterator<byte[]> chunks;
    private final ValueReader values;
    private byte[] chunk = new byte[0];
    private int position;
    private long bytesInLaterChunks;

    public ValueInput(Bytes bytes, ClassLoader classLoader) {
        chunks = bytes.chunks().iterator();
        bytesInLaterChunks = bytes.size();
        long version = readUnsigned();
        if (version != ValueOutput.FORMAT_VERSION) {
            throw new RestoreException(
                    "The saved state has value format "
                            + version
                            + ", and this version of Tidemark reads format "
                            + ValueOutput.FORMAT_VERSION
                            + ". Run the job with the version that saved it, or a later one.");
        }
        values = new ValueReader(this, Dictionary.readFrom(this), classLoader);
    }

    public boolean hasMore() {
        return remaining() > 0;
    }

    /** How many bytes are left to read. */
    public long remaining() {
        return bytesInLaterChunks + chunk.length - position;
    }

    public long readLong() {
        long zigzag = readUnsigned();
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }

    public int readInt() {
        long value = readLong();
        if (value != (int) value) {
            throw malformed(value + " stands where an int should");
        }
        return (int) value;
    }

    public boolean readBoolean() {
        byte value = readByte();
        if (value != 0 && value != 1) {
            throw malformed(value + " stands where a boolean should");
        }
        return value == 1;
    }

    public double readDouble() {
        return Double.longBitsToDouble(readFixed(Long.BYTES));
    }

    public String readString() {
        int length = readCount();
        if (startsWithAscii(length)) {
            position += length;
            return new String(chunk, position - length, length, StandardCharsets.ISO_8859_1);
        }
        char[] chars = new char[length];
        for (int i = 0; i < length; i++) {
            chars[i] = (char) readUnsigned();
        }
        return new String(chars);
    }

    public byte[] readBytes() {
        byte[] bytes = new byte[readCount()];
        for (int next = 0; next < bytes.length; ) {
            fill();
            int count = Math.min(bytes.length - next, chunk.length - position);
            System.arraycopy(chunk, position, bytes, next, count);
            position += count;
            next += count;
        }
        return bytes;
    }

    /** Reads what {@link ValueOutput#writeValue} wrote. */
    public @Nullable Object readValue() {
        return values.read();
    }

    /** Reads the start of a block. Then either read its contents, or {@link #skip} this many. */
    public long readBlockLength() {
        return requireRemaining(readUnsigned());
    }

    /** Passes over bytes. The classes of the values among them need not exist any more. */
    public void skip(long count) {
        for (long rest = requireRemaining(count); rest > 0; ) {
            fill();
            int step = (int) Math.min(rest, chunk.length - position);
            position += step;
            rest -= step;
        }
    }

    /** Passes over a whole block, length and contents. */
    public void skipBlock() {
        skip(readBlockLength());
    }

    byte readByte() {
        fill();
        return chunk[position++];
    }

    long readUnsigned() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = readByte();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw malformed("a number does not end");
    }

    float readFloat() {
        return Float.intBitsToFloat((int) readFixed(Integer.BYTES));
    }

    /** Reads how many things follow. Each takes a byte at least, which bounds a wrong count. */
    int readCount() {
        return readBelow(Math.min(remaining(), Integer.MAX_VALUE));
    }

    /** Reads an index into something of this size. */
    int readBelow(long size) {
        long value = readUnsigned();
        if (value < 0 || value >= size) {
            throw malformed("a length or index of " + value + " is out of range");
        }
        return (int) value;
    }

    static RestoreException malformed(String what) {
        return new RestoreException(
                "The saved state is malformed: "
                        + what
                        + ". Start from another checkpoint or savepoint.");
    }

    long readFixed(int count) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= (readByte() & 0xFFL) << (8 * i);
        }
        return bits;
    }

    private boolean startsWithAscii(int length) {
        if (length > chunk.length - position) {
            return false;
        }
        int bits = 0;
        for (int i = 0; i < length; i++) {
            bits |= chunk[position + i];
        }
        return bits >= 0;
    }

    private long requireRemaining(long count) {
        if (count < 0 || count > remaining()) {
            throw malformed("a block of " + count + " bytes reaches past its end");
        }
        return count;
    }

    private void fill() {
        if (position == chunk.length) {
            nextChunk();
        }
    }

    private void nextChunk() {
        if (bytesInLaterChunks == 0) {
            throw malformed("it ends too early");
        }
        do {
            chunk = chunks.next();
        } while (chunk.length == 0);
        position = 0;
        bytesInLaterChunks -= chunk.length;
    }
}
