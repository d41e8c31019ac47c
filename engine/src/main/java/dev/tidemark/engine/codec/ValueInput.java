package dev.tidemark.engine.codec;

/** Reads one section of a checkpoint. */
public final class ValueInput {

    public ValueInput(Bytes bytes, ClassLoader classLoader) {}
}
