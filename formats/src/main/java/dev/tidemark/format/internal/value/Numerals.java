package dev.tidemark.format.internal.value;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them: with either decimal mark, and with grouped thousands. */
final class Numerals {
    /** The most digits of a number when it is written out, as an exact sum has to do. */
    static final int MAX_DIGITS = 1000;

    /** Besides the mark that is not the decimal one: spaces of four widths, and apostrophes. */
    private static final String GROUP_MARKS = " \u00A0\u202F\u2009'\u2019";

    private static final int MAX_EXPONENT = 1_000_000;

    private final String text;
    private final char mark;
    private final StringBuilder plain = new StringBuilder();
    private int index;
    private int digits;

    private Numerals(String text, char mark) {
        this.text = text;
        this.mark = mark;
    }

    /**
     * The number that a text is under one decimal mark, or null if it is none.
     *
     * @throws BadValue if it has too many digits
     */
    static @Nullable BigDecimal parse(String text, char mark) throws BadValue {
        return new Numerals(text, mark).read();
    }

    /** The number under a decimal point or else under a comma, or null. */
    static @Nullable BigDecimal parseEither(String text) {
        try {
            BigDecimal number = parse(text, '.');
            return number != null ? number : parse(text, ',');
        } catch (BadValue tooLong) {
            return null;
        }
    }

    private @Nullable BigDecimal read() throws BadValue {
        if (readSign() < 0) {
            plain.append('-');
        }
        int leading = readDigits();
        boolean grouped = leading > 0 && isGroupMark(peek());
        if (grouped && !readGroups(leading)) {
            return null;
        }
        if (peek() == mark) {
            index++;
            plain.append('.');
            readDigits();
        }
        boolean hasExponent = !grouped && (peek() == 'e' || peek() == 'E');
        Integer exponent = hasExponent ? readExponent() : Integer.valueOf(0);
        if (digits == 0 || exponent == null || index < text.length()) {
            return null;
        }
        if (digits > MAX_DIGITS) {
            throw tooLong();
        }
        BigDecimal number = new BigDecimal(plain.toString()).scaleByPowerOfTen(exponent);
        if (number.scale() > MAX_DIGITS || number.precision() - number.scale() > MAX_DIGITS) {
            throw tooLong();
        }
        return number;
    }

    private char peek() {
        return index < text.length() ? text.charAt(index) : 0;
    }

    private int readSign() {
        char sign = peek();
        if (sign != '+' && sign != '-' && sign != '\u2212') {
            return 1;
        }
        index++;
        return sign == '+' ? 1 : -1;
    }

    private int readDigits() {
        int start = index;
        for (; Character.isDigit(peek()); index++) {
            if (++digits <= MAX_DIGITS) {
                plain.append(Character.digit(peek(), 10));
            }
        }
        return index - start;
    }

    private boolean isGroupMark(char character) {
        return character == (mark == '.' ? ',' : '.') || GROUP_MARKS.indexOf(character) >= 0;
    }

    /** Reads groups of three, or the pairs before a last three that India writes: 12,34,567. */
    private boolean readGroups(int leading) {
        char groupMark = peek();
        boolean thousands = leading <= 3;
        boolean lakhs = leading <= 2 && groupMark == ',';
        boolean leadingZero = Character.digit(text.charAt(index - leading), 10) == 0;
        while (peek() == groupMark) {
            index++;
            int length = readDigits();
            thousands &= length == 3;
            lakhs &= length == (peek() == groupMark ? 2 : 3);
        }
        return !leadingZero && (thousands || lakhs);
    }

    private @Nullable Integer readExponent() {
        index++;
        int sign = readSign();
        int start = index;
        int exponent = 0;
        for (; Character.isDigit(peek()); index++) {
            exponent = Math.min(exponent * 10 + Character.digit(peek(), 10), MAX_EXPONENT);
        }
        return index == start ? null : sign * exponent;
    }

    private static BadValue tooLong() {
        return new BadValue(
                "the number has more than " + MAX_DIGITS + " digits when written out",
                "Round it, or leave the cell empty.");
    }
}
