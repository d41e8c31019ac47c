package dev.tidemark.internal.reflect;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls the JDK's own methods on a user's subclass of a collection or map, past any override. */
public final class InheritedContainer {
    private static final Set<String> CLONEABLE_BASES =
            Set.of(
                    "java.util.ArrayList",
                    "java.util.LinkedList",
                    "java.util.HashSet",
                    "java.util.LinkedHashSet",
                    "java.util.TreeSet",
                    "java.util.HashMap",
                    "java.util.LinkedHashMap",
                    "java.util.TreeMap");

    private final boolean isMap;
    private final MethodHandle clone;
    private final MethodHandle contents;
    private final MethodHandle clear;
    private final MethodHandle insert;

    /** Takes the result of {@link #directSubclassOf}, and fails if its module keeps it closed. */
    public InheritedContainer(Class<?> subclass) throws ReflectiveOperationException {
        this.isMap = Map.class.isAssignableFrom(subclass);
        MethodHandles.Lookup lookup = lookupIn(subclass);
        clone = inherited(lookup, Object.class, "clone");
        clear = inherited(lookup, void.class, "clear");
        contents =
                isMap
                        ? inherited(lookup, Set.class, "entrySet")
                        : inherited(lookup, Object[].class, "toArray");
        insert =
                isMap
                        ? inherited(lookup, Object.class, "put", Object.class, Object.class)
                        : inherited(lookup, boolean.class, "add", Object.class);
    }

    /** Returns the ancestor that extends a container of the JDK, or null if it is none of these. */
    public static @Nullable Class<?> directSubclassOf(Class<?> type) {
        Class<?> base = ClassLayout.jdkBase(type);
        if (!CLONEABLE_BASES.contains(base.getName())) {
            return null;
        }
        Class<?> directSubclass = type;
        while (directSubclass.getSuperclass() != base) {
            directSubclass = directSubclass.getSuperclass();
        }
        return directSubclass;
    }

    /** Returns a constructor of the class that runs only the JDK's, which has these parameters. */
    public static Constructor<?> baseConstructor(Class<?> type, Class<?>... parameters)
            throws ReflectiveOperationException {
        // By name, since the compiler warns of jdk.unsupported and cannot be told not to.
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        return (Constructor<?>)
                factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                        .invoke(
                                factory.getMethod("getReflectionFactory").invoke(null),
                                type,
                                ClassLayout.jdkBase(type).getConstructor(parameters));
    }

    /** The elements, or the keys and values in turn. */
    public @Nullable Object[] contentsOf(Object container) throws Throwable {
        return isMap
                ? Containers.keysAndValues((Set<?>) contents.invoke(container))
                : (Object[]) contents.invoke(container);
    }

    /** Returns a container with the same fields and settings, and no contents. */
    public Object emptyClone(Object container) throws Throwable {
        // The clone of an emptied hash table has the default capacity, and so the usual order.
        Object emptied = clone.invoke(container);
        clear.invoke(emptied);
        return clone.invoke(emptied);
    }

    /** Tells whether a {@code LinkedHashMap} moves an entry to its end when that is used. */
    public boolean isInAccessOrder(Object map) throws Throwable {
        Object probe = emptyClone(map);
        Object first = new Object();
        for (Object key : new Object[] {first, new Object(), first}) {
            try {
                insert.invoke(probe, key, key);
            } catch (RuntimeException ignored) {
                // The user's rule for eviction cannot read these entries. It runs once they are in.
            }
        }
        @Nullable Object[] entries = contentsOf(probe);
        return entries.length == 4 && first.equals(entries[2]);
    }

    /** Replaces the contents with the first so many elements. */
    public void refill(Object container, @Nullable Object[] elements, int count) throws Throwable {
        clear.invoke(container);
        for (int i = 0; i < count; i += isMap ? 2 : 1) {
            if (isMap) {
                insert.invoke(container, elements[i], elements[i + 1]);
            } else {
                insert.invoke(container, elements[i]);
            }
        }
    }

    private static MethodHandles.Lookup lookupIn(Class<?> subclass) throws IllegalAccessException {
        InheritedContainer.class.getModule().addReads(subclass.getModule());
        return MethodHandles.privateLookupIn(subclass, MethodHandles.lookup());
    }

    private static MethodHandle inherited(
            MethodHandles.Lookup lookup, Class<?> result, String name, Class<?>... parameters)
            throws ReflectiveOperationException {
        Class<?> subclass = lookup.lookupClass();
        return lookup.findSpecial(
                subclass.getSuperclass(), name, methodType(result, parameters), subclass);
    }
}
