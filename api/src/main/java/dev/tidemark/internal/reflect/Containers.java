package dev.tidemark.internal.reflect;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Treats collections and maps alike: the contents of a map are its keys and values in turn. */
public final class Containers {
    private enum Probe {
        FIRST,
        SECOND
    }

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

    /** Tells whether a {@link LinkedHashMap} moves an entry to its end when that is used. */
    @SuppressWarnings("unchecked") // The clone is emptied first.
    public static boolean isInAccessOrder(Object map) {
        Map<Object, Object> clone = (Map<Object, Object>) ((LinkedHashMap<?, ?>) map).clone();
        clone.clear();
        clone.put(Probe.FIRST, "");
        clone.put(Probe.SECOND, "");
        clone.put(Probe.FIRST, "");
        return clone.keySet().iterator().next() == Probe.SECOND;
    }

    /** The class name of the enum of an {@link EnumSet} or {@link EnumMap}, if it tells. */
    @SuppressWarnings("unchecked") // The wrong key is the point.
    public static @Nullable String enumNameOf(Object container) {
        Set<?> keys =
                container instanceof EnumSet<?> set
                        ? set.isEmpty() ? EnumSet.complementOf(set) : set
                        : ((EnumMap<?, ?>) container).keySet();
        if (!keys.isEmpty()) {
            return ((Enum<?>) keys.iterator().next()).getDeclaringClass().getName();
        }
        try {
            if (container instanceof Map) {
                ((Map<Object, Object>) container).put(Probe.FIRST, "");
            }
        } catch (ClassCastException e) {
            // An empty map names its enum nowhere but here: "class Probe != class Colour".
            String message = String.valueOf(e.getMessage());
            if (message.contains(" != class ")) {
                return message.substring(message.lastIndexOf(' ') + 1);
            }
        }
        return null;
    }

    public static String nameOf(Object container, int index) {
        if (container instanceof Map<?, ?>) {
            return (index % 2 == 0 ? ".keys[" : ".values[") + index / 2 + "]";
        }
        return "[" + index + "]";
    }
}
