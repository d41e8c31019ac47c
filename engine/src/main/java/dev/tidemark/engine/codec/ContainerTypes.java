package dev.tidemark.engine.codec;

import dev.tidemark.internal.reflect.ContainerKind;
import dev.tidemark.internal.reflect.Containers;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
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
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The collections and maps of the JDK. Those of private classes are named by what they do. */
@SuppressWarnings("JdkObsolete")
final class ContainerTypes {
    private static final String UNMODIFIABLE = "unmodifiable ";
    private static final String SYNCHRONIZED = "synchronized ";

    private ContainerTypes() {}

    static @Nullable String nameOf(Class<?> type) {
        String name = type.getName();
        if (EnumSet.class.isAssignableFrom(type)) {
            return EnumSet.class.getName();
        } else if (type == ConcurrentHashMap.KeySetView.class) {
            return "concurrent set";
        } else if (Modifier.isPublic(type.getModifiers())) {
            return name;
        } else if (name.startsWith("java.util.Collections$Unmodifiable")) {
            return UNMODIFIABLE + shapeOf(type);
        } else if (name.startsWith("java.util.Collections$Synchronized")) {
            return SYNCHRONIZED + shapeOf(type);
        } else if (name.startsWith("java.util.Collections$Empty")) {
            return "empty " + shapeOf(type);
        } else if (name.startsWith("java.util.Collections$Singleton")) {
            return "singleton " + shapeOf(type);
        } else if (ContainerKind.of(type) == ContainerKind.CONSTANT) {
            return "immutable " + shapeOf(type);
        } else if (ContainerKind.of(type) == ContainerKind.ARRAY_LIST) {
            return "fixed-size list";
        }
        // A view, such as a key set or a sublist, comes back standing alone.
        return Queue.class.isAssignableFrom(type) ? null : shapeOf(type);
    }

