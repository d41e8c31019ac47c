package dev.tidemark.format.internal.value;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at a time. */
public final class Bytes {
    /** The spare bytes that an array needs after its content, so that whole words can be read. */
    public static final int PADDING = 16;

    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final VarHandle WORDS =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Bytes() {}

    /** The eight bytes from an index on, the first in the lowest bits. */
    public static long word(byte[] bytes, int index) {
        return (long) WORDS.get(bytes, index);
    }

    /** A word with one ASCII character in each of its bytes. */
    public static long repeat(char ascii) {
        return ONES * ascii;
    }

    /**
     * The index of the first line end, or of the first {@link #repeat repeated} character if that
     * comes sooner. The caller sees to it that a line end follows.
     */
    public static int findLineEndOr(long repeated, byte[] bytes, int from) {
        for (int index = from; ; index += Long.BYTES) {
            long word = word(bytes, index);
            long hits =
                    zeroBytes(word ^ repeated)
                            | zeroBytes(word ^ (ONES * '\n'))
                            | zeroBytes(word ^ (ONES * '\r'));
            if (hits != 0) {
                return index + (Long.numberOfTrailingZeros(hits) >>> 3);
            }
        }
    }

    /** The index of the first line end. The caller sees to it that there is one. */
    public static int findLineEnd(byte[] bytes, int from) {
        return findLineEndOr(ONES * '\n', bytes, from);
    }

    /** The index of the first byte beyond ASCII, or the end of the range. It needs no padding. */
    public static int findNonAscii(byte[] bytes, int from, int to) {
        int index = from;
        for (; index < to - 31; index += 32) {
            long near = word(bytes, index) | word(bytes, index + 8);
            long far = word(bytes, index + 16) | word(bytes, index + 24);
            if (((near | far) & HIGH_BITS) != 0) {
                break;
            }
        }
        while (index < to && bytes[index] >= 0) {
            index++;
        }
        return index;
    }

    /** Marks zero bytes by their high bit. Only the lowest mark is certain. */
    private static long zeroBytes(long word) {
        return (word - ONES) & ~word & HIGH_BITS;
    }
}
