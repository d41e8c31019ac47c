package dev.tidemark.internal.reflect;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Where the instances of a class keep their state. */
public final class ClassLayout {
    /** Classes of the JDK, made to be extended, whose only fields are caches and counters. */
    private static final Set<String> STATELESS_BASES =
            Set.of(
                    "java.util.AbstractList",
                    "java.util.AbstractSequentialList",
                    "java.util.AbstractMap");

    private ClassLayout() {}

    /** Returns the instance fields that are declared outside the JDK, inherited ones too. */
    public static List<Field> ownFields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; !Modules.isJdk(owner); owner = owner.getSuperclass()) {
            addInstanceFields(owner, fields);
        }
        return fields;
    }

    /** Returns the nearest superclass that belongs to the JDK, or the class itself if it does. */
    public static Class<?> jdkBase(Class<?> type) {
        Class<?> base = type;
        while (!Modules.isJdk(base)) {
            base = base.getSuperclass();
        }
        return base;
    }

    /** Tells whether {@link #ownFields} hold all the state of a class from outside the JDK. */
    public static boolean isTransparent(Class<?> type) {
        if (Modules.isJdk(type) || type.isArray() || type.isInterface()) {
            return false;
        }
        Class<?> base = jdkBase(type);
        if (base == Object.class || STATELESS_BASES.contains(base.getName())) {
            return true;
        }
        // Reflection hides the fields of ClassLoader.
        return Modifier.isAbstract(base.getModifiers())
                && !ClassLoader.class.isAssignableFrom(base)
                && hasNoFields(base);
    }

    public static boolean hasNoFields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            addInstanceFields(owner, fields);
        }
        return fields.isEmpty() && !type.isArray();
    }

    /** Tells whether a field is the one in which an inner class holds its enclosing instance. */
    public static boolean holdsEnclosingInstance(Field field) {
        return field.isSynthetic() && field.getName().startsWith("this$");
    }

    /** Makes a member accessible on behalf of this module, the one that users open theirs to. */
    public static boolean tryOpen(AccessibleObject member) {
        return member.trySetAccessible();
    }

    private static void addInstanceFields(Class<?> owner, List<Field> fields) {
        for (Field field : owner.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                fields.add(field);
            }
        }
    }
}
