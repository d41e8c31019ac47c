package dev.tidemark.format.internal.value;

/**
 * A cursor over the text of a time. It takes any kind of space for a plain one, and ignores case.
 */
final class TimeText {
    private static final int MAX_INT_DIGITS = 9;

    private final String text;
    private int index;

    TimeText(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return index == text.length();
    }

    int position() {
        return index;
    }

    void backTo(int position) {
        index = position;
    }

    /** The next character, in lower case, or 0 at the end. */
    char peek() {
        return at(index);
    }

    private char at(int position) {
        char character = position < text.length() ? text.charAt(position) : 0;
        if (character >= 'A' && character <= 'Z') {
            return (char) (character - 'A' + 'a');
        }
        return Cell.isSpace(character) ? ' ' : character == '\u2212' ? '-' : character;
    }

    boolean take(char expected) {
        boolean found = peek() == expected;
        index += found ? 1 : 0;
        return found;
    }

    boolean take(String expected) {
        for (int i = 0; i < expected.length(); i++) {
            if (at(index + i) != expected.charAt(i)) {
                return false;
            }
        }
        index += expected.length();
        return true;
    }

    boolean takeSpaces() {
        int start = index;
        while (peek() == ' ') {
            index++;
        }
        return index > start;
    }

    /** How many digits follow. */
    int digitsAhead() {
        int count = 0;
        while (at(index + count) >= '0' && at(index + count) <= '9') {
            count++;
        }
        return count;
    }

    /** Takes digits that are known to follow, and gives the value of at most the first nine. */
    int takeNumber(int digits) {
        int value = 0;
        for (int i = 0; i < Math.min(digits, MAX_INT_DIGITS); i++) {
            value = value * 10 + (text.charAt(index + i) - '0');
        }
        index += digits;
        return value;
    }

    /** Takes the letters that follow, if any, in lower case. */
    String takeWord() {
        StringBuilder word = new StringBuilder();
        for (; peek() >= 'a' && peek() <= 'z'; index++) {
            word.append(peek());
        }
        return word.toString();
    }

    /** Takes the text as it was written, up to the end or one of some characters. */
    String takeUntil(String stops) {
        int start = index;
        while (!atEnd() && stops.indexOf(peek()) < 0) {
            index++;
        }
        return text.substring(start, index);
    }
}
