package dev.tidemark.internal.flink.value;

import java.util.Arrays;

/** A growing array of bytes. Whole numbers take the fewer of them the nearer they are to zero. */
final class ByteOutput {
    private static final int MAX_NUMBER_BYTES = 10;

    byte[] array = new byte[64];
    int size;

    void writeByte(int value) {
        reserve(1);
        array[size++] = (byte) value;
    }

    void writeLong(long value) {
        writeUnsigned((value << 1) ^ (value >> 63));
    }

    void writeUnsigned(long value) {
        reserve(MAX_NUMBER_BYTES);
        byte[] bytes = array;
        int at = size;
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at++] = (byte) rest;
        size = at;
    }

    void writeFixed(long bits, int count) {
        reserve(count);
        for (int i = 0; i < count; i++) {
            array[size + i] = (byte) (bits >>> (8 * i));
        }
        size += count;
    }

    void writeDouble(double value) {
        writeFixed(Double.doubleToLongBits(value), Long.BYTES);
    }

    /** Char by char, so that a string need not be well-formed. */
    void writeString(String value) {
        writeUnsigned(value.length());
        reserve(value.length());
        for (int i = 0; i < value.length(); i++) {
            char next = value.charAt(i);
            if (next < 0x80) {
                array[size++] = (byte) next;
            } else {
                writeUnsigned(next);
                reserve(value.length() - i);
            }
        }
    }

    void writeBytes(byte[] bytes, int length) {
        writeUnsigned(length);
        append(bytes, length);
    }

    void append(byte[] bytes, int length) {
        reserve(length);
        System.arraycopy(bytes, 0, array, size, length);
        size += length;
    }

    private void reserve(int count) {
        if (array.length - size < count) {
            array = Arrays.copyOf(array, Math.max(Math.addExact(size, count), 2 * array.length));
        }
    }
}
