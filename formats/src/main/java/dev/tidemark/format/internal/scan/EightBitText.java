package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.format.internal.value.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Text that is UTF-8 or Windows-1252. The two agree on ASCII, so the choice waits for the first
 * other byte, however late it comes, and the rest of its line decides.
 */
final class EightBitText extends Utf8Text {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int MAX_STRETCH_BYTES = 1024;
    private static final int MAX_ACCENTS_IN_A_ROW = 3;

    /** Five that Windows-1252 lacks, and the rare one with which Shift JIS starts its katakana. */
    private static final String FOREIGN_BYTES = "\u0081\u008D\u008F\u0090\u009D\u0083";

    private enum Verdict {
        OPEN,
        UNCHANGED,
        WINDOWS,
        MIXED
    }

    private Verdict verdict;

    EightBitText(InputStream in, ByteBuffer start, boolean isUtf8) {
        super(in, start);
        this.verdict = isUtf8 ? Verdict.UNCHANGED : Verdict.OPEN;
    }

    @Override
    public @Nullable String describe() {
        return switch (verdict) {
            case OPEN, UNCHANGED -> null;
            case WINDOWS -> "Windows-1252 (detected)";
            case MIXED -> "Windows-1252 with lines in UTF-8 (detected)";
        };
    }

    @Override
    int readDirectly(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        if (count < 0 || verdict == Verdict.UNCHANGED) {
            return count;
        }
        int end = offset + count;
        int other = Bytes.findNonAscii(into, offset, end);
        if (other < end) {
            raw = ByteBuffer.wrap(Arrays.copyOfRange(into, other, end));
        }
        return other - offset;
    }

    @Override
    ByteBuffer convert(boolean atEnd) {
        byte[] bytes = raw.array();
        int limit = raw.limit();
        int from = raw.position();
        ByteBuffer out = ByteBuffer.allocate(3 * raw.remaining());
        while (from < limit) {
            int to = verdict == Verdict.UNCHANGED ? limit : Bytes.findNonAscii(bytes, from, limit);
            if (to > from) {
                out.put(bytes, from, to - from);
            } else {
                to = endOfStretch(bytes, from, limit);
                if (to == limit && !atEnd) {
                    break;
                }
                out.put(convertStretch(Arrays.copyOfRange(bytes, from, to)));
            }
            from = to;
        }
        raw.position(from);
        return out.flip();
    }

    /** The end of the line, or in a long one a place that is within no character of UTF-8. */
    private static int endOfStretch(byte[] bytes, int from, int limit) {
        int to = from;
        while (to < limit && bytes[to] != '\n' && bytes[to] != '\r') {
            boolean continues = (bytes[to] & 0xC0) == 0x80;
            if (to - from >= MAX_STRETCH_BYTES + (continues ? 3 : 0)) {
                break;
            }
            to++;
        }
        return to;
    }

    private byte[] convertStretch(byte[] stretch) {
        boolean isUtf8 = Arrays.equals(new String(stretch, UTF_8).getBytes(UTF_8), stretch);
        if (verdict == Verdict.OPEN) {
            verdict = isUtf8 || isForeign(stretch) ? Verdict.UNCHANGED : Verdict.WINDOWS;
        }
        if (verdict == Verdict.UNCHANGED) {
            return stretch;
        }
        if (isUtf8 && !isAccentBeforePunctuation(stretch)) {
            verdict = Verdict.MIXED;
            return stretch;
        }
        return isForeign(stretch) ? stretch : new String(stretch, WINDOWS_1252).getBytes(UTF_8);
    }

    /** Such as É or ß before a closing quote, which by chance is one rare letter of UTF-8. */
    private static boolean isAccentBeforePunctuation(byte[] stretch) {
        int first = stretch[0] & 0xFF;
        return first >= 0xC7 && first <= 0xDF && (stretch.length == 2 || stretch[2] >= 0);
    }

    /** Whether it is in the code page of another script, where every letter is beyond ASCII. */
    private static boolean isForeign(byte[] stretch) {
        int inARow = 0;
        for (int index = 0; index < stretch.length; index++) {
            if (stretch[index] >= 0) {
                inARow = 0;
            } else if (FOREIGN_BYTES.indexOf(stretch[index] & 0xFF) >= 0) {
                return true;
            } else if (!repeatsPunctuation(stretch, index) && ++inARow > MAX_ACCENTS_IN_A_ROW) {
                return true;
            }
        }
        return false;
    }

    /** As in a rule of dashes, or padding with no-break spaces. */
    private static boolean repeatsPunctuation(byte[] stretch, int index) {
        return index > 0 && stretch[index] == stretch[index - 1] && stretch[index] <= (byte) 0xA0;
    }
}
