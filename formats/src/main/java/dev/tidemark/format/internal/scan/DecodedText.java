package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;

/** Text in one known encoding other than UTF-8. */
final class DecodedText extends Utf8Text {
    private static final char HALF_A_PAIR = '\uDC00';
    private static final byte NEVER_IN_UTF_8 = (byte) 0xFF;

    private final CharsetDecoder decoder;
    private final CharsetEncoder encoder = UTF_8.newEncoder();
    private final String description;

    DecodedText(InputStream in, ByteBuffer start, Charset charset, boolean detected) {
        super(in, start);
        // Half a pair is the one thing that the encoder will refuse in its turn.
        this.decoder =
                charset.newDecoder()
                        .replaceWith(String.valueOf(HALF_A_PAIR))
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE);
        this.description = charset.name() + (detected ? " (detected)" : "");
    }

    @Override
    public String describe() {
        return description;
    }

    @Override
    ByteBuffer convert(boolean atEnd) {
        int most = (int) Math.ceil(raw.remaining() * (double) decoder.maxCharsPerByte());
        CharBuffer text = CharBuffer.allocate(most + 2);
        decoder.decode(raw, text, false);
        if (atEnd && raw.hasRemaining()) {
            raw.position(raw.limit());
            text.put(HALF_A_PAIR);
        }
        text.flip();
        ByteBuffer bytes = ByteBuffer.allocate(3 * text.remaining());
        while (encoder.reset().encode(text, bytes, true).isError()) {
            text.get();
            bytes.put(NEVER_IN_UTF_8);
        }
        return bytes.flip();
    }
}
