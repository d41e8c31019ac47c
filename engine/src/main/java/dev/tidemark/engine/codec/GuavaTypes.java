package dev.tidemark.engine.codec;

import dev.tidemark.internal.reflect.Containers;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Guava's collections: their comparators, if they are sorted, and then their contents. */
final class GuavaTypes {
    private final Class<?> type;

    private GuavaTypes(Class<?> type) {
        this.type = type;
    }

    static @Nullable StoredType of(Class<?> type) throws ReflectiveOperationException {
        GuavaTypes guava = new GuavaTypes(type);
        return switch (type.getSimpleName()) {
            case "ImmutableList", "ImmutableSet" -> guava.copied(Iterable.class, Arrays::asList);
            case "ImmutableMap", "ImmutableBiMap" -> guava.copied(Map.class, GuavaTypes::mapOf);
            case "ImmutableSortedSet" -> guava.sortedCopy(SortedSet.class, TreeSet::new);
            case "ImmutableSortedMap" -> guava.sortedCopy(SortedMap.class, TreeMap::new);
            case "HashBiMap" -> {
                Method create = type.getMethod("create", Map.class);
                yield LibraryTypes.parts(
                        type, Containers::contentsOf, parts -> create.invoke(null, mapOf(parts)));
            }
            case "HashMultiset", "LinkedHashMultiset" -> guava.multiset(type, null);
            case "TreeMultiset" -> guava.multiset(type, null, "comparator");
            case "ImmutableMultiset" ->
                    guava.multiset(
                            guava.sibling("LinkedHashMultiset"),
                            type.getMethod("copyOf", Iterable.class));
            case "ImmutableSortedMultiset" ->
                    guava.multiset(
                            guava.sibling("TreeMultiset"),
                            type.getMethod("copyOfSorted", guava.sibling("SortedMultiset")),
                            "comparator");
            case "ArrayListMultimap", "HashMultimap", "LinkedHashMultimap", "LinkedListMultimap" ->
                    guava.multimap(type, null);
            case "TreeMultimap" -> guava.multimap(type, null, "keyComparator", "valueComparator");
            case "ImmutableListMultimap", "ImmutableSetMultimap" ->
                    guava.multimap(
                            guava.sibling("LinkedListMultimap"),
                            type.getMethod("copyOf", guava.sibling("Multimap")));
            default -> null;
        };
    }

    private static Object mapOf(@Nullable Object[] parts) {
        return ContainerTypes.filled(new LinkedHashMap<>(), parts);
    }

    private Class<?> sibling(String name) throws ClassNotFoundException {
        return Class.forName(type.getPackageName() + "." + name, false, type.getClassLoader());
    }

    private StoredType copied(Class<?> source, PartsType.Join join) throws NoSuchMethodException {
        Method copyOf = type.getMethod("copyOf", source);
        return LibraryTypes.parts(
                type, Containers::contentsOf, parts -> copyOf.invoke(null, join.build(parts)));
    }

    private StoredType sortedCopy(
            Class<?> source, Function<@Nullable Comparator<Object>, Object> empty)
            throws NoSuchMethodException {
        Method copyOf = type.getMethod("copyOfSorted", source);
        Method comparator = type.getMethod("comparator");
        return LibraryTypes.parts(
                type,
                value -> new Object[] {comparator.invoke(value), Containers.contentsOf(value)},
                parts -> {
                    Object sorted = empty.apply(Origins.asComparator(parts[0]));
                    Containers.refill(sorted, (Object[]) Objects.requireNonNull(parts[1]));
                    return copyOf.invoke(null, sorted);
                });
    }

    private StoredType multiset(Class<?> mutable, @Nullable Method freeze, String... orders)
            throws ReflectiveOperationException {
        Class<?> entry = sibling("Multiset$Entry");
        Method add = sibling("Multiset").getMethod("add", Object.class, int.class);
        List<Method> access =
                List.of(
                        sibling("Multiset").getMethod("entrySet"),
                        entry.getMethod("getElement"),
                        entry.getMethod("getCount"),
                        add);
        return pairs(mutable, freeze, orders, access);
    }

    private StoredType multimap(Class<?> mutable, @Nullable Method freeze, String... orders)
            throws ReflectiveOperationException {
        Method put = sibling("Multimap").getMethod("put", Object.class, Object.class);
        List<Method> access =
                List.of(
                        sibling("Multimap").getMethod("entries"),
                        Map.Entry.class.getMethod("getKey"),
                        Map.Entry.class.getMethod("getValue"),
                        put);
        return pairs(mutable, freeze, orders, access);
    }

    /**
     * A collection of pairs, which is built as a mutable one and then perhaps frozen.
     *
     * @param access the methods that list the pairs, give each half of one, and add one
     */
    private StoredType pairs(
            Class<?> mutable, @Nullable Method freeze, String[] orders, List<Method> access)
            throws ReflectiveOperationException {
        Class<?>[] comparators = new Class<?>[orders.length];
        Arrays.fill(comparators, Comparator.class);
        Method create = mutable.getMethod("create", comparators);
        // The class that declares TreeMultiset's comparator() is not public.
        Class<?> sorted = orders.length == 1 ? sibling("SortedMultiset") : type;
        return LibraryTypes.parts(
                type,
                value -> {
                    List<@Nullable Object> parts = new ArrayList<>();
                    for (String order : orders) {
                        parts.add(sorted.getMethod(order).invoke(value));
                    }
                    for (Object pair : (Collection<?>) access.get(0).invoke(value)) {
                        parts.add(access.get(1).invoke(pair));
                        parts.add(access.get(2).invoke(pair));
                    }
                    return parts.toArray();
                },
                parts -> {
                    Object built = create.invoke(null, Arrays.copyOf(parts, orders.length));
                    for (int i = orders.length; i < parts.length; i += 2) {
                        access.get(3).invoke(built, parts[i], parts[i + 1]);
                    }
                    return freeze == null ? built : freeze.invoke(null, built);
                });
    }
}
