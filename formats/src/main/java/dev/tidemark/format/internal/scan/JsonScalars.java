package dev.tidemark.format.internal.scan;

import dev.tidemark.format.internal.value.Bytes;

/**
 * Finds the end of the usual JSON scalars. Whatever is rare or wrong is declined and left to the
 * library, so this never accepts more than that would.
 */
final class JsonScalars {
    static final int DECLINED = -1;

    private static final int LONGEST_NUMBER = 100;
    private static final long QUOTES = Bytes.repeat('"');
    private static final long BACKSLASHES = Bytes.repeat('\\');
    private static final long SPACES = Bytes.repeat(' ');
    private static final long ONES = Bytes.repeat((char) 1);
    private static final long HIGH_BITS = ONES << 7;

    private JsonScalars() {}

    /**
     * The index after the scalar that starts at {@code from}. The bytes must be padded.
     *
     * @param verbatim whether to decline a string whose bytes are not its text
     */
    static int endOf(byte[] bytes, int from, int limit, boolean verbatim) {
        return switch (bytes[from]) {
            case '"' -> endOfString(bytes, from + 1, limit, verbatim);
            case 't' -> endOfWord(bytes, from, "true");
            case 'f' -> endOfWord(bytes, from, "false");
            case 'n' -> endOfWord(bytes, from, "null");
            default -> endOfNumber(bytes, from, Math.min(limit, from + LONGEST_NUMBER));
        };
    }

    private static int endOfString(byte[] bytes, int from, int limit, boolean verbatim) {
        int index = from;
        while (index < limit) {
            long word = Bytes.word(bytes, index);
            // Marks quotes, backslashes, control characters and all beyond ASCII.
            long marks = ((word ^ QUOTES) - ONES) | ((word ^ BACKSLASHES) - ONES) | (word - SPACES);
            marks = (marks | word) & HIGH_BITS;
            if (marks == 0) {
                index += Long.BYTES;
                continue;
            }
            index += Long.numberOfTrailingZeros(marks) >>> 3;
            if (bytes[index] == '"') {
                return index + 1;
            }
            int length = lengthOfSpecial(bytes, index, verbatim);
            if (length == DECLINED) {
                break;
            }
            index += length;
        }
        return DECLINED;
    }

    /** The length of a short escape, or of a character of two or three bytes. */
    private static int lengthOfSpecial(byte[] bytes, int index, boolean verbatim) {
        int first = bytes[index] & 0xff;
        if (first == '\\') {
            return !verbatim && "\"\\/bfnrt".indexOf(bytes[index + 1]) >= 0 ? 2 : DECLINED;
        }
        if (first < 0xc2 || !isContinuation(bytes[index + 1])) {
            return DECLINED;
        }
        if (first < 0xe0) {
            return 2;
        }
        // After E0 and ED may come overlong forms and surrogates.
        boolean plain = first > 0xe0 && first < 0xf0 && first != 0xed;
        return plain && isContinuation(bytes[index + 2]) ? 3 : DECLINED;
    }

    private static boolean isContinuation(byte next) {
        return (next & 0xc0) == 0x80;
    }

    private static int endOfWord(byte[] bytes, int from, String word) {
        for (int index = 0; index < word.length(); index++) {
            if (bytes[from + index] != word.charAt(index)) {
                return DECLINED;
            }
        }
        return from + word.length();
    }

    private static int endOfNumber(byte[] bytes, int from, int limit) {
        int index = bytes[from] == '-' ? from + 1 : from;
        index = bytes[index] == '0' ? index + 1 : endOfDigits(bytes, index, limit);
        if (index != DECLINED && bytes[index] == '.') {
            index = endOfDigits(bytes, index + 1, limit);
        }
        if (index != DECLINED && (bytes[index] | 0x20) == 'e') {
            boolean signed = bytes[index + 1] == '+' || bytes[index + 1] == '-';
            index = endOfDigits(bytes, index + (signed ? 2 : 1), limit);
        }
        return index;
    }

    private static int endOfDigits(byte[] bytes, int from, int limit) {
        int index = from;
        while (index < limit && bytes[index] >= '0' && bytes[index] <= '9') {
            index++;
        }
        return index == from || index == limit ? DECLINED : index;
    }
}
