package dev.tidemark.internal.copy;

import dev.tidemark.internal.reflect.ContainerKind;
import dev.tidemark.internal.reflect.Containers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** Copies the collections and maps of the JDK through their public methods. */
@SuppressWarnings("JdkObsolete")
final class ContainerRecipe extends Recipe {
    private final ContainerKind kind;

    private ContainerRecipe(ContainerKind kind) {
        this.kind = kind;
    }

    static @Nullable Recipe of(Class<?> type) {
        ContainerKind kind = ContainerKind.of(type);
        return kind == null ? null : new ContainerRecipe(kind);
    }

    @Override
    @Nullable Object copyIfFlat(Object original) {
        if (original.getClass() != ArrayList.class) {
            return null;
        }
        ArrayList<?> list = (ArrayList<?>) original;
        for (int i = 0; i < list.size(); i++) {
            if (!Immutability.ofValue(list.get(i))) {
                return null;
            }
        }
        return list.clone();
    }

    @Override
    Draft begin(Object original) {
        if (kind == ContainerKind.CONSTANT) {
            return new Constant(original);
        }
        if (kind == ContainerKind.ARRAY_LIST) {
            @Nullable Object[] array = Containers.contentsOf(original);
            List<?> list = Arrays.asList(array);
            return new Draft(original, array, list) {
                @Override
                Object finish() {
                    return list;
                }
            };
        }
        Object storage = kind == ContainerKind.MUTABLE ? sameKind(original) : sameOrder(original);
        return new Refilled(
                original,
                storage,
                kind == ContainerKind.UNMODIFIABLE ? readOnly(original, storage) : storage);
    }

    /**
     * Returns a container of the same class and settings, either empty or with the same contents.
     * Hash tables start empty, since a clone has another capacity, and so another order.
     */
    private static Object sameKind(Object original) {
        return switch (original.getClass().getName()) {
            case "java.util.ArrayList" -> new ArrayList<>(((List<?>) original).size());
            case "java.util.LinkedList" -> new LinkedList<>();
            case "java.util.ArrayDeque" -> new ArrayDeque<>();
            case "java.util.Vector", "java.util.Stack" -> ((Vector<?>) original).clone();
            case "java.util.PriorityQueue" -> new PriorityQueue<>((PriorityQueue<?>) original);
            case "java.util.HashSet" -> new HashSet<>();
            case "java.util.LinkedHashSet" -> new LinkedHashSet<>();
            case "java.util.TreeSet" -> ((TreeSet<?>) original).clone();
            case "java.util.RegularEnumSet", "java.util.JumboEnumSet" ->
                    ((EnumSet<?>) original).clone();
            case "java.util.HashMap" -> new HashMap<>();
            case "java.util.LinkedHashMap" -> ((LinkedHashMap<?, ?>) original).clone();
            case "java.util.TreeMap" -> ((TreeMap<?, ?>) original).clone();
            case "java.util.EnumMap" -> ((EnumMap<?, ?>) original).clone();
            case "java.util.IdentityHashMap" -> ((IdentityHashMap<?, ?>) original).clone();
            case "java.util.WeakHashMap" -> new WeakHashMap<>();
            case "java.util.Hashtable" -> ((Hashtable<?, ?>) original).clone();
            case "java.util.concurrent.ConcurrentHashMap" -> new ConcurrentHashMap<>();
            case "java.util.concurrent.ConcurrentHashMap$KeySetView" ->
                    ConcurrentHashMap.newKeySet();
            case "java.util.concurrent.ConcurrentSkipListMap" ->
                    new ConcurrentSkipListMap<>(((SortedMap<?, ?>) original).comparator());
            case "java.util.concurrent.ConcurrentSkipListSet" ->
                    new ConcurrentSkipListSet<>(((SortedSet<?>) original).comparator());
            case "java.util.concurrent.ConcurrentLinkedQueue" -> new ConcurrentLinkedQueue<>();
            case "java.util.concurrent.ConcurrentLinkedDeque" -> new ConcurrentLinkedDeque<>();
            case "java.util.concurrent.CopyOnWriteArrayList" -> new CopyOnWriteArrayList<>();
            case "java.util.concurrent.CopyOnWriteArraySet" -> new CopyOnWriteArraySet<>();
            default -> throw new AssertionError(original.getClass());
        };
    }

