package dev.tidemark.internal.flink.value;

import java.io.DataOutput;
import java.io.IOException;

/** Writes numbers and strings. Whole numbers take the fewer bytes the nearer they are to zero. */
@SuppressWarnings("NullAway.Init") // The target is set for each value.
final class ByteOutput {
    private static final int MAX_CHAR_BYTES = 3;

    DataOutput target;

    private final byte[] chunk = new byte[256];

    void writeByte(int value) throws IOException {
        target.writeByte(value);
    }

    void writeLong(long value) throws IOException {
        writeUnsigned((value << 1) ^ (value >> 63));
    }

    void writeUnsigned(long value) throws IOException {
        DataOutput out = target;
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.writeByte((int) rest | 0x80);
        }
        out.writeByte((int) rest);
    }

    void writeFixedInt(int bits) throws IOException {
        target.writeInt(Integer.reverseBytes(bits));
    }

    void writeFixedLong(long bits) throws IOException {
        target.writeLong(Long.reverseBytes(bits));
    }

    void writeDouble(double value) throws IOException {
        writeFixedLong(Double.doubleToLongBits(value));
    }

    /** Char by char, so that a string need not be well-formed. */
    void writeString(String value) throws IOException {
        writeUnsigned(value.length());
        int size = 0;
        for (int i = 0; i < value.length(); i++) {
            if (size > chunk.length - MAX_CHAR_BYTES) {
                target.write(chunk, 0, size);
                size = 0;
            }
            int rest = value.charAt(i);
            for (; rest >= 0x80; rest >>>= 7) {
                chunk[size++] = (byte) (rest | 0x80);
            }
            chunk[size++] = (byte) rest;
        }
        target.write(chunk, 0, size);
    }

    void writeBytes(byte[] bytes, int length) throws IOException {
        writeUnsigned(length);
        target.write(bytes, 0, length);
    }
}
