package dev.tidemark.engine.codec;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** A class of the JDK that holds no objects of the user's. */
final class LeafType<T> extends StoredType {

    @FunctionalInterface
    interface Reading<T> {
        T from(ValueInput in) throws Exception;
    }

    private final Class<T> type;
    private final boolean isMutable;
    private final BiConsumer<T, ValueOutput> writing;
    private final Reading<T> reading;

    private LeafType(
            Class<T> type,
            boolean isMutable,
            BiConsumer<T, ValueOutput> writing,
            Reading<T> reading) {
        super(JDK, type.getName());
        this.type = type;
        this.isMutable = isMutable;
        this.writing = writing;
        this.reading = reading;
    }

    static <T> StoredType value(
            Class<T> type, BiConsumer<T, ValueOutput> writing, Reading<T> reading) {
        return new LeafType<>(type, false, writing, reading);
    }

    static <T> StoredType mutable(
            Class<T> type, BiConsumer<T, ValueOutput> writing, Reading<T> reading) {
        return new LeafType<>(type, true, writing, reading);
    }

    /** One that is stored as its {@code toString}. */
    static <T> StoredType text(Class<T> type, Function<String, T> parser) {
        return value(
                type,
                (value, out) -> out.writeString(value.toString()),
                in -> parser.apply(in.readString()));
    }

    @Override
    int write(Frame frame, ValueWriter writer) {
        writing.accept(type.cast(frame.value()), writer.out);
        return 0;
    }

    @Override
    int read(Frame frame, ValueReader reader) throws Exception {
        frame.value = reading.from(reader.in);
        return 0;
    }

    @Override
    boolean hasIdentity() {
        return isMutable;
    }
}
