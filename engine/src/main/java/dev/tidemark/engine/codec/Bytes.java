package dev.tidemark.engine.codec;

import java.util.List;

/** Bytes that no longer change, in chunks so that they may exceed the largest array. */
public record Bytes(List<byte[]> chunks) {

    public Bytes {
        chunks = List.copyOf(chunks);
    }

    public long size() {
        long size = 0;
        for (byte[] chunk : chunks) {
            size += chunk.length;
        }
        return size;
    }
}
