package dev.tidemark.engine.codec;

import org.jspecify.annotations.Nullable;

/** A class that is taken apart and built again by its public methods: a count, and the parts. */
final class PartsType extends StoredType {
    static final String FORM = "parts";

    @FunctionalInterface
    interface Split {
        @Nullable Object[] partsOf(Object value) throws Exception;
    }

    @FunctionalInterface
    interface Join {
        Object build(@Nullable Object[] parts) throws Exception;
    }

    private final Split split;
    private final Join join;

    PartsType(String form, String name, Split split, Join join) {
        super(form, name);
        this.split = split;
        this.join = join;
    }

    @Override
    int write(Frame frame, ValueWriter writer) throws Exception {
        frame.parts = split.partsOf(frame.value());
        writer.out.writeUnsigned(frame.parts.length);
        return frame.parts.length;
    }

    @Override
    int read(Frame frame, ValueReader reader) {
        frame.parts = new Object[reader.in.readCount()];
        return frame.parts.length;
    }

    @Override
    Object finish(Frame frame) throws Exception {
        return join.build(frame.parts);
    }

    @Override
    boolean isBuiltLast() {
        return true;
    }
}
