package dev.tidemark.internal.flink.value;

import dev.tidemark.internal.reflect.CompiledHandle;
import dev.tidemark.internal.reflect.Pojos;
import dev.tidemark.tuple.Tuple;
import java.io.DataOutput;
import java.io.IOException;
import java.io.NotSerializableException;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.util.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Writes any value so that it says what it is. One thread at a time may use it. */
final class ValueWriter {
    /** A value that nests deeper probably holds itself, and goes to Kryo as a whole. */
    private static final int MAX_DEPTH = 100;

    /** A class whose declared fields nest no deeper is written straight to its target. */
    private static final int SHALLOW_DEPTH = 3;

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
    private @Nullable DataOutputSerializer stage;

    private final IdentityHashMap<Class<?>, Boolean> shallowClasses = new IdentityHashMap<>();
    private @Nullable Class<?> lastShallowClass;

    ValueWriter(KnownClasses known, JobClasses classes, Use use) {
        this.use = use;
        this.known = known;
        this.others = new OtherValues(classes);
    }

    byte[] toBytes(@Nullable Object value) throws IOException {
        return stage(value).getCopyOfBuffer();
    }

    /** Whether a value cannot hold itself, so that nothing written of it has to be taken back. */
    boolean isShallow(@Nullable Object value) {
        if (value == null || value.getClass() == lastShallowClass) {
            return true;
        }
        if (shallowClasses.computeIfAbsent(value.getClass(), ValueWriter::isAlwaysShallow)) {
            lastShallowClass = value.getClass();
            return true;
        }
        return false;
    }

    private static boolean isAlwaysShallow(Class<?> type) {
        Layout layout = Layout.of(type);
        return layout == null ? JdkForms.isLeaf(type) : layout.nestsAtMost(SHALLOW_DEPTH);
    }

    /** Writes a value that {@link #isShallow}. */
    void writeTo(DataOutput target, @Nullable Object value) throws IOException {
        if (bytes.target != target) {
            bytes.target = target;
        }
        depth = 0;
        try {
            write(value);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw cannotWrite(value, e);
        }
    }

    /** Writes any value into a buffer, which is good until the next call. */
    DataOutputSerializer stage(@Nullable Object value) throws IOException {
        if (stage == null) {
            stage = new DataOutputSerializer(64);
        }
        restart(stage);
        try {
            try {
                write(value);
            } catch (TooDeep cyclic) {
                restart(stage);
                writeWithKryo(Objects.requireNonNull(value));
            }
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw cannotWrite(value, e);
        }
        return stage;
    }

    private void restart(DataOutputSerializer buffer) {
        buffer.clear();
        bytes.target = buffer;
        depth = 0;
    }

    private static IOException cannotWrite(@Nullable Object value, Exception cause) {
        return new IOException(
                "Cannot turn a "
                        + Objects.requireNonNull(value).getClass().getName()
                        + " into bytes: "
                        + cause
                        + notSerializableIn(cause)
                        + ". Mark the field at fault transient, or keep its data in a class of your own.",
                cause);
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
                turnTo(value.getClass());
            }
            lastForm.write(value);
            depth--;
        }
    }

    private void turnTo(Class<?> type) throws ReflectiveOperationException {
        Form form = forms.get(type);
        if (form == null) {
            form = formOf(type);
            forms.put(type, form);
        }
        lastForm = form;
        lastClass = type;
    }

    // FieldHandles finds these by name.

    void writeBoolean(boolean value) throws IOException {
        bytes.writeByte(value ? 1 : 0);
    }

    void writeByte(byte value) throws IOException {
        bytes.writeLong(value);
    }

    void writeShort(short value) throws IOException {
        bytes.writeLong(value);
    }

    void writeChar(char value) throws IOException {
        bytes.writeLong(value);
    }

    void writeInt(int value) throws IOException {
        bytes.writeLong(value);
    }

    void writeLong(long value) throws IOException {
        bytes.writeLong(value);
    }

    void writeFloat(float value) throws IOException {
        bytes.writeFixedInt(Float.floatToIntBits(value));
    }

    void writeDouble(double value) throws IOException {
        bytes.writeDouble(value);
    }

    private Form formOf(Class<?> type) throws ReflectiveOperationException {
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

    private Form formOf(Layout layout) throws ReflectiveOperationException {
        Form contents = contentsOf(layout);
        if (known.contains(layout.description)) {
            int number = KnownClasses.numberOf(layout.description);
            return value -> {
                bytes.writeByte(Tag.KNOWN);
                bytes.writeFixedInt(number);
                contents.write(value);
            };
        }
        byte[] description = layout.description.getBytes(StandardCharsets.UTF_8);
        return value -> {
            bytes.writeByte(Tag.DESCRIBED);
            bytes.writeBytes(description, description.length);
            contents.write(value);
        };
    }

    private void writeTuple(Tuple tuple) throws IOException, ReflectiveOperationException {
        bytes.writeByte(Tag.TUPLE);
        bytes.writeByte(tuple.getArity());
        for (int i = 0; i < tuple.getArity(); i++) {
            write(tuple.getField(i));
        }
    }

    private Form contentsOf(Layout layout) throws ReflectiveOperationException {
        if (layout.type.isEnum()) {
            return value -> bytes.writeString(((Enum<?>) value).name());
        }
        CompiledHandle fields = layout.writer();
        return value -> FieldHandles.call(fields, value, this);
    }

    private void writeWithKryo(Object value) throws IOException {
        bytes.writeByte(Tag.KRYO);
        others.write(value, bytes);
    }
}
