package dev.tidemark.engine.codec;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The JDK's holders of one or two objects, and its comparators. */
final class HolderTypes {
    private HolderTypes() {}

    static @Nullable StoredType of(Class<?> type) {
        if (type == Optional.class || type == AtomicReference.class) {
            return named(type.getName());
        } else if (Map.Entry.class.isAssignableFrom(type)) {
            return named(type == AbstractMap.SimpleEntry.class ? "entry" : "immutable entry");
        } else if (!Comparator.class.isAssignableFrom(type)) {
            return null;
        } else if (type == Comparator.<String>naturalOrder().getClass()) {
            return named("natural order");
        } else if (type == Collections.reverseOrder().getClass()) {
            return named("reverse order");
        } else if (type == String.CASE_INSENSITIVE_ORDER.getClass()) {
            return named("case-insensitive order");
        }
        return type == String.CASE_INSENSITIVE_ORDER.reversed().getClass()
                ? named("reversed")
                : Origins.TYPE;
    }

    static @Nullable StoredType named(String name) {
        return switch (name) {
            case "java.util.Optional" ->
                    parts(
                            name,
                            value -> new Object[] {((Optional<?>) value).orElse(null)},
                            parts -> Optional.ofNullable(parts[0]));
            case "java.util.concurrent.atomic.AtomicReference" ->
                    parts(
                            name,
                            value -> new Object[] {((AtomicReference<?>) value).get()},
                            parts -> new AtomicReference<>(parts[0]));
            case "entry" ->
                    parts(
                            name,
                            HolderTypes::keyAndValue,
                            parts -> new AbstractMap.SimpleEntry<>(parts[0], parts[1]));
            case "immutable entry" ->
                    parts(
                            name,
                            HolderTypes::keyAndValue,
                            parts -> new AbstractMap.SimpleImmutableEntry<>(parts[0], parts[1]));
            case "natural order" -> constant(name, Comparator.<String>naturalOrder());
            case "reverse order" -> constant(name, Collections.reverseOrder());
            case "case-insensitive order" -> constant(name, String.CASE_INSENSITIVE_ORDER);
            case "reversed" ->
                    parts(
                            name,
                            value -> new Object[] {((Comparator<?>) value).reversed()},
                            parts -> Collections.reverseOrder((Comparator<?>) parts[0]));
            default -> null;
        };
    }

    static StoredType constant(String name, Object constant) {
        return parts(name, value -> Frame.NO_PARTS, parts -> constant);
    }

    private static StoredType parts(String name, PartsType.Split split, PartsType.Join join) {
        return new PartsType(StoredType.JDK, name, split, join);
    }

    private static @Nullable Object[] keyAndValue(Object value) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
        return new Object[] {entry.getKey(), entry.getValue()};
    }
}