    /** Returns an empty container that will iterate as the original does. */
    private static Object sameOrder(Object original) {
        if (original instanceof SortedMap<?, ?> sorted) {
            return new TreeMap<>(sorted.comparator());
        } else if (original instanceof SortedSet<?> sorted) {
            return new TreeSet<>(sorted.comparator());
        } else if (original instanceof Map<?, ?>) {
            return new LinkedHashMap<>();
        } else if (original instanceof Set<?>) {
            return new LinkedHashSet<>();
        }
        return original instanceof List<?> && !(original instanceof RandomAccess)
                ? new LinkedList<>()
                : new ArrayList<>();
    }

    private static Object readOnly(Object original, Object storage) {
        if (storage instanceof TreeMap<?, ?> map) {
            return original instanceof NavigableMap<?, ?>
                    ? Collections.unmodifiableNavigableMap(map)
                    : Collections.unmodifiableSortedMap(map);
        } else if (storage instanceof TreeSet<?> set) {
            return original instanceof NavigableSet<?>
                    ? Collections.unmodifiableNavigableSet(set)
                    : Collections.unmodifiableSortedSet(set);
        } else if (storage instanceof Map<?, ?> map) {
            return Collections.unmodifiableMap(map);
        } else if (storage instanceof Set<?> set) {
            return Collections.unmodifiableSet(set);
        }
        return original instanceof List<?>
                ? Collections.unmodifiableList((List<?>) storage)
                : Collections.unmodifiableCollection((Collection<?>) storage);
    }

    private static final class Refilled extends Draft {
        private final Object storage;
        private final Object face;

        Refilled(Object original, Object storage, Object face) {
            super(original, Containers.contentsOf(original), face);
            this.storage = storage;
            this.face = face;
        }

        @Override
        Object finish() throws Uncopyable {
            if (partsChanged || !Containers.holdsAll(storage, parts)) {
                Containers.refill(storage, parts);
            }
            if (storage.getClass() != original.getClass() && !Containers.holdsAll(storage, parts)) {
                throw new Uncopyable(
                        original.getClass(),
                        "is a view of keys that are equal but kept apart",
                        "Hold the set or map itself.");
            }
            return face;
        }

        @Override
        boolean indexesParts() {
            return !(storage instanceof List<?>);
        }

        @Override
        String nameOf(int part) {
            return Containers.nameOf(original, part);
        }
    }

    private static final class Constant extends Draft {
        Constant(Object original) {
            super(original, Containers.contentsOf(original), null);
        }

        @Override
        Object finish() {
            if (!partsChanged) {
                return original;
            }
            if (original.getClass().getEnclosingClass() == Collections.class) {
                return singleton();
            } else if (original instanceof Map<?, ?>) {
                Map<?, ?> map = new LinkedHashMap<>();
                Containers.refill(map, parts);
                return Map.copyOf(map);
            }
            // Of these lists, only the one that a stream collects into admits null.
            return original instanceof Set<?>
                    ? Set.of(parts)
                    : Arrays.asList(parts).contains(null)
                            ? Arrays.stream(parts).toList()
                            : List.of(parts);
        }

        private Object singleton() {
            if (original instanceof Map<?, ?>) {
                return Collections.singletonMap(parts[0], parts[1]);
            }
            return original instanceof Set<?>
                    ? Collections.singleton(parts[0])
                    : Collections.singletonList(parts[0]);
        }

        @Override
        String nameOf(int part) {
            return Containers.nameOf(original, part);
        }
    }
}
