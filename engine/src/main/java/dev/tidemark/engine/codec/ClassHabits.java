package dev.tidemark.engine.codec;

import dev.tidemark.internal.reflect.ClassLayout;
import dev.tidemark.internal.reflect.Containers;
import dev.tidemark.internal.reflect.Modules;
import dev.tidemark.internal.reflect.Pojos;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a class shows about itself that a plain copy of its fields would get wrong. */
final class ClassHabits {
    /** Libraries mark as transient what they write by hand for Java's serialization. */
    final boolean keepsDataInTransients;

    /** Whether it is a library's set or map, whose keys may hash otherwise in the next JVM. */
    final boolean isHashTable;

    /** The one constant of a class without fields, such as an object of Kotlin or Scala. */
    final @Nullable Object onlyInstance;

    private final @Nullable Method readResolve;

    ClassHabits(Class<?> type) throws ReflectiveOperationException {
        boolean hasTransients = false;
        List<Field> fields = ClassLayout.ownFields(type);
        for (Field field : fields) {
            hasTransients |= Modifier.isTransient(field.getModifiers());
        }
        keepsDataInTransients = hasTransients && hasOwnSerialForm(type) && !Pojos.isPojo(type);
        isHashTable =
                keepsDataInTransients
                        && (Map.class.isAssignableFrom(type) || Set.class.isAssignableFrom(type))
                        && type.getConstructors().length > 0;
        onlyInstance = fields.isEmpty() ? onlyConstantOf(type) : null;
        Method resolve =
                Serializable.class.isAssignableFrom(type) ? find(type, "readResolve") : null;
        readResolve = resolve != null && ClassLayout.tryOpen(resolve) ? resolve : null;
    }

    /** Returns the object to use for one whose fields have been set. */
    Object settle(Object value) throws ReflectiveOperationException {
        if (isHashTable && hasLostKeys(value)) {
            Containers.refill(value, Containers.contentsOf(value));
        }
        return readResolve == null ? value : readResolve.invoke(value);
    }

    private static boolean hasLostKeys(Object container) {
        Set<?> keys = container instanceof Map<?, ?> map ? map.keySet() : (Set<?>) container;
        return !keys.containsAll(Arrays.asList(keys.toArray()));
    }

    private static boolean hasOwnSerialForm(Class<?> type) {
        for (Class<?> owner = type; !Modules.isJdk(owner); owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                if (List.of("writeObject", "writeReplace", "writeExternal")
                        .contains(method.getName())) {
                    return Serializable.class.isAssignableFrom(type);
                }
            }
        }
        return false;
    }

    private static @Nullable Method find(Class<?> type, String name) {
        for (Class<?> owner = type; !Modules.isJdk(owner); owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                if (method.getName().equals(name) && method.getParameterCount() == 0) {
                    return owner == type || !Modifier.isPrivate(method.getModifiers())
                            ? method
                            : null;
                }
            }
        }
        return null;
    }

    private static @Nullable Object onlyConstantOf(Class<?> type) throws IllegalAccessException {
        List<Object> constants = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            if (field.getType() == type
                    && Modifier.isFinal(field.getModifiers())
                    && ClassLayout.tryOpen(field)) {
                Object constant = field.get(null);
                if (constant != null && constant.getClass() == type) {
                    constants.add(constant);
                }
            }
        }
        return constants.size() == 1 ? constants.get(0) : null;
    }
}
