package dev.tidemark.time;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generator of ours that checkpoints save, that wraps another, or that reads the clock. */
interface OwnGenerator {

    /** The one generator that this one passes its records to, if any. */
    default @Nullable WatermarkGenerator<?> wrapped() {
        return null;
    }

    /** Whether its output can change while no record comes. */
    default boolean dependsOnClock() {
        return false;
    }

    /** Adds what it has learned, but not what the wrapped generator has. */
    default void save(SavedParts parts) {}

    /** Takes its part, if there is one that fits. Called before the first record. */
    default void restore(SavedParts parts) {}

    /** The values, or null unless the given one is a list of exactly these types. */
    static @Nullable List<?> shaped(@Nullable Object saved, Class<?>... types) {
        if (!(saved instanceof List<?> values) || values.size() != types.length) {
            return null;
        }
        for (int i = 0; i < types.length; i++) {
            if (!types[i].isInstance(values.get(i))) {
                return null;
            }
        }
        return values;
    }
}
