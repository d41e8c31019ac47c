package dev.tidemark.engine.codec;

import static dev.tidemark.engine.codec.LeafType.mutable;
import static dev.tidemark.engine.codec.LeafType.text;
import static dev.tidemark.engine.codec.LeafType.value;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JDK's numbers, counters, identifiers and other classes that hold nothing of the user's. */
@SuppressWarnings("JdkObsolete")
final class JdkValueTypes {
    /** Classes whose subclasses within the JDK are mere implementations of them. */
    private static final List<Class<?>> FAMILIES =
            List.of(
                    ZoneId.class,
                    TimeZone.class,
                    Charset.class,
                    ByteBuffer.class,
                    InetAddress.class,
                    Path.class);

    private JdkValueTypes() {}

    static @Nullable StoredType of(Class<?> type) {
        for (Class<?> family : FAMILIES) {
            if (family.isAssignableFrom(type)) {
                return named(family.getName());
            }
        }
        return named(type.getName());
    }

    static @Nullable StoredType named(String name) {
        return switch (name) {
            case "java.lang.Object" ->
                    mutable(Object.class, (object, out) -> {}, in -> new Object());
            case "java.lang.Byte" -> boxed(Byte.class, Primitive.BYTE);
            case "java.lang.Short" -> boxed(Short.class, Primitive.SHORT);
            case "java.lang.Character" -> boxed(Character.class, Primitive.CHAR);
            case "java.lang.Float" -> boxed(Float.class, Primitive.FLOAT);
            case "java.lang.Class" -> new ClassType();
            case "java.lang.StringBuilder" ->
                    mutable(
                            StringBuilder.class,
                            JdkValueTypes::writeText,
                            in -> new StringBuilder(in.readString()));
            case "java.lang.StringBuffer" ->
                    mutable(
                            StringBuffer.class,
                            JdkValueTypes::writeText,
                            in -> new StringBuffer(in.readString()));
            case "java.math.BigInteger" ->
                    value(
                            BigInteger.class,
                            (number, out) -> out.writeBytes(number.toByteArray()),
                            in -> new BigInteger(in.readBytes()));
            case "java.math.BigDecimal" ->
                    value(
                            BigDecimal.class,
                            (number, out) -> {
                                out.writeBytes(number.unscaledValue().toByteArray());
                                out.writeInt(number.scale());
                            },
                            JdkValueTypes::readDecimal);
            case "java.math.MathContext" -> text(MathContext.class, MathContext::new);
            case "java.util.UUID" ->
                    value(
                            UUID.class,
                            (id, out) -> {
                                out.writeFixed(id.getMostSignificantBits(), Long.BYTES);
                                out.writeFixed(id.getLeastSignificantBits(), Long.BYTES);
                            },
                            in -> new UUID(in.readFixed(Long.BYTES), in.readFixed(Long.BYTES)));
            case "java.util.BitSet" ->
                    mutable(
                            BitSet.class,
                            (bits, out) -> out.writeBytes(bits.toByteArray()),
                            in -> BitSet.valueOf(in.readBytes()));
            case "java.util.Currency" -> text(Currency.class, Currency::getInstance);
            case "java.util.Locale" ->
                    value(
                            Locale.class,
                            (locale, out) -> out.writeString(locale.toLanguageTag()),
                            in -> Locale.forLanguageTag(in.readString()));
            case "java.util.regex.Pattern" ->
                    value(
                            Pattern.class,
                            (pattern, out) -> {
                                out.writeString(pattern.pattern());
                                out.writeInt(pattern.flags());
                            },
                            in -> Pattern.compile(in.readString(), in.readInt()));
            case "java.nio.charset.Charset" -> text(Charset.class, Charset::forName);
            case "java.nio.ByteBuffer" ->
                    mutable(
                            ByteBuffer.class,
                            JdkValueTypes::writeBuffer,
                            JdkValueTypes::readBuffer);
            case "java.io.File" -> text(File.class, File::new);
            case "java.nio.file.Path" -> text(Path.class, Path::of);
            case "java.net.URI" -> text(URI.class, URI::create);
            case "java.net.URL" ->
                    value(URL.class, JdkValueTypes::writeText, in -> new URL(in.readString()));
            case "java.net.InetAddress" ->
                    value(
                            InetAddress.class,
                            JdkValueTypes::writeAddress,
                            JdkValueTypes::readAddress);
            default -> {
                StoredType time = TimeTypes.named(name);
                yield time != null ? time : CounterTypes.named(name);
            }
        };
    }

    private static <T> StoredType boxed(Class<T> type, Primitive primitive) {
        return value(type, primitive::write, in -> type.cast(primitive.read(in)));
    }

    private static void writeText(Object value, ValueOutput out) {
        out.writeString(value.toString());
    }

    private static BigDecimal readDecimal(ValueInput in) {
        BigInteger unscaled = new BigInteger(in.readBytes());
        // A small one then keeps no BigInteger, and takes less than half the memory.
        return unscaled.bitLength() < Long.SIZE
                ? BigDecimal.valueOf(unscaled.longValue(), in.readInt())
                : new BigDecimal(unscaled, in.readInt());
    }

    private static void writeBuffer(ByteBuffer buffer, ValueOutput out) {
        byte[] bytes = new byte[buffer.capacity()];
        buffer.duplicate().clear().get(bytes);
        out.writeBytes(bytes);
        out.writeInt(buffer.limit());
        out.writeInt(buffer.position());
        out.writeBoolean(buffer.isReadOnly());
        out.writeBoolean(buffer.order() == ByteOrder.BIG_ENDIAN);
    }

    private static ByteBuffer readBuffer(ValueInput in) {
        ByteBuffer buffer =
                ByteBuffer.wrap(in.readBytes()).limit(in.readInt()).position(in.readInt());
        return (in.readBoolean() ? buffer.asReadOnlyBuffer() : buffer)
                .order(in.readBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    /** Takes the host's name from the text, since asking for it would look it up. */
    private static void writeAddress(InetAddress address, ValueOutput out) {
        String text = address.toString();
        out.writeString(text.substring(0, text.indexOf('/')));
        out.writeBytes(address.getAddress());
    }

    private static InetAddress readAddress(ValueInput in) throws IOException {
        String host = in.readString();
        return InetAddress.getByAddress(host.isEmpty() ? null : host, in.readBytes());
    }

    private static final class ClassType extends StoredType {
        ClassType() {
            super(JDK, Class.class.getName());
        }

        @Override
        int write(Frame frame, ValueWriter writer) throws Misfit {
            Class<?> type = (Class<?>) frame.value();
            if (type.isHidden() || type == void.class) {
                throw new Misfit("it has no name to be found by. Mark the field transient.");
            }
            writer.writeText(ClassNames.of(type));
            return 0;
        }

        @Override
        int read(Frame frame, ValueReader reader) {
            try {
                frame.value = reader.load(reader.readText());
            } catch (Misfit e) {
                reader.fail(e);
            }
            return 0;
        }
    }
}
