package dev.tidemark.format.internal.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Text in any encoding as UTF-8, which is all that the scanners know. What cannot be decoded comes
 * out as bytes that are not UTF-8, so that it spoils only a record that needs it.
 *
 * <p>The output depends on the input alone, and not on how it is cut into reads, since checkpoints
 * hold its checksum. A read that fails may be tried again.
 */
public abstract class Utf8Text extends InputStream {
    private static final byte[] NOTHING = {};

    final InputStream in;

    /** Read, and not yet converted. */
    ByteBuffer raw;

    private ByteBuffer converted = ByteBuffer.wrap(NOTHING);
    private boolean ended;

    Utf8Text(InputStream in, ByteBuffer start) {
        this.in = in;
        this.raw = start;
    }

    /**
     * Waits for no more than the first line.
     *
     * @param declared null to detect the encoding. A byte order mark overrules it
     */
    public static Utf8Text of(InputStream in, @Nullable Charset declared) throws IOException {
        Signature signature = Signature.read(in);
        signature.refuseOtherFormats();
        Charset charset = signature.charset(declared);
        return charset == null || charset.name().equals("UTF-8")
                ? new EightBitText(in, signature.bytes(), charset != null)
                : new DecodedText(in, signature.bytes(), charset, declared == null);
    }

    /** The encoding in words, or null if it is UTF-8 so far. */
    public abstract @Nullable String describe();

    /**
     * Converts some of {@link #raw}, and all of it at the end.
     *
     * @return nothing if it needs more
     */
    abstract ByteBuffer convert(boolean atEnd);

    /** Reads without a copy, where that is possible. Returns 0 if there is something to convert. */
    int readDirectly(byte[] into, int offset, int length) throws IOException {
        return 0;
    }

    /** Whether it has read bytes that it has not handed on. */
    public final boolean holdsBytes() {
        return raw.hasRemaining() || converted.hasRemaining();
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!holdsBytes()) {
            int count = ended ? -1 : readDirectly(into, offset, length);
            if (count != 0) {
                return count;
            }
        }
        while (!converted.hasRemaining()) {
            converted = convert(ended);
            if (!converted.hasRemaining()) {
                if (ended) {
                    return -1;
                }
                readMore(length);
            }
        }
        int count = Math.min(length, converted.remaining());
        converted.get(into, offset, count);
        if (!converted.hasRemaining()) {
            converted = ByteBuffer.wrap(NOTHING);
        }
        return count;
    }

    private void readMore(int length) throws IOException {
        if (raw.capacity() - raw.remaining() < length) {
            raw = ByteBuffer.allocate(raw.remaining() + length).put(raw).flip();
        } else {
            raw.compact().flip();
        }
        int count = in.read(raw.array(), raw.limit(), length);
        ended = count < 0;
        raw.limit(raw.limit() + Math.max(count, 0));
    }

    @Override
    public final void close() throws IOException {
        in.close();
    }
}
