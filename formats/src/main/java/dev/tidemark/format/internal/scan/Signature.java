package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The first bytes of an input, which show whether it is text, and how wide its characters are. */
final class Signature {
    private static final int MAX_BYTES = 256;
    private static final int MAX_BYTES_PER_ZERO = 16;

    private final ByteBuffer bytes;

    /** The first line, with one byte in each character. */
    private final String start;

    private Signature(ByteBuffer bytes, String start) {
        this.bytes = bytes;
        this.start = start;
    }

    static Signature read(InputStream in) throws IOException {
        byte[] bytes = new byte[MAX_BYTES];
        int length = 0;
        int count = 0;
        while (count >= 0 && length < needed(bytes, length)) {
            count = in.read(bytes, length, MAX_BYTES - length);
            length += Math.max(count, 0);
        }
        return new Signature(
                ByteBuffer.wrap(bytes, 0, length),
                new String(bytes, 0, Math.min(length, needed(bytes, length)), ISO_8859_1));
    }

    /** Up to the first line end, and to the zero after it if the text may be UTF-16. */
    private static int needed(byte[] bytes, int length) {
        if (length > 1 && (bytes[0] == '[' || bytes[0] == '{') && bytes[1] != 0) {
            // JSON may never have one.
            return 2;
        }
        boolean wide = length > 0 && bytes[0] == 0;
        for (int index = 1; index < length; index++) {
            wide |= bytes[index] == 0;
            if (bytes[index] == '\n' || bytes[index] == '\r') {
                return Math.min(index + (wide ? 2 : 1), MAX_BYTES);
            }
        }
        return MAX_BYTES;
    }

    /** All that was read. */
    ByteBuffer bytes() {
        return bytes;
    }

    void refuseOtherFormats() throws UnreadableInput {
        if (start.startsWith("PK\3\4") || start.startsWith("\u00D0\u00CF\u0011")) {
            throw new UnreadableInput(
                    "this is a workbook or a zip archive",
                    "Export the sheet as CSV, or unpack the archive.");
        }
        if (start.startsWith("PAR1\u0015")) {
            throw new UnreadableInput("this is a Parquet file", "Export it as CSV or JSON Lines.");
        }
        if (start.startsWith("(\u00B5/\u00FD")
                || start.startsWith("\u00FD7zXZ")
                || start.startsWith("1AY&SY", 4)) {
            throw new UnreadableInput(
                    "this is compressed, but not with gzip",
                    "Decompress it first, or into a pipe with - as the source.");
        }
    }

    /** Returns null if only a byte beyond ASCII can tell. */
    @Nullable Charset charset(@Nullable Charset declared) throws UnreadableInput {
        Charset marked = marked();
        if (marked != null) {
            return marked;
        }
        if (declared != null && !declared.equals(UTF_16)) {
            return declared;
        }
        int[] zeros = new int[2];
        for (int index = 0; index < start.length(); index++) {
            zeros[index % 2] += start.charAt(index) == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        int least = Math.min(zeros[0], zeros[1]);
        if (most >= 2 && most >= 4 * least && most * MAX_BYTES_PER_ZERO >= start.length()) {
            return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
        }
        if (declared == null && start.substring(0, Math.min(start.length(), 4)).contains("\0\0")) {
            throw new UnreadableInput(
                    "this is binary data, or text in an unusual encoding",
                    "The input must be CSV or JSON. Name its encoding with --encoding.");
        }
        return declared;
    }

    private @Nullable Charset marked() {
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return UTF_8;
        }
        if (start.startsWith("\u00FF\u00FE\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.startsWith("\u00FF\u00FE")) {
            return UTF_16LE;
        }
        return start.startsWith("\u00FE\u00FF") ? UTF_16BE : null;
    }
}
