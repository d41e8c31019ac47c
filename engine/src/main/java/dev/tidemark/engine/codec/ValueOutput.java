package dev.tidemark.engine.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one section of a checkpoint, for a {@link ValueInput} to read in the same order. */
public final class ValueOutput {
    static final int FORMAT_VERSION = 1;

    /** Small enough for every collector to treat a chunk as an ordinary object. */
    private static final int CHUNK_BYTES = 256 * 1024;

    private static final int MAX_NUMBER_BYTES = 10;

    private final List<byte[]> chunks = new ArrayList<>();
    private long chunkedBytes;
    private byte[] buffer = new byte[64];
    private int position;

    /** For each open block: the chunk and offset of its length, and the size at its start. */
    private long[] openBlocks = new long[6];

    private int openBlocksLength;
    private @Nullable ValueWriter values;

    /** Writes a number in 1 to 10 bytes: the nearer to zero, the fewer. */
    public void writeLong(long value) {
        writeUnsigned((value << 1) ^ (value >> 63));
    }

    /** Writes the same bytes as {@link #writeLong}. */
    public void writeInt(int value) {
        writeLong(value);
    }

    public void writeBoolean(boolean value) {
        writeByte(value ? 1 : 0);
    }

    public void writeDouble(double value) {
        writeFixed(Double.doubleToRawLongBits(value), Long.BYTES);
    }

    /** Writes any sequence of chars, well-formed or not. */
    public void writeString(String value) {
        int length = value.length();
        writeUnsigned(length);
        for (int next = 0; next < length; ) {
            int end = next + Math.min(length - next, 1024);
            reserve(3 * (end - next));
            byte[] bytes = buffer;
            int at = position;
            for (; next < end; next++) {
                int rest = value.charAt(next);
                for (; rest >= 0x80; rest >>>= 7) {
                    bytes[at++] = (byte) (rest | 0x80);
                }
                bytes[at++] = (byte) rest;
            }
            position = at;
        }
    }

    public void writeBytes(byte[] value) {
        writeUnsigned(value.length);
        for (int next = 0; next < value.length; ) {
            reserve(1);
            int count = Math.min(value.length - next, buffer.length - position);
            System.arraycopy(value, next, buffer, position, count);
            position += count;
            next += count;
        }
    }

    /**
     * Writes any object with all that it refers to, or null.
     *
     * @throws UnstorableValueException if a part of it cannot be stored; the section is then spoilt
     */
    public void writeValue(@Nullable Object value) {
        ValueWriter writer = values;
        if (writer == null) {
            writer = new ValueWriter(this);
            values = writer;
        }
        writer.write(value);
    }

    /** Begins bytes that a reader may skip: see {@link ValueInput#readBlockLength}. Blocks nest. */
    public void beginBlock() {
        writeByte(0);
        if (openBlocksLength == openBlocks.length) {
            openBlocks = Arrays.copyOf(openBlocks, 2 * openBlocksLength);
        }
        openBlocks[openBlocksLength++] = chunks.size();
        openBlocks[openBlocksLength++] = position - 1L;
        openBlocks[openBlocksLength++] = size();
    }

    /** Ends the block that was begun last. */
    public void endBlock() {
        if (openBlocksLength == 0) {
            throw new IllegalStateException("No block is open.");
        }
        long length = size() - openBlocks[--openBlocksLength];
        int offset = (int) openBlocks[--openBlocksLength];
        int chunk = (int) openBlocks[--openBlocksLength];
        // One byte was left for the length. A longer one pushes the rest of its chunk along.
        int extra = (Long.SIZE - 1 - Long.numberOfLeadingZeros(length | 1)) / 7;
        if (extra > 0) {
            reserve(extra);
        }
        byte[] bytes = buffer;
        int used = position;
        if (chunk == chunks.size()) {
            position += extra;
        } else {
            used = chunks.get(chunk).length;
            bytes = Arrays.copyOf(chunks.get(chunk), used + extra);
            chunks.set(chunk, bytes);
            chunkedBytes += extra;
        }
        if (extra > 0) {
            System.arraycopy(bytes, offset + 1, bytes, offset + 1 + extra, used - offset - 1);
        }
        putUnsigned(bytes, offset, length);
    }

    /** How many bytes have been written, not counting the descriptions of classes. */
    public long size() {
        return chunkedBytes + position;
    }

    /** The section as it stands. */
    public Bytes toBytes() {
        if (openBlocksLength > 0) {
            throw new IllegalStateException("A block is still open.");
        }
        ValueOutput head = new ValueOutput();
        head.writeUnsigned(FORMAT_VERSION);
        (values == null ? new Dictionary() : values.dictionary()).writeTo(head);
        List<byte[]> all = new ArrayList<>();
        head.addChunksTo(all);
        addChunksTo(all);
        return new Bytes(all);
    }

    void writeByte(int value) {
        reserve(1);
        buffer[position++] = (byte) value;
    }

    void writeUnsigned(long value) {
        reserve(MAX_NUMBER_BYTES);
        position = putUnsigned(buffer, position, value);
    }

    void writeFloat(float value) {
        writeFixed(Float.floatToRawIntBits(value), Integer.BYTES);
    }

    void writeFixed(long bits, int count) {
        reserve(count);
        for (int i = 0; i < count; i++) {
            buffer[position + i] = (byte) (bits >>> (8 * i));
        }
        position += count;
    }

    private static int putUnsigned(byte[] bytes, int offset, long value) {
        int at = offset;
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at++] = (byte) rest;
        return at;
    }

    private void reserve(int count) {
        if (buffer.length - position < count) {
            makeRoom(count);
        }
    }

    private void makeRoom(int count) {
        if (position + count <= CHUNK_BYTES) {
            buffer = Arrays.copyOf(buffer, Math.min(CHUNK_BYTES, 2 * (position + count)));
        } else {
            chunks.add(Arrays.copyOf(buffer, position));
            chunkedBytes += position;
            position = 0;
        }
    }

    private void addChunksTo(List<byte[]> all) {
        all.addAll(chunks);
        all.add(Arrays.copyOf(buffer, position));
    }
}
