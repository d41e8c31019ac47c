package dev.tidemark.internal.flink.value;

import dev.tidemark.internal.copy.RecordCopier;
import dev.tidemark.internal.reflect.ClassLayout;
import dev.tidemark.internal.reflect.CompiledHandle;
import dev.tidemark.internal.reflect.Modules;
import dev.tidemark.internal.reflect.Pojos;
import dev.tidemark.tuple.Tuple;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A class that is written field by field: a record, a POJO, or any class with nothing mutable in
 * its fields. An enum is written by name. The description reads {@code demo.Click user:L time:J}.
 */
final class Layout {
    static final String ENUM = "enum";
    static final char REFERENCE = 'L';

    private static final List<String> SERIAL_HOOKS =
            List.of("writeObject", "writeReplace", "writeExternal");

    private static final ClassValue<Optional<Layout>> BY_CLASS =
            new ClassValue<>() {
                @Override
                protected Optional<Layout> computeValue(Class<?> type) {
                    return Optional.ofNullable(analyse(type));
                }
            };

    final Class<?> type;
    final Field[] fields;

    /** For each field, the JVM's letter for its type. */
    final char[] kinds;

    final String description;

    private volatile @Nullable CompiledHandle writer;

    private Layout(Class<?> type, List<Field> stored) {
        this.type = type;
        fields = stored.toArray(new Field[0]);
        kinds = new char[fields.length];
        StringBuilder text = new StringBuilder(StoredNames.of(type));
        for (int i = 0; i < fields.length; i++) {
            kinds[i] = kindOf(fields[i].getType());
            text.append(' ').append(fields[i].getName()).append(':').append(kinds[i]);
        }
        description = type.isEnum() ? text + " " + ENUM : text.toString();
    }

    static char kindOf(Class<?> declared) {
        return declared.isPrimitive() ? declared.descriptorString().charAt(0) : REFERENCE;
    }

    /** The code that writes the fields. It is made when first needed, which takes milliseconds. */
    CompiledHandle writer() throws ReflectiveOperationException {
        CompiledHandle made = writer;
        if (made == null) {
            made = FieldHandles.writer(fields, kinds);
            writer = made;
        }
        return made;
    }

    /** Whether the declared types of the fields rule out more than so many levels of objects. */
    boolean nestsAtMost(int levels) {
        for (Field field : fields) {
            Class<?> declared = field.getType();
            if (declared.isPrimitive() || declared.isEnum() || JdkForms.isLeaf(declared)) {
                continue;
            }
            Layout inner =
                    levels > 1 && Modifier.isFinal(declared.getModifiers()) ? of(declared) : null;
            if (inner == null || !inner.nestsAtMost(levels - 1)) {
                return false;
            }
        }
        return true;
    }

    /** Returns null for a class that must be written in another way. */
    static @Nullable Layout of(Class<?> type) {
        return BY_CLASS.get(type).orElse(null);
    }

    /** Whether a class has transient fields and writes them itself, as Guava's collections do. */
    static boolean savesItself(Class<?> type) {
        if (!Serializable.class.isAssignableFrom(type)
                || !ClassLayout.isTransparent(type)
                || ClassLayout.ownFields(type).stream()
                        .noneMatch(field -> Modifier.isTransient(field.getModifiers()))) {
            return false;
        }
        for (Class<?> owner = type; !Modules.isJdk(owner); owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                if (SERIAL_HOOKS.contains(method.getName())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable Layout analyse(Class<?> type) {
        if (type.isEnum()) {
            return new Layout(type, List.of());
        }
        if (type.isHidden()
                || Modifier.isAbstract(type.getModifiers())
                || !ClassLayout.isTransparent(type)
                || savesItself(type)
                || Pojos.tupleSuperclassOf(type) == type) {
            return null;
        }
        // By name, so that the order of declaration does not show in the bytes.
        Map<String, Field> stored = new TreeMap<>();
        for (Field field : ClassLayout.ownFields(type)) {
            if (!Modifier.isTransient(field.getModifiers())
                    && (field.isSynthetic()
                            || !field.trySetAccessible()
                            || stored.put(field.getName(), field) != null)) {
                return null;
            }
        }
        // Other classes may rely on two fields holding one object, which only Kryo keeps so.
        boolean isTree =
                type.isRecord()
                        || Tuple.class.isAssignableFrom(type)
                        || Pojos.isPojo(type)
                        || RecordCopier.isImmutable(type)
                        || RecordCopier.isFlat(type);
        return isTree ? new Layout(type, new ArrayList<>(stored.values())) : null;
    }
}
