package dev.tidemark.engine.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes values. */
final class ValueWriter {
    private final ValueOutput out;
    private final Dictionary dictionary = new Dictionary();

    ValueWriter(ValueOutput out) {
        this.out = out;
    }

    Dictionary dictionary() {
        return dictionary;
    }

    void write(@Nullable Object value) {
        if (value == null) {
            out.writeByte(0);
        } else if (value instanceof String string) {
            out.writeByte(2);
            out.writeString(string);
        } else if (value instanceof Long number) {
            out.writeByte(3);
            out.writeLong(number);
        } else if (value instanceof Integer number) {
            out.writeByte(4);
            out.writeInt(number);
        } else if (value instanceof List<?> list) {
            out.writeByte(8);
            out.writeUnsigned(list.size());
            list.forEach(this::write);
        } else {
            throw new UnstorableValueException("Cannot store a " + value.getClass(), null);
        }
    }
}
