package dev.tidemark.internal.flink.value;

import dev.tidemark.internal.reflect.Pojos;
import dev.tidemark.tuple.Tuple;
import java.io.IOException;
import java.io.NotSerializableException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.apache.flink.util.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Writes any value so that it says what it is. One thread at a time may use it. */
final class ValueWriter {
    /** A value that nests deeper probably holds itself, and goes to Kryo as a whole. */
    private static final int MAX_DEPTH = 100;

    private static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooDeep() {
            super(null, null, false, false);
        }
    }

    private interface Form {
        void write(Object value) throws IOException, ReflectiveOperationException;
    }

    final ByteOutput bytes = new ByteOutput();

    private final KnownClasses known;
    private final Use use;
    private final OtherValues others;
    private final IdentityHashMap<Class<?>, Form> forms = new IdentityHashMap<>();
    private @Nullable Class<?> lastClass;
    private Form lastForm = this::writeWithKryo;
    private int depth;

    ValueWriter(KnownClasses known, JobClasses classes, Use use) {
        this.use = use;
        this.known = known;
        this.others = new OtherValues(classes);
    }

    byte[] toBytes(@Nullable Object value) throws IOException {
        writeWhole(value);
        return Arrays.copyOf(bytes.array, bytes.size);
    }

    /** Replaces the contents of {@link #bytes}. */
    void writeWhole(@Nullable Object value) throws IOException {
        bytes.size = 0;
        depth = 0;
        try {
            try {
                write(value);
            } catch (TooDeep cyclic) {
                bytes.size = 0;
                writeWithKryo(Objects.requireNonNull(value));
            }
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IOException(
                    "Cannot turn a "
                            + Objects.requireNonNull(value).getClass().getName()
                            + " into bytes: "
                            + e
                            + notSerializableIn(e)
                            + ". Mark the field at fault transient, or keep its data in a class of your own.",
                    e);
        }
    }

    /** Kryo's message does not say what Java serialization has refused. */
    private static String notSerializableIn(Exception failure) {
        return ExceptionUtils.findThrowable(failure, NotSerializableException.class)
                .map(refusal -> " (" + refusal.getMessage() + " is not Serializable)")
                .orElse("");
    }

    void write(@Nullable Object value) throws IOException, ReflectiveOperationException {
        if (value == null) {
            bytes.writeByte(Tag.NULL);
        } else if (value instanceof String text) {
            bytes.writeByte(Tag.STRING);
            bytes.writeString(text);
        } else if (value instanceof Long number) {
            bytes.writeByte(Tag.LONG);
            bytes.writeLong(number);
        } else if (value instanceof Integer number) {
            bytes.writeByte(Tag.INT);
            bytes.writeLong(number);
        } else if (value instanceof Double number) {
            bytes.writeByte(Tag.DOUBLE);
            bytes.writeDouble(number);
        } else {
            if (++depth > MAX_DEPTH) {
                throw new TooDeep();
            }
            if (value.getClass() != lastClass) {
                lastForm = forms.computeIfAbsent(value.getClass(), this::formOf);
                lastClass = value.getClass();
            }
            lastForm.write(value);
            depth--;
        }
    }

    void writePrimitive(char kind, Object value) {
        switch (kind) {
            case 'Z' -> bytes.writeByte((Boolean) value ? 1 : 0);
            case 'C' -> bytes.writeLong((Character) value);
            case 'F' -> bytes.writeFixed(Float.floatToIntBits((Float) value), Integer.BYTES);
            default -> bytes.writeLong(((Number) value).longValue());
        }
    }

    private Form formOf(Class<?> type) {
        if (Pojos.tupleSuperclassOf(type) == type) {
            return value -> writeTuple((Tuple) value);
        }
        if (type == StableKey.class) {
            return value -> {
                bytes.writeByte(Tag.STABLE_KEY);
                write(StableKey.unwrap(value));
            };
        }
        Class<?> standIn = use == Use.KEYS ? KeyContainers.standInFor(type) : null;
        for (int i = 0; i < JdkForms.ALL.size(); i++) {
            JdkForms.Form<?> form = JdkForms.ALL.get(i);
            int tag = Tag.FIRST_JDK_FORM + i;
            if (form.type() == standIn) {
                return value -> {
                    bytes.writeByte(tag);
                    KeyContainers.write(value, this);
                };
            }
            if (form.type() == type) {
                return value -> {
                    bytes.writeByte(tag);
                    form.writeAny(value, this);
                };
            }
        }
        boolean isConstantWithBody = !type.isEnum() && Enum.class.isAssignableFrom(type);
        Layout layout = Layout.of(isConstantWithBody ? type.getSuperclass() : type);
        return layout == null ? this::writeWithKryo : formOf(layout);
    }

    private Form formOf(Layout layout) {
        if (known.contains(layout.description)) {
            int number = KnownClasses.numberOf(layout.description);
            return value -> {
                bytes.writeByte(Tag.KNOWN);
                bytes.writeFixed(number, Integer.BYTES);
                writeFields(layout, value);
            };
        }
        byte[] description = layout.description.getBytes(StandardCharsets.UTF_8);
        return value -> {
            bytes.writeByte(Tag.DESCRIBED);
            bytes.writeBytes(description, description.length);
            writeFields(layout, value);
        };
    }

    private void writeTuple(Tuple tuple) throws IOException, ReflectiveOperationException {
        bytes.writeByte(Tag.TUPLE);
        bytes.writeByte(tuple.getArity());
        for (int i = 0; i < tuple.getArity(); i++) {
            write(tuple.getField(i));
        }
    }

    private void writeFields(Layout layout, Object value)
            throws IOException, ReflectiveOperationException {
        if (value instanceof Enum<?> constant) {
            bytes.writeString(constant.name());
        }
        for (int i = 0; i < layout.fields.length; i++) {
            Field field = layout.fields[i];
            switch (layout.kinds[i]) {
                case Layout.REFERENCE -> write(field.get(value));
                case 'J', 'I' -> bytes.writeLong(field.getLong(value));
                case 'D' -> bytes.writeDouble(field.getDouble(value));
                default -> writePrimitive(layout.kinds[i], field.get(value));
            }
        }
    }

    private void writeWithKryo(Object value) {
        bytes.writeByte(Tag.KRYO);
        others.write(value, bytes);
    }
}
