package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.tidemark.format.internal.value.Bytes;
import dev.tidemark.format.internal.value.Cell;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A well-formed JSON record with holes where its scalars were. The records of a file mostly differ
 * in those alone. One that fits a shape is well formed too, and has each column in the same hole,
 * so it needs no parser: that reads JSON Lines several times as fast.
 */
final class JsonShape {
    private static final String STRUCTURE = "{}[],: \t\r\n";

    /** What stands before each hole, and after the last, with padding. */
    private final byte[][] frame;

    private final boolean[] wanted;

    /** Where each hole starts and ends in the record that last fitted. */
    private final int[] bounds;

    /** Takes the shape of a well-formed record. */
    JsonShape(byte[] bytes, int start, int end) {
        List<byte[]> parts = new ArrayList<>();
        int partStart = start;
        for (int index = start; index < end; ) {
            int next = endOfToken(bytes, index, end);
            if (!isStructure(bytes[index]) && !isName(bytes, next, end)) {
                parts.add(padded(bytes, partStart, index));
                partStart = next;
            }
            index = next;
        }
        parts.add(padded(bytes, partStart, end));
        frame = parts.toArray(new byte[0][]);
        wanted = new boolean[frame.length - 1];
        bounds = new int[2 * wanted.length];
    }

    private static int endOfToken(byte[] bytes, int from, int end) {
        int index = from + 1;
        if (bytes[from] == '"') {
            while (index < end && bytes[index] != '"') {
                index += bytes[index] == '\\' ? 2 : 1;
            }
            return Math.min(end, index + 1);
        }
        while (index < end && !isStructure(bytes[from]) && !isStructure(bytes[index])) {
            index++;
        }
        return index;
    }

    private static boolean isStructure(byte next) {
        return STRUCTURE.indexOf(next) >= 0;
    }

    private static boolean isName(byte[] bytes, int after, int end) {
        int index = after;
        while (index < end && bytes[index] <= ' ') {
            index++;
        }
        return index < end && bytes[index] == ':';
    }

    private static byte[] padded(byte[] bytes, int from, int to) {
        return Arrays.copyOf(Arrays.copyOfRange(bytes, from, to), to - from + Long.BYTES);
    }

    /** A record of this shape with each hole's number in it, to find out where the columns are. */
    byte[] numbered() {
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        for (int hole = 0; hole < frame.length; hole++) {
            record.write(frame[hole], 0, frame[hole].length - Long.BYTES);
            if (hole < wanted.length) {
                record.writeBytes(Integer.toString(hole).getBytes(US_ASCII));
            }
        }
        return record.toByteArray();
    }

    /** Says that a hole will be {@linkplain #read read}. */
    void want(int hole) {
        wanted[hole] = true;
    }

    /** Whether a record, in padded bytes, has this shape. */
    boolean fits(byte[] bytes, int start, int end) {
        int index = start;
        for (int hole = 0; ; hole++) {
            index = endOfPart(frame[hole], bytes, index, end);
            if (index == JsonScalars.DECLINED || hole == wanted.length) {
                return index == end;
            }
            bounds[2 * hole] = index;
            index = JsonScalars.endOf(bytes, index, end, wanted[hole]);
            if (index == JsonScalars.DECLINED) {
                return false;
            }
            bounds[2 * hole + 1] = index;
        }
    }

    private static int endOfPart(byte[] part, byte[] bytes, int from, int end) {
        int length = part.length - Long.BYTES;
        if (length > end - from) {
            return JsonScalars.DECLINED;
        }
        for (int offset = 0; offset < length; offset += Long.BYTES) {
            long difference = Bytes.word(part, offset) ^ Bytes.word(bytes, from + offset);
            int beyond = Math.max(0, offset + Long.BYTES - length);
            if (difference << (Byte.SIZE * beyond) != 0) {
                return JsonScalars.DECLINED;
            }
        }
        return from + length;
    }

    /** Points a cell at the text in a hole of the record that last fitted. Null is empty. */
    Cell read(int hole, byte[] bytes, Cell cell) {
        int from = bounds[2 * hole];
        int to = bounds[2 * hole + 1];
        return bytes[from] == '"'
                ? cell.set(bytes, from + 1, to - 1)
                : cell.set(bytes, from, bytes[from] == 'n' ? from : to);
    }

    boolean holdsNumber(int hole, byte[] bytes) {
        byte first = bytes[bounds[2 * hole]];
        return first == '-' || (first >= '0' && first <= '9');
    }
}
