package dev.tidemark.internal.flink.value;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads what a {@link ByteOutput} wrote. */
final class ByteInput {
    byte[] array = new byte[64];
    int position;

    int readByte() {
        return array[position++];
    }

    long readLong() {
        long zigzag = readUnsigned();
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }

    int readCount() {
        return (int) readUnsigned();
    }

    private long readUnsigned() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = array[position++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    long readFixed(int count) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= (array[position + i] & 0xFFL) << (8 * i);
        }
        position += count;
        return bits;
    }

    double readDouble() {
        return Double.longBitsToDouble(readFixed(Long.BYTES));
    }

    String readString() {
        int length = readCount();
        int bits = 0;
        for (int i = 0; i < length; i++) {
            bits |= array[position + i];
        }
        if (bits >= 0) {
            position += length;
            return new String(array, position - length, length, StandardCharsets.ISO_8859_1);
        }
        char[] chars = new char[length];
        for (int i = 0; i < length; i++) {
            chars[i] = (char) readUnsigned();
        }
        return new String(chars);
    }

    byte[] readBytes() {
        int length = readCount();
        position += length;
        return Arrays.copyOfRange(array, position - length, position);
    }
}
