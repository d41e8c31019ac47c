package dev.tidemark.format.internal.value;

import java.math.BigDecimal;

/**
 * Packs the usual decimal number, exactly, into one {@code long}: its digits in the high bits, and
 * the count of its decimal places in the low five.
 */
public final class Decimals {
    /** Stands for an empty cell. No number packs to this. */
    public static final long EMPTY = 31;

    /** Stands for a cell that holds anything else. No number packs to this. */
    public static final long WIDE = 30;

    /** The most digits, and so the most decimal places, of a packed number. */
    public static final int MAX_PACKED_DIGITS = 17;

    /** A decimal mark that no byte equals, under which only whole numbers are packed. */
    static final char NO_MARK = 0x100;

    private static final int SCALE_BITS = 5;

    private Decimals() {}

    /** The packed form of a short plain number, else {@link #EMPTY} or {@link #WIDE}. */
    static long pack(Cell cell, char mark) {
        byte[] bytes = cell.bytes;
        int index = cell.from;
        int end = cell.to;
        if (index == end) {
            return EMPTY;
        }
        boolean negative = bytes[index] == '-';
        if (negative) {
            index++;
        }
        int digits = end - index;
        int scale = -1;
        long unscaled = 0;
        for (; index < end; index++) {
            int digit = bytes[index] - '0';
            if (digit >= 0 && digit <= 9) {
                unscaled = unscaled * 10 + digit;
            } else if (digit == mark - '0' && scale < 0) {
                scale = end - index - 1;
                digits--;
            } else {
                return WIDE;
            }
        }
        if (digits == 0 || digits > MAX_PACKED_DIGITS) {
            return WIDE;
        }
        return ((negative ? -unscaled : unscaled) << SCALE_BITS) | Math.max(scale, 0);
    }

    /** The packed form of a number, or {@link #WIDE}. */
    static long pack(BigDecimal number) {
        int scale = number.scale();
        return scale < 0 || scale > MAX_PACKED_DIGITS || number.precision() > MAX_PACKED_DIGITS
                ? WIDE
                : (number.unscaledValue().longValue() << SCALE_BITS) | scale;
    }

    public static long unscaled(long packed) {
        return packed >> SCALE_BITS;
    }

    public static int scale(long packed) {
        return (int) packed & ((1 << SCALE_BITS) - 1);
    }
}
