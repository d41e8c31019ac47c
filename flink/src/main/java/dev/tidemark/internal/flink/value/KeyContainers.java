package dev.tidemark.internal.flink.value;

import dev.tidemark.internal.reflect.Modules;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.jspecify.annotations.Nullable;

/**
 * Writes the lists, sets and maps in a key so that equal ones have equal bytes, whichever way they
 * were made. RocksDB compares nothing else.
 */
final class KeyContainers {
    private KeyContainers() {}

    /** The class among the {@link JdkForms} that a container is written as, or null. */
    static @Nullable Class<?> standInFor(Class<?> type) {
        if (type == HashSet.class || type == LinkedHashSet.class || type == HashMap.class) {
            return type;
        }
        // A field may be declared with a public class, which must then come back.
        if (!Modules.isJdk(type)
                || Modifier.isPublic(type.getModifiers())
                || SortedSet.class.isAssignableFrom(type)
                || SortedMap.class.isAssignableFrom(type)) {
            return null;
        } else if (List.class.isAssignableFrom(type)) {
            return ArrayList.class;
        } else if (Set.class.isAssignableFrom(type)) {
            return HashSet.class;
        }
        return Map.class.isAssignableFrom(type) ? HashMap.class : null;
    }

    static void write(Object container, ValueWriter out)
            throws IOException, ReflectiveOperationException {
        List<byte[]> members = new ArrayList<>();
        if (container instanceof Map<?, ?> map) {
            out.bytes.writeUnsigned(2L * map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                members.add(bytesOf(out, entry.getKey(), entry.getValue()));
            }
        } else {
            Collection<?> elements = (Collection<?>) container;
            out.bytes.writeUnsigned(elements.size());
            for (Object element : elements) {
                members.add(bytesOf(out, element));
            }
        }
        if (!(container instanceof List<?>)) {
            members.sort(Arrays::compare);
        }
        for (byte[] member : members) {
            out.bytes.target.write(member);
        }
    }

    private static byte[] bytesOf(ValueWriter out, @Nullable Object... values)
            throws IOException, ReflectiveOperationException {
        DataOutput whole = out.bytes.target;
        DataOutputSerializer member = new DataOutputSerializer(16);
        out.bytes.target = member;
        for (Object value : values) {
            out.write(value);
        }
        out.bytes.target = whole;
        return member.getCopyOfBuffer();
    }
}
