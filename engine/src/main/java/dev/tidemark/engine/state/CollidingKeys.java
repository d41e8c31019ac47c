package dev.tidemark.engine.state;

import dev.tidemark.tuple.Tuple;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The slots of keys whose hash code many others share, which an index would search one by one.
 *
 * <p>A {@code HashMap} keeps comparable keys in a tree. Tuples, lists and records are hashed anew
 * from their parts. Any other key can only be told apart by its own {@code equals}.
 */
final class CollidingKeys {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    /** The fields that a record's equality is made of, or none if it may have its own. */
    private static final ClassValue<List<Field>> COMPARED_FIELDS =
            new ClassValue<>() {
                @Override
                protected List<Field> computeValue(Class<?> type) {
                    try {
                        return comparedFieldsOf(type);
                    } catch (ReflectiveOperationException unknown) {
                        return List.of();
                    }
                }
            };

    private record Rehashed(long hash, Object key) {}

    private final Map<Object, Integer> slots = new HashMap<>();

    int size() {
        return slots.size();
    }

    int find(Object key) {
        return slots.getOrDefault(entryFor(key), KeyTable.ABSENT);
    }

    void add(Object key, int slot) {
        slots.put(entryFor(key), slot);
    }

    /** Removes a key, and says whether it was here. */
    boolean remove(Object key) {
        return slots.remove(entryFor(key)) != null;
    }

    private static Object entryFor(Object key) {
        return key instanceof Comparable<?> ? key : new Rehashed(hashOf(key), key);
    }

    /** A hash that equal values share. */
    private static long hashOf(@Nullable Object value) {
        long hash = 0;
        if (value instanceof String text) {
            for (int index = 0; index < text.length(); index++) {
                hash = mix(hash, text.charAt(index));
            }
            return hash;
        }
        if (value instanceof Long number) {
            return number;
        }
        if (value == null) {
            return hash;
        }
        List<?> parts = partsOf(value);
        for (Object part : parts) {
            hash = mix(hash, hashOf(part));
        }
        return parts.isEmpty() ? value.hashCode() : hash;
    }

    private static long mix(long hash, long part) {
        long mixed = (hash + part + 1) * GOLDEN_RATIO;
        return mixed ^ (mixed >>> 29);
    }

    /** The parts that decide a value's equality, or none if they are not known. */
    private static List<?> partsOf(Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        List<@Nullable Object> parts = new ArrayList<>();
        try {
            if (value instanceof Tuple tuple && isEqualByFields(tuple)) {
                for (int field = 0; field < tuple.getArity(); field++) {
                    parts.add(tuple.getField(field));
                }
            }
            for (Field field : COMPARED_FIELDS.get(value.getClass())) {
                parts.add(field.get(value));
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read the fields of " + value.getClass(), e);
        }
        return parts;
    }

    private static boolean isEqualByFields(Tuple tuple) throws NoSuchMethodException {
        Class<?> declarer = tuple.getClass().getMethod("equals", Object.class).getDeclaringClass();
        return declarer.getPackageName().equals(Tuple.class.getPackageName());
    }

    /** The compiler marks as final the {@code equals} and {@code hashCode} that it writes. */
    private static List<Field> comparedFieldsOf(Class<?> type) throws ReflectiveOperationException {
        if (!type.isRecord()
                || !Modifier.isFinal(type.getMethod("equals", Object.class).getModifiers())
                || !Modifier.isFinal(type.getMethod("hashCode").getModifiers())) {
            return List.of();
        }
        List<Field> fields = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Field field = type.getDeclaredField(component.getName());
            if (!field.trySetAccessible()) {
                return List.of();
            }
            fields.add(field);
        }
        return fields;
    }
}
