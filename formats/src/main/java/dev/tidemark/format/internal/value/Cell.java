package dev.tidemark.format.internal.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * A view of one value's UTF-8 bytes, which is moved from cell to cell. At least {@link
 * Bytes#PADDING} bytes follow the value in its array.
 */
public final class Cell {
    byte[] bytes = new byte[Bytes.PADDING];
    int from;
    int to;

    public static Cell of(String text) {
        return new Cell().set(text);
    }

    public Cell set(byte[] paddedBytes, int start, int end) {
        // Storing a reference dirties the collector's card table, which other cores write too.
        if (bytes != paddedBytes) {
            bytes = paddedBytes;
        }
        from = start;
        to = end;
        return this;
    }

    public Cell set(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        return set(Arrays.copyOf(encoded, encoded.length + Bytes.PADDING), 0, encoded.length);
    }

    public boolean isEmpty() {
        return from == to;
    }

    /** The text without the spaces around it, no-break ones included. */
    public String stripped() {
        String text = toString();
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    /** The text, with a replacement character for whatever is not UTF-8. */
    @Override
    public String toString() {
        return new String(bytes, from, to - from, UTF_8);
    }
}
