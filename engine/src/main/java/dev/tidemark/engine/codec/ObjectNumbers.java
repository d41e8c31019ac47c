package dev.tidemark.engine.codec;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of the objects within one value, by identity. The first few are searched one by one:
 * an object's first identity hash costs more than writing it, and most values are small.
 */
final class ObjectNumbers {
    private static final int MAX_UNHASHED = 48;

    private final Object[] objects = new Object[MAX_UNHASHED];
    private final int[] numbers = new int[MAX_UNHASHED];
    private int length;
    private @Nullable IdentityHashMap<Object, Integer> hashed;

    /** Returns the number that the object has already, or else -1. */
    @SuppressWarnings("ReferenceEquality")
    int putIfAbsent(Object object, int number) {
        if (length < MAX_UNHASHED) {
            for (int i = 0; i < length; i++) {
                if (objects[i] == object) {
                    return numbers[i];
                }
            }
            objects[length] = object;
            numbers[length++] = number;
            return -1;
        }
        if (hashed == null) {
            hashed = new IdentityHashMap<>(4 * MAX_UNHASHED);
            for (int i = 0; i < length; i++) {
                hashed.put(objects[i], numbers[i]);
            }
        }
        Integer earlier = hashed.putIfAbsent(object, number);
        return earlier == null ? -1 : earlier;
    }

    void clear() {
        length = 0;
        hashed = null;
    }
}
