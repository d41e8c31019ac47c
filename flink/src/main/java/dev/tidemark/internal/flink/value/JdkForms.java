package dev.tidemark.internal.flink.value;

import dev.tidemark.internal.reflect.Containers;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** How the common values and containers of the JDK are written. */
final class JdkForms {
    interface Write<T> {
        void write(T value, ValueWriter out) throws IOException, ReflectiveOperationException;
    }

    interface Read<T> {
        T read(ValueReader in) throws IOException, ReflectiveOperationException;
    }

    record Form<T>(Class<T> type, Write<T> write, Read<T> read) {
        void writeAny(Object value, ValueWriter out)
                throws IOException, ReflectiveOperationException {
            write.write(type.cast(value), out);
        }
    }

    /** A form's place here gives its tag, so new ones go at the end. */
    static final List<Form<?>> ALL =
            List.of(
                    new Form<>(
                            Boolean.class,
                            (value, out) -> out.writeBoolean(value),
                            ValueReader::readBoolean),
                    new Form<>(
                            Byte.class,
                            (value, out) -> out.writeByte(value),
                            ValueReader::readByte),
                    new Form<>(
                            Short.class,
                            (value, out) -> out.writeShort(value),
                            ValueReader::readShort),
                    new Form<>(
                            Character.class,
                            (value, out) -> out.writeChar(value),
                            ValueReader::readChar),
                    new Form<>(
                            Float.class,
                            (value, out) -> out.writeFloat(value),
                            ValueReader::readFloat),
                    new Form<>(
                            byte[].class,
                            (value, out) -> out.bytes.writeBytes(value, value.length),
                            in -> in.bytes.readBytes()),
                    new Form<>(long[].class, JdkForms::writeLongs, JdkForms::readLongs),
                    new Form<>(double[].class, JdkForms::writeDoubles, JdkForms::readDoubles),
                    new Form<>(
                            Instant.class,
                            JdkForms::writeInstant,
                            in -> Instant.ofEpochSecond(in.bytes.readLong(), in.bytes.readLong())),
                    new Form<>(
                            LocalDate.class,
                            (value, out) -> out.bytes.writeLong(value.toEpochDay()),
                            JdkForms::readDate),
                    new Form<>(
                            LocalDateTime.class,
                            JdkForms::writeDateTime,
                            in -> readDate(in).atTime(LocalTime.ofNanoOfDay(in.bytes.readLong()))),
                    new Form<>(
                            BigDecimal.class,
                            JdkForms::writeDecimal,
                            in ->
                                    new BigDecimal(
                                            new BigInteger(in.bytes.readBytes()),
                                            (int) in.bytes.readLong())),
                    new Form<>(
                            UUID.class,
                            JdkForms::writeUuid,
                            in -> new UUID(in.bytes.readFixedLong(), in.bytes.readFixedLong())),
                    container(ArrayList.class, ArrayList::new),
                    container(HashSet.class, size -> new HashSet<>()),
                    container(LinkedHashSet.class, size -> new LinkedHashSet<>()),
                    container(HashMap.class, size -> new HashMap<>()));

    private static final Set<Class<?>> LEAVES = leaves();

    private JdkForms() {}

    private static Set<Class<?>> leaves() {
        Set<Class<?>> leaves =
                new HashSet<>(List.of(String.class, Long.class, Integer.class, Double.class));
        for (Form<?> form : ALL) {
            if (!Collection.class.isAssignableFrom(form.type()) && form.type() != HashMap.class) {
                leaves.add(form.type());
            }
        }
        return leaves;
    }

    /** Whether a class of the JDK is written without writing another value inside it. */
    static boolean isLeaf(Class<?> type) {
        return LEAVES.contains(type);
    }

    private static <T> Form<T> container(Class<T> type, IntFunction<T> empty) {
        return new Form<>(
                type,
                (value, out) -> {
                    @Nullable Object[] contents = Containers.contentsOf(value);
                    out.bytes.writeUnsigned(contents.length);
                    for (Object part : contents) {
                        out.write(part);
                    }
                },
                in -> {
                    @Nullable Object[] contents = new Object[in.bytes.readCount()];
                    for (int i = 0; i < contents.length; i++) {
                        contents[i] = in.read();
                    }
                    T container = empty.apply(contents.length);
                    Containers.refill(container, contents);
                    return container;
                });
    }

    private static void writeLongs(long[] values, ValueWriter out) throws IOException {
        out.bytes.writeUnsigned(values.length);
        for (long value : values) {
            out.bytes.writeLong(value);
        }
    }

    private static long[] readLongs(ValueReader in) throws IOException {
        long[] values = new long[in.bytes.readCount()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.bytes.readLong();
        }
        return values;
    }

    private static void writeDoubles(double[] values, ValueWriter out) throws IOException {
        out.bytes.writeUnsigned(values.length);
        for (double value : values) {
            out.bytes.writeDouble(value);
        }
    }

    private static double[] readDoubles(ValueReader in) throws IOException {
        double[] values = new double[in.bytes.readCount()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.bytes.readDouble();
        }
        return values;
    }

    private static void writeInstant(Instant value, ValueWriter out) throws IOException {
        out.bytes.writeLong(value.getEpochSecond());
        out.bytes.writeLong(value.getNano());
    }

    private static LocalDate readDate(ValueReader in) throws IOException {
        return LocalDate.ofEpochDay(in.bytes.readLong());
    }

    private static void writeDateTime(LocalDateTime value, ValueWriter out) throws IOException {
        out.bytes.writeLong(value.toLocalDate().toEpochDay());
        out.bytes.writeLong(value.toLocalTime().toNanoOfDay());
    }

    private static void writeDecimal(BigDecimal value, ValueWriter out) throws IOException {
        byte[] digits = value.unscaledValue().toByteArray();
        out.bytes.writeBytes(digits, digits.length);
        out.bytes.writeLong(value.scale());
    }

    private static void writeUuid(UUID value, ValueWriter out) throws IOException {
        out.bytes.writeFixedLong(value.getMostSignificantBits());
        out.bytes.writeFixedLong(value.getLeastSignificantBits());
    }
}
