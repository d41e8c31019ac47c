package dev.tidemark.internal.flink.value;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import dev.tidemark.internal.reflect.Containers;
import dev.tidemark.internal.reflect.Modules;
import dev.tidemark.internal.reflect.SummaryStatistics;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** For the classes of the JDK that Kryo cannot write, or would bring back changed. */
final class JdkSerializers {
    private JdkSerializers() {}

    static @Nullable Serializer<?> of(Class<?> type) {
        if (!Modules.isJdk(type)) {
            return null;
        } else if (type == EnumMap.class) {
            return new EnumMaps();
        } else if (type == LinkedHashMap.class) {
            return new LinkedMaps();
        } else if (type == IntSummaryStatistics.class) {
            return new Parts<IntSummaryStatistics>(
                    all -> parts(all.getCount(), all.getMin(), all.getMax(), all.getSum()),
                    p ->
                            new IntSummaryStatistics(
                                    (long) p[0], (int) p[1], (int) p[2], (long) p[3]));
        } else if (type == LongSummaryStatistics.class) {
            return new Parts<LongSummaryStatistics>(
                    all -> parts(all.getCount(), all.getMin(), all.getMax(), all.getSum()),
                    p ->
                            new LongSummaryStatistics(
                                    (long) p[0], (long) p[1], (long) p[2], (long) p[3]));
        } else if (type == DoubleSummaryStatistics.class) {
            return new Parts<DoubleSummaryStatistics>(
                    all -> parts(all.getCount(), all.getMin(), all.getMax(), all.getSum()),
                    p ->
                            SummaryStatistics.ofDoubles(
                                    (long) p[0], (double) p[1], (double) p[2], (double) p[3]));
        } else if (Map.Entry.class.isAssignableFrom(type)) {
            return new Parts<Map.Entry<?, ?>>(
                    entry -> parts(entry.getKey(), entry.getValue()),
                    p ->
                            type == AbstractMap.SimpleImmutableEntry.class
                                    ? new AbstractMap.SimpleImmutableEntry<>(p[0], p[1])
                                    : new AbstractMap.SimpleEntry<>(p[0], p[1]));
        } else if (type == FileSystems.getDefault().getPath("").getClass()) {
            return new Parts<Path>(path -> parts(path.toString()), p -> Path.of((String) p[0]));
        } else if (ByteBuffer.class.isAssignableFrom(type)) {
            return new Parts<>(JdkSerializers::partsOfBuffer, JdkSerializers::buffer);
        }
        return null;
    }

    private static Object[] parts(Object... parts) {
        return parts;
    }

    private static Object[] partsOfBuffer(ByteBuffer buffer) {
        byte[] all = new byte[buffer.capacity()];
        buffer.duplicate().clear().get(all);
        boolean bigEndian = buffer.order().equals(ByteOrder.BIG_ENDIAN);
        return parts(all, buffer.limit(), buffer.position(), buffer.isReadOnly(), bigEndian);
    }

    private static ByteBuffer buffer(Object[] parts) {
        ByteBuffer buffer =
                ByteBuffer.wrap((byte[]) parts[0]).limit((int) parts[1]).position((int) parts[2]);
        return ((boolean) parts[3] ? buffer.asReadOnlyBuffer() : buffer)
                .order((boolean) parts[4] ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    private static final class Parts<T> extends Serializer<T> {
        private final Function<T, Object[]> split;
        private final Function<Object[], T> join;

        Parts(Function<T, Object[]> split, Function<Object[], T> join) {
            this.split = split;
            this.join = join;
        }

        @Override
        public void write(Kryo kryo, Output output, T value) {
            kryo.writeObject(output, split.apply(value));
        }

        @Override
        public T read(Kryo kryo, Input input, Class<? extends T> type) {
            return join.apply(kryo.readObject(input, Object[].class));
        }
    }

    private static final class LinkedMaps extends MapSerializer<Map<Object, Object>> {
        @Override
        protected void writeHeader(Kryo kryo, Output output, Map<Object, Object> map) {
            output.writeBoolean(Containers.isInAccessOrder(map));
        }

        @Override
        protected Map<Object, Object> create(
                Kryo kryo, Input input, Class<? extends Map<Object, Object>> type, int size) {
            return new LinkedHashMap<>(16, 0.75f, input.readBoolean());
        }
    }

    private static final class EnumMaps extends MapSerializer<Map<Object, Object>> {
        @Override
        protected void writeHeader(Kryo kryo, Output output, Map<Object, Object> map) {
            String name = Containers.enumNameOf(map);
            if (name == null) {
                throw new KryoException("An empty EnumMap does not tell its enum.");
            }
            output.writeString(name);
        }

        @Override
        @SuppressWarnings({"unchecked", "rawtypes"}) // The enum is known only by name.
        protected Map<Object, Object> create(
                Kryo kryo, Input input, Class<? extends Map<Object, Object>> type, int size) {
            try {
                return new EnumMap(Class.forName(input.readString(), false, kryo.getClassLoader()));
            } catch (ClassNotFoundException e) {
                throw new KryoException(e);
            }
        }
    }
}
