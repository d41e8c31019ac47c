package dev.tidemark.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A place between two records of a file, and the proof of what lay before it. Offsets and checksums
 * are those of the content, after any decompression.
 *
 * @param line the number of the line that comes next
 * @param checksum the CRC-32C of all bytes before the offset
 * @param headChecksum the same of at most {@link #HEAD_BYTES}, which rules most files out quickly
 */
record Bookmark(long offset, long line, long checksum, long headChecksum, DecoderState decoder) {
    static final int HEAD_BYTES = 4096;

    /** Returns null if no record had been read. */
    static @Nullable Bookmark readFrom(Fields fields) {
        return fields.number("offset") == 0
                ? null
                : new Bookmark(
                        fields.number("offset"),
                        fields.number("line"),
                        fields.number("crc"),
                        fields.number("head"),
                        DecoderState.readFrom(fields));
    }

    Fields writeTo(Fields fields) {
        return decoder.writeTo(
                fields.put("offset", offset)
                        .put("line", line)
                        .put("crc", checksum)
                        .put("head", headChecksum));
    }

    /** Whether content that starts with these bytes may be what was read. */
    boolean fitsHead(byte[] head) {
        int length = (int) Math.min(offset, HEAD_BYTES);
        CRC32C crc = new CRC32C();
        crc.update(head, 0, Math.min(length, head.length));
        return head.length >= length && crc.getValue() == headChecksum;
    }

    /** Reads up to the offset, and says whether that was what had been read before. */
    boolean isStartOf(InputStream content) throws IOException {
        CRC32C crc = new CRC32C();
        byte[] block = new byte[64 << 10];
        for (long left = offset; left > 0; ) {
            int count = content.read(block, 0, (int) Math.min(left, block.length));
            if (count < 0) {
                return false;
            }
            crc.update(block, 0, count);
            left -= count;
        }
        return crc.getValue() == checksum;
    }
}