    static @Nullable StoredType named(String name) {
        if (name.startsWith(UNMODIFIABLE)) {
            String shape = name.substring(UNMODIFIABLE.length());
            return shaped(name, shape, storage -> unmodifiable(shape, storage));
        } else if (name.startsWith(SYNCHRONIZED)) {
            String shape = name.substring(SYNCHRONIZED.length());
            return shaped(name, shape, storage -> synchronizedOn(shape, storage));
        }
        return switch (name) {
            case "java.util.ArrayList" -> plain(name, ArrayList::new);
            case "java.util.LinkedList" -> plain(name, LinkedList::new);
            case "java.util.ArrayDeque" -> plain(name, ArrayDeque::new);
            case "java.util.Vector" -> plain(name, Vector::new);
            case "java.util.Stack" -> plain(name, Stack::new);
            case "java.util.LinkedHashSet" -> plain(name, LinkedHashSet::new);
            case "java.util.IdentityHashMap" -> plain(name, IdentityHashMap::new);
            case "java.util.WeakHashMap" -> plain(name, WeakHashMap::new);
            case "java.util.Hashtable" -> plain(name, Hashtable::new);
            case "java.util.concurrent.ConcurrentHashMap" -> plain(name, ConcurrentHashMap::new);
            case "concurrent set" -> plain(name, ConcurrentHashMap::newKeySet);
            case "java.util.concurrent.ConcurrentLinkedQueue" ->
                    plain(name, ConcurrentLinkedQueue::new);
            case "java.util.concurrent.ConcurrentLinkedDeque" ->
                    plain(name, ConcurrentLinkedDeque::new);
            case "java.util.concurrent.CopyOnWriteArrayList" ->
                    plain(name, CopyOnWriteArrayList::new);
            case "java.util.concurrent.CopyOnWriteArraySet" ->
                    plain(name, CopyOnWriteArraySet::new);
            case "java.util.TreeSet" -> sorted(name, TreeSet::new);
            case "java.util.TreeMap" -> sorted(name, TreeMap::new);
            case "java.util.PriorityQueue" -> sorted(name, PriorityQueue::new);
            case "java.util.concurrent.ConcurrentSkipListSet" ->
                    sorted(name, ConcurrentSkipListSet::new);
            case "java.util.concurrent.ConcurrentSkipListMap" ->
                    sorted(name, ConcurrentSkipListMap::new);
            case "java.util.concurrent.PriorityBlockingQueue" ->
                    sorted(name, order -> new PriorityBlockingQueue<>(1, order));
            case "java.util.HashSet" ->
                    sized(
                            name,
                            (set, writer) -> ContainerSettings.buckets((Set<?>) set),
                            size -> new HashSet<>(ContainerSettings.allocatable(size)));
            case "java.util.HashMap" ->
                    sized(
                            name,
                            (map, writer) -> ContainerSettings.buckets(((Map<?, ?>) map).keySet()),
                            size -> new HashMap<>(ContainerSettings.allocatable(size)));
            case "java.util.concurrent.LinkedBlockingQueue" ->
                    sized(
                            name,
                            (queue, writer) -> ContainerSettings.capacity(queue),
                            LinkedBlockingQueue::new);
            case "java.util.concurrent.LinkedBlockingDeque" ->
                    sized(
                            name,
                            (queue, writer) -> ContainerSettings.capacity(queue),
                            LinkedBlockingDeque::new);
            case "java.util.concurrent.ArrayBlockingQueue" ->
                    sized(
                            name,
                            (queue, writer) -> ContainerSettings.allocatedCapacity(queue),
                            size -> new ArrayBlockingQueue<>(ContainerSettings.allocatable(size)));
            case "java.util.LinkedHashMap" ->
                    new ContainerType(
                            name,
                            (map, writer) -> Containers.isInAccessOrder(map),
                            (byAccess, reader) ->
                                    new LinkedHashMap<>(16, 0.75f, Boolean.TRUE.equals(byAccess)),
                            storage -> storage);
            case "java.util.EnumSet", "java.util.EnumMap" ->
                    new ContainerType(
                            name,
                            (container, writer) -> ContainerSettings.enumOf(container),
                            (type, reader) ->
                                    ContainerSettings.ofEnum(
                                            reader.load(String.valueOf(type)),
                                            name.endsWith("Map")),
                            storage -> storage);
            case "java.util.Properties" ->
                    new PartsType(
                            StoredType.JDK,
                            name,
                            ContainerTypes::withDefaults,
                            parts -> filled(new Properties(), parts));
            case "empty list" -> HolderTypes.constant(name, Collections.emptyList());
            case "empty set" -> HolderTypes.constant(name, Collections.emptySet());
            case "empty map" -> HolderTypes.constant(name, Collections.emptyMap());
            case "singleton list" -> builtLast(name, parts -> Collections.singletonList(parts[0]));
            case "singleton set" -> builtLast(name, parts -> Collections.singleton(parts[0]));
            case "singleton map" ->
                    builtLast(name, parts -> Collections.singletonMap(parts[0], parts[1]));
            case "fixed-size list" -> builtLast(name, Arrays::asList);
            // Of the immutable lists, only the one that a stream collects into admits null.
            case "immutable list" -> builtLast(name, parts -> Arrays.stream(parts).toList());
            case "immutable set" -> builtLast(name, parts -> Set.copyOf(Arrays.asList(parts)));
            case "immutable map" ->
                    builtLast(name, parts -> Map.copyOf(filled(new HashMap<>(), parts)));
            default -> shaped(name, name, storage -> storage);
        };
    }

    private static String shapeOf(Class<?> type) {
        boolean isMap = Map.class.isAssignableFrom(type);
        if (NavigableMap.class.isAssignableFrom(type)
                || NavigableSet.class.isAssignableFrom(type)) {
            return isMap ? "navigable map" : "navigable set";
        } else if (SortedMap.class.isAssignableFrom(type)
                || SortedSet.class.isAssignableFrom(type)) {
            return isMap ? "sorted map" : "sorted set";
        } else if (isMap || Set.class.isAssignableFrom(type)) {
            return isMap ? "map" : "set";
        }
        return List.class.isAssignableFrom(type) ? "list" : "collection";
    }

