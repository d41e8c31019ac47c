package dev.tidemark.internal.flink.value;

import dev.tidemark.internal.reflect.CompiledHandle;
import dev.tidemark.internal.reflect.Pojos;
import dev.tidemark.internal.reflect.RecordAccess;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads values that were written with one description into the class as it is today. Fields are
 * matched by name: a new one keeps its default, a lost one is skipped, and a number may widen.
 */
abstract class StoredLayout {
    /** Flink makes many serializers, and compiling a layout takes milliseconds. */
    private static final ClassValue<Map<String, StoredLayout>> BY_DESCRIPTION =
            new ClassValue<>() {
                @Override
                protected Map<String, StoredLayout> computeValue(Class<?> type) {
                    return new ConcurrentHashMap<>();
                }
            };

    abstract @Nullable Object read(ValueReader in) throws IOException, ReflectiveOperationException;

    static StoredLayout of(String description, JobClasses classes)
            throws ReflectiveOperationException {
        String[] words = description.split(" ", -1);
        Class<?> type = StoredNames.load(words[0], classes);
        boolean wasEnum = words.length == 2 && words[1].equals(Layout.ENUM);
        if (wasEnum != type.isEnum()) {
            throw new IllegalArgumentException(
                    type.getName() + " has become another kind of class");
        }
        if (wasEnum) {
            return new OfEnum(type);
        }
        StoredLayout layout = BY_DESCRIPTION.get(type).get(description);
        if (layout == null) {
            layout = compile(type, Arrays.copyOfRange(words, 1, words.length));
            BY_DESCRIPTION.get(type).put(description, layout);
        }
        return layout;
    }

    private static StoredLayout compile(Class<?> type, String[] stored)
            throws ReflectiveOperationException {
        char[] kinds = new char[stored.length];
        @Nullable Field[] targets = new Field[stored.length];
        for (int i = 0; i < stored.length; i++) {
            kinds[i] = stored[i].charAt(stored[i].length() - 1);
            String name = stored[i].substring(0, stored[i].length() - 2);
            for (Field field : Pojos.fieldsOf(type)) {
                if (field.getName().equals(name) && field.trySetAccessible()) {
                    targets[i] = field;
                }
            }
        }
        RecordAccess record = type.isRecord() ? RecordAccess.of(type) : null;
        return record == null
                ? new OfObject(FieldHandles.objectReader(type, kinds, targets))
                : new OfRecord(type, record, kinds, targets);
    }

    private static final class OfObject extends StoredLayout {
        private final CompiledHandle reader;

        OfObject(CompiledHandle reader) {
            this.reader = reader;
        }

        @Override
        @Nullable Object read(ValueReader in) throws IOException, ReflectiveOperationException {
            return FieldHandles.call(reader, in, null);
        }
    }

    private static final class OfRecord extends StoredLayout {
        private final RecordAccess record;
        private final @Nullable Object[] defaults;
        private final CompiledHandle reader;

        OfRecord(Class<?> type, RecordAccess record, char[] kinds, @Nullable Field[] targets)
                throws ReflectiveOperationException {
            this.record = record;
            defaults = Arrays.stream(type.getRecordComponents()).map(OfRecord::defaultOf).toArray();
            int[] positions =
                    Arrays.stream(targets)
                            .mapToInt(
                                    field ->
                                            field == null ? -1 : record.positionOf(field.getName()))
                            .toArray();
            reader = FieldHandles.componentReader(kinds, positions);
        }

        private static @Nullable Object defaultOf(RecordComponent component) {
            return Array.get(Array.newInstance(component.getType(), 1), 0);
        }

        @Override
        Object read(ValueReader in) throws IOException, ReflectiveOperationException {
            @Nullable Object[] components = defaults.clone();
            FieldHandles.call(reader, components, in);
            return record.build(components);
        }
    }

    private static final class OfEnum extends StoredLayout {
        private final Class<?> type;
        private final Map<String, Object> constants = new HashMap<>();

        OfEnum(Class<?> type) {
            this.type = type;
            for (Object constant : type.getEnumConstants()) {
                constants.put(((Enum<?>) constant).name(), constant);
            }
        }

        @Override
        Object read(ValueReader in) throws IOException {
            String name = in.bytes.readString();
            Object constant = constants.get(name);
            if (constant == null) {
                throw new IllegalArgumentException(
                        type.getName() + " no longer has the constant " + name);
            }
            return constant;
        }
    }
}
