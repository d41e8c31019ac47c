package dev.tidemark.internal.flink.value;

import dev.tidemark.tuple.Tuple;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a key with an enum in it. Flink finds a key's subtask and state by its hash code,
 * and an enum's differs from one JVM to the next. Savepoints depend on the hash that is made here,
 * so it cannot change.
 */
public record StableKey(Object key, int hash) {
    private static final ClassValue<Optional<Components>> COMPONENTS =
            new ClassValue<>() {
                @Override
                protected Optional<Components> computeValue(Class<?> type) {
                    return Optional.ofNullable(Components.of(type));
                }
            };

    /** Returns the key itself, unless it needs a stand-in. */
    public static Object wrap(Object key) {
        return holdsEnum(key) ? new StableKey(key, hashOf(key)) : key;
    }

    /** The user's key for one of Flink's. */
    public static Object unwrap(Object key) {
        return key instanceof StableKey stable ? stable.key : key;
    }

    private static boolean holdsEnum(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Number) {
            return false;
        }
        if (value instanceof Tuple tuple) {
            for (int i = 0; i < tuple.getArity(); i++) {
                if (holdsEnum(tuple.getField(i))) {
                    return true;
                }
            }
            return false;
        }
        Collection<?> parts;
        if (value instanceof Record) {
            Components components = COMPONENTS.get(value.getClass()).orElse(null);
            parts = components == null || components.arePlain ? null : components.in(value);
        } else {
            parts = partsOf(value);
        }
        if (parts == null) {
            return value instanceof Enum<?>;
        }
        for (Object part : parts) {
            if (holdsEnum(part)) {
                return true;
            }
        }
        return false;
    }

    private static int hashOf(@Nullable Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name().hashCode();
        }
        Collection<?> parts = value == null ? null : partsOf(value);
        if (parts == null) {
            return Objects.hashCode(value);
        }
        int weightOfOrder = parts instanceof Set<?> ? 1 : 31;
        int hash = 0;
        for (Object part : parts) {
            hash = hash * weightOfOrder + hashOf(part);
        }
        return hash;
    }

    /** What decides whether the value equals another, or null if only its class knows. */
    private static @Nullable Collection<?> partsOf(Object value) {
        if (value instanceof Record) {
            return COMPONENTS.get(value.getClass()).map(all -> all.in(value)).orElse(null);
        } else if (value instanceof Tuple tuple) {
            @Nullable Object[] fields = new Object[tuple.getArity()];
            Arrays.setAll(fields, tuple::getField);
            return Arrays.asList(fields);
        } else if (value instanceof Optional<?> optional) {
            return optional.stream().toList();
        } else if (value instanceof List<?> || value instanceof Set<?>) {
            return (Collection<?>) value;
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet();
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return Arrays.asList(entry.getKey(), entry.getValue());
        }
        return null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StableKey that && key.equals(that.key);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return key.toString();
    }

    /** The fields of a record that leaves {@code hashCode} to the compiler. */
    private record Components(List<Field> fields, boolean arePlain) {
        static @Nullable Components of(Class<?> type) {
            Layout layout = Layout.of(type);
            if (layout == null || !hasCompilersHash(type)) {
                return null;
            }
            List<Field> fields = List.of(layout.fields);
            return new Components(
                    fields,
                    fields.stream()
                            .map(Field::getType)
                            .allMatch(part -> part.isPrimitive() || part == String.class));
        }

        /** The compiler makes the method final, which people have no reason to. */
        private static boolean hasCompilersHash(Class<?> type) {
            try {
                return Modifier.isFinal(type.getMethod("hashCode").getModifiers());
            } catch (NoSuchMethodException e) {
                throw new LinkageError("Every class has hashCode.", e);
            }
        }

        List<@Nullable Object> in(Object record) {
            List<@Nullable Object> values = new ArrayList<>(fields.size());
            try {
                for (Field field : fields) {
                    values.add(field.get(record));
                }
            } catch (IllegalAccessException e) {
                throw new LinkageError("A layout's fields are accessible.", e);
            }
            return values;
        }
    }
}
