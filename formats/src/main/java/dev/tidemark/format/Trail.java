package dev.tidemark.format;

import java.util.zip.CRC32C;

/** The running checksums of the bytes behind a reader, of which bookmarks are made. */
final class Trail {
    private final CRC32C all = new CRC32C();
    private final CRC32C head = new CRC32C();
    private long offset;

    void add(byte[] bytes, int from, int to) {
        if (offset < Bookmark.HEAD_BYTES) {
            head.update(bytes, from, (int) Math.min(to - from, Bookmark.HEAD_BYTES - offset));
        }
        all.update(bytes, from, to - from);
        offset += to - from;
    }

    boolean isAt(Bookmark bookmark) {
        return offset == bookmark.offset() && all.getValue() == bookmark.checksum();
    }

    Bookmark bookmark(long line, DecoderState decoder) {
        return new Bookmark(offset, line, all.getValue(), head.getValue(), decoder);
    }
}