    /** Keeps the contents in a container that will iterate as the original did. */
    private static @Nullable StoredType shaped(
            String name, String shape, UnaryOperator<Object> wrapper) {
        ContainerType.Factory factory =
                switch (shape) {
                    case "navigable map", "sorted map" ->
                            (order, reader) -> new TreeMap<>((Comparator<?>) order);
                    case "navigable set", "sorted set" ->
                            (order, reader) -> new TreeSet<>((Comparator<?>) order);
                    case "map" -> (none, reader) -> new LinkedHashMap<>();
                    case "set" -> (none, reader) -> new LinkedHashSet<>();
                    case "list", "collection" -> (none, reader) -> new ArrayList<>();
                    default -> null;
                };
        return factory == null
                ? null
                : new ContainerType(name, ContainerTypes::comparator, factory, wrapper);
    }

    private static Object unmodifiable(String shape, Object storage) {
        return switch (shape) {
            case "navigable map" -> Collections.unmodifiableNavigableMap((TreeMap<?, ?>) storage);
            case "navigable set" -> Collections.unmodifiableNavigableSet((TreeSet<?>) storage);
            case "sorted map" -> Collections.unmodifiableSortedMap((TreeMap<?, ?>) storage);
            case "sorted set" -> Collections.unmodifiableSortedSet((TreeSet<?>) storage);
            case "map" -> Collections.unmodifiableMap((Map<?, ?>) storage);
            case "set" -> Collections.unmodifiableSet((Set<?>) storage);
            case "list" -> Collections.unmodifiableList((List<?>) storage);
            default -> Collections.unmodifiableCollection((Collection<?>) storage);
        };
    }

    private static Object synchronizedOn(String shape, Object storage) {
        return switch (shape) {
            case "navigable map" -> Collections.synchronizedNavigableMap((TreeMap<?, ?>) storage);
            case "navigable set" -> Collections.synchronizedNavigableSet((TreeSet<?>) storage);
            case "sorted map" -> Collections.synchronizedSortedMap((TreeMap<?, ?>) storage);
            case "sorted set" -> Collections.synchronizedSortedSet((TreeSet<?>) storage);
            case "map" -> Collections.synchronizedMap((Map<?, ?>) storage);
            case "set" -> Collections.synchronizedSet((Set<?>) storage);
            case "list" -> Collections.synchronizedList((List<?>) storage);
            default -> Collections.synchronizedCollection((Collection<?>) storage);
        };
    }

    private static StoredType plain(String name, Supplier<Object> factory) {
        return new ContainerType(
                name,
                (container, writer) -> null,
                (none, reader) -> factory.get(),
                storage -> storage);
    }

    private static StoredType sorted(
            String name, Function<@Nullable Comparator<Object>, Object> factory) {
        return new ContainerType(
                name,
                ContainerTypes::comparator,
                (order, reader) -> factory.apply(Origins.asComparator(order)),
                storage -> storage);
    }

    private static StoredType sized(
            String name, ContainerType.Setting setting, Function<Integer, Object> factory) {
        return new ContainerType(
                name,
                setting,
                (size, reader) -> factory.apply((Integer) Objects.requireNonNull(size)),
                storage -> storage);
    }

    private static StoredType builtLast(String name, PartsType.Join join) {
        return new PartsType(StoredType.JDK, name, Containers::contentsOf, join);
    }

    private static @Nullable Object comparator(Object container, ValueWriter writer)
            throws ReflectiveOperationException {
        return writer.origins().comparatorOf(container);
    }

    private static @Nullable Object[] withDefaults(Object value) {
        Properties properties = (Properties) value;
        Map<Object, Object> all = new LinkedHashMap<>(properties);
        for (String name : properties.stringPropertyNames()) {
            all.putIfAbsent(name, properties.getProperty(name));
        }
        return Containers.contentsOf(all);
    }

    static <C> C filled(C container, @Nullable Object[] contents) {
        Containers.refill(container, contents);
        return container;
    }
}
