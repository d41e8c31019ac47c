package dev.tidemark.internal.flink.value;

import dev.tidemark.internal.reflect.Instantiator;
import dev.tidemark.internal.reflect.Pojos;
import dev.tidemark.internal.reflect.RecordAccess;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads values that were written with one description into the class as it is today. Fields are
 * matched by name: a new one keeps its default, a lost one is skipped, and a number may widen.
 */
final class StoredLayout {
    private final Class<?> type;
    private final Map<String, Object> constants = new HashMap<>();
    private final char[] kinds;
    private final @Nullable Field[] targets;
    private final Instantiator instantiator;

    private final @Nullable RecordAccess record;
    private final int[] positions;
    private @Nullable Object[] defaults = {};

    StoredLayout(String description, JobClasses classes) throws ClassNotFoundException {
        String[] words = description.split(" ", -1);
        type = StoredNames.load(words[0], classes);
        boolean wasEnum = words.length == 2 && words[1].equals(Layout.ENUM);
        if (wasEnum != type.isEnum()) {
            throw new IllegalArgumentException(
                    type.getName() + " has become another kind of class");
        }
        int count = wasEnum ? 0 : words.length - 1;
        kinds = new char[count];
        targets = new Field[count];
        positions = new int[count];
        instantiator = new Instantiator(type);
        record = type.isRecord() ? RecordAccess.of(type) : null;
        for (int i = 0; i < count; i++) {
            String word = words[i + 1];
            kinds[i] = word.charAt(word.length() - 1);
            match(i, word.substring(0, word.length() - 2));
        }
        if (wasEnum) {
            for (Object constant : type.getEnumConstants()) {
                constants.put(((Enum<?>) constant).name(), constant);
            }
        } else if (record != null) {
            defaults =
                    Arrays.stream(type.getRecordComponents())
                            .map(StoredLayout::defaultOf)
                            .toArray();
        }
    }

    private void match(int index, String name) {
        for (Field field : Pojos.fieldsOf(type)) {
            if (field.getName().equals(name) && field.trySetAccessible()) {
                targets[index] = field;
                positions[index] = record == null ? 0 : record.positionOf(name);
            }
        }
    }

    private static @Nullable Object defaultOf(RecordComponent component) {
        return Array.get(Array.newInstance(component.getType(), 1), 0);
    }

    Object read(ValueReader in) throws IOException, ReflectiveOperationException {
        if (record != null) {
            return readRecord(record, in);
        }
        if (!constants.isEmpty()) {
            return constant(in.bytes.readString());
        }
        Object value = instantiator.newInstance();
        for (int i = 0; i < kinds.length; i++) {
            Field target = targets[i];
            char kind = kinds[i];
            if (target == null) {
                in.readField(kind);
            } else if (kind == 'J' && target.getType() == long.class) {
                target.setLong(value, in.bytes.readLong());
            } else if (kind == 'D' && target.getType() == double.class) {
                target.setDouble(value, in.bytes.readDouble());
            } else {
                target.set(value, in.readField(kind));
            }
        }
        return value;
    }

    private Object readRecord(RecordAccess access, ValueReader in)
            throws IOException, ReflectiveOperationException {
        @Nullable Object[] components = defaults.clone();
        for (int i = 0; i < kinds.length; i++) {
            Object component = in.readField(kinds[i]);
            if (targets[i] != null) {
                components[positions[i]] = component;
            }
        }
        return access.build(components);
    }

    private Object constant(String name) {
        Object constant = constants.get(name);
        if (constant == null) {
            throw new IllegalArgumentException(
                    type.getName() + " no longer has the constant " + name);
        }
        return constant;
    }
}
