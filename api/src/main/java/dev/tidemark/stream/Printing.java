package dev.tidemark.stream;

import dev.tidemark.internal.copy.SelfCopying;
import dev.tidemark.sink.PrintSinkFunction;
import org.jspecify.annotations.Nullable;

/** The sink of {@link DataStream#print}. */
final class Printing<T> extends PrintSinkFunction<T> implements SelfCopying {
    private static final long serialVersionUID = 1L;

    private final @Nullable String prefix;
    private final boolean asError;

    Printing(@Nullable String prefix, boolean asError) {
        super(prefix, asError);
        this.prefix = prefix;
        this.asError = asError;
    }

    @Override
    public Object freshCopy() {
        return new Printing<T>(prefix, asError);
    }
}
