package dev.tidemark.internal.reflect;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The ways in which the collections and maps of the JDK are copied. */
public enum ContainerKind {
    /** It can be made empty and then filled. */
    MUTABLE,
    /** A read-only view of another that we cannot reach. Its copy has the same order. */
    UNMODIFIABLE,
    /** It gets its contents when it is made, as {@code List.of} does. */
    CONSTANT,
    /** The result of {@code Arrays.asList}. */
    ARRAY_LIST,
    /** A window on another, such as a key set or a sublist. Its copy stands alone. */
    VIEW;

    /** Returns null for a class that serialization copies better, such as a synchronized one. */
    public static @Nullable ContainerKind of(Class<?> type) {
        String name = type.getName();
        if (name.startsWith("java.util.ImmutableCollections$")
                || name.startsWith("java.util.Collections$Singleton")) {
            return CONSTANT;
        }
        return switch (name) {
            case "java.util.ArrayList",
                    "java.util.LinkedList",
                    "java.util.ArrayDeque",
                    "java.util.Vector",
                    "java.util.Stack",
                    "java.util.PriorityQueue",
                    "java.util.HashSet",
                    "java.util.LinkedHashSet",
                    "java.util.TreeSet",
                    "java.util.HashMap",
                    "java.util.LinkedHashMap",
                    "java.util.TreeMap",
                    "java.util.EnumMap",
                    "java.util.RegularEnumSet",
                    "java.util.JumboEnumSet",
                    "java.util.IdentityHashMap",
                    "java.util.WeakHashMap",
                    "java.util.Hashtable",
                    "java.util.concurrent.ConcurrentHashMap",
                    "java.util.concurrent.ConcurrentHashMap$KeySetView",
                    "java.util.concurrent.ConcurrentSkipListMap",
                    "java.util.concurrent.ConcurrentSkipListSet",
                    "java.util.concurrent.ConcurrentLinkedQueue",
                    "java.util.concurrent.ConcurrentLinkedDeque",
                    "java.util.concurrent.CopyOnWriteArrayList",
                    "java.util.concurrent.CopyOnWriteArraySet" ->
                    MUTABLE;
            case "java.util.Collections$UnmodifiableCollection",
                    "java.util.Collections$UnmodifiableList",
                    "java.util.Collections$UnmodifiableRandomAccessList",
                    "java.util.Collections$UnmodifiableSet",
                    "java.util.Collections$UnmodifiableSortedSet",
                    "java.util.Collections$UnmodifiableNavigableSet",
                    "java.util.Collections$UnmodifiableMap",
                    "java.util.Collections$UnmodifiableSortedMap",
                    "java.util.Collections$UnmodifiableNavigableMap" ->
                    UNMODIFIABLE;
            case "java.util.Arrays$ArrayList" -> ARRAY_LIST;
            default -> Serializable.class.isAssignableFrom(type) ? null : VIEW;
        };
    }
}
