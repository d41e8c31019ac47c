package dev.tidemark.internal.flink.value;

import java.io.DataInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Reads what a {@link ByteOutput} wrote. */
@SuppressWarnings("NullAway.Init") // The source is set for each value.
final class ByteInput {
    DataInput source;

    private final byte[] shortRun = new byte[256];

    int readByte() throws IOException {
        return source.readByte();
    }

    long readLong() throws IOException {
        long zigzag = readUnsigned();
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }

    int readCount() throws IOException {
        return (int) readUnsigned();
    }

    private long readUnsigned() throws IOException {
        DataInput in = source;
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.readByte();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    int readFixedInt() throws IOException {
        return Integer.reverseBytes(source.readInt());
    }

    long readFixedLong() throws IOException {
        return Long.reverseBytes(source.readLong());
    }

    double readDouble() throws IOException {
        return Double.longBitsToDouble(readFixedLong());
    }

    String readString() throws IOException {
        int length = readCount();
        // Each char takes at least one byte, so this does not read past the string.
        byte[] head = readRun(length);
        int bits = 0;
        for (int i = 0; i < length; i++) {
            bits |= head[i];
        }
        return bits >= 0
                ? new String(head, 0, length, StandardCharsets.ISO_8859_1)
                : decode(head, length);
    }

    private String decode(byte[] head, int length) throws IOException {
        char[] chars = new char[length];
        int taken = 0;
        for (int i = 0; i < length; i++) {
            int value = 0;
            byte next = -1;
            for (int shift = 0; next < 0; shift += 7) {
                next = taken < length ? head[taken++] : source.readByte();
                value |= (next & 0x7F) << shift;
            }
            chars[i] = (char) value;
        }
        return new String(chars);
    }

    /** Returns an array that starts with the next bytes, and is good until the next call. */
    byte[] readRun(int length) throws IOException {
        byte[] run = length <= shortRun.length ? shortRun : new byte[length];
        source.readFully(run, 0, length);
        return run;
    }

    byte[] readBytes() throws IOException {
        byte[] bytes = new byte[readCount()];
        source.readFully(bytes);
        return bytes;
    }
}
