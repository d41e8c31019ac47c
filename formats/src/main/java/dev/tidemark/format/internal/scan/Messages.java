package dev.tidemark.format.internal.scan;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Prepares the value of a message for the scanners of lines. */
public final class Messages {
    private Messages() {}

    public static boolean isBlank(byte[] value) {
        return skipSpace(value, 0) == value.length;
    }

    public static boolean startsObject(byte[] value) {
        int first = skipSpace(value, 0);
        return first < value.length && value[first] == '{';
    }

    /** One message is too little to tell an encoding by, so only a declared one counts. */
    public static byte[] inUtf8(byte[] value, @Nullable Charset declared) throws IOException {
        return declared == null
                ? value
                : Utf8Text.of(new ByteArrayInputStream(value), declared).readAllBytes();
    }

    public static byte[] withoutByteOrderMark(byte[] value) {
        boolean marked =
                value.length >= 3
                        && value[0] == (byte) 0xEF
                        && value[1] == (byte) 0xBB
                        && value[2] == (byte) 0xBF;
        return marked ? Arrays.copyOfRange(value, 3, value.length) : value;
    }

    /** Turns the line breaks within a JSON object into blanks, and keeps those between two. */
    public static byte[] oneObjectPerLine(byte[] value) {
        byte[] lines = value;
        int start = 0;
        while (start < value.length) {
            if (value[start] != '\n' && value[start] != '\r') {
                start++;
                continue;
            }
            int end = skipSpace(value, start);
            int before = start - 1;
            while (before >= 0 && isSpace(value[before])) {
                before--;
            }
            boolean between =
                    before < 0
                            || end == value.length
                            || (value[before] == '}' && value[end] == '{');
            if (!between) {
                lines = lines == value ? value.clone() : lines;
                Arrays.fill(lines, start, end, (byte) ' ');
            }
            start = end;
        }
        return lines;
    }

    private static int skipSpace(byte[] value, int from) {
        int index = from;
        while (index < value.length && isSpace(value[index])) {
            index++;
        }
        return index;
    }

    private static boolean isSpace(byte character) {
        return character == ' ' || character == '\t' || character == '\n' || character == '\r';
    }
}
