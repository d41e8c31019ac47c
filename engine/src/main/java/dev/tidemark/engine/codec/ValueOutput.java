package dev.tidemark.engine.codec;

import java.util.List;

/** Writes one section of a checkpoint. */
public final class ValueOutput {

    public Bytes toBytes() {
        return new Bytes(List.of());
    }
}
