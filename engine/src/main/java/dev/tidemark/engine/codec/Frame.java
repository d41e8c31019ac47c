package dev.tidemark.engine.codec;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One object that is being written or read. Frames are reused, so that a value costs none. */
final class Frame {
    static final Object[] NO_PARTS = {};

    StoredType type;

    /** Its place among the objects of the outermost value. */
    int number;

    @Nullable Object value;

    /** What takes the parts, where the value is only a face on it. */
    @Nullable Object storage;

    @Nullable Object[] parts = NO_PARTS;
    int count;

    /** The part at hand, or -1 during the head. */
    int index;

    @Nullable Unreadable failure;

    Frame(StoredType type) {
        this.type = type;
    }

    Object value() {
        return Objects.requireNonNull(value);
    }

    void fail(Unreadable reason) {
        if (failure == null) {
            failure = reason;
        }
    }

    Frame copy() {
        Frame copy = new Frame(type);
        copy.value = value;
        copy.storage = storage;
        copy.parts = parts;
        copy.index = index;
        return copy;
    }
}
