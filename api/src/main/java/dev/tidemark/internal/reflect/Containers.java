package dev.tidemark.internal.reflect;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Treats collections and maps alike: the contents of a map are its keys and values in turn. */
public final class Containers {
    private Containers() {}

    public static @Nullable Object[] contentsOf(Object container) {
        return container instanceof Map<?, ?> map
                ? keysAndValues(map.entrySet())
                : ((Collection<?>) container).toArray();
    }

    public static @Nullable Object[] keysAndValues(Set<?> entries) {
        @Nullable Object[] contents = new Object[2 * entries.size()];
        int length = 0;
        for (Object element : entries) {
            // A concurrent or weak map may change its size meanwhile.
            if (length == contents.length) {
                contents = Arrays.copyOf(contents, 2 * length + 2);
            }
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) element;
            contents[length++] = entry.getKey();
            contents[length++] = entry.getValue();
        }
        return length == contents.length ? contents : Arrays.copyOf(contents, length);
    }

    /** Replaces the contents. One at a time, a hash table grows as the original's did. */
    @SuppressWarnings("unchecked")
    public static void refill(Object container, @Nullable Object[] contents) {
        if (container instanceof Map<?, ?>) {
            Map<@Nullable Object, @Nullable Object> map =
                    (Map<@Nullable Object, @Nullable Object>) container;
            map.clear();
            for (int i = 0; i < contents.length; i += 2) {
                map.put(contents[i], contents[i + 1]);
            }
        } else {
            Collection<@Nullable Object> collection = (Collection<@Nullable Object>) container;
            collection.clear();
            if (collection instanceof List<?>) {
                collection.addAll(Arrays.asList(contents));
            } else {
                Collections.addAll(collection, contents);
            }
        }
    }

    public static boolean holdsAll(Object container, @Nullable Object[] contents) {
        return contents.length
                == (container instanceof Map<?, ?> map
                        ? 2 * map.size()
                        : ((Collection<?>) container).size());
    }

    public static String nameOf(Object container, int index) {
        if (container instanceof Map<?, ?>) {
            return (index % 2 == 0 ? ".keys[" : ".values[") + index / 2 + "]";
        }
        return "[" + index + "]";
    }
}
