package dev.tidemark.internal.flink.value;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.tidemark.internal.reflect.ClassLayout;
import dev.tidemark.internal.reflect.InheritedContainer;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A user's subclass of a collection or map of the JDK: its order, its own fields, which Kryo would
 * drop, and its contents. None of its constructors run.
 */
final class ContainerSubclassSerializer extends Serializer<Object> {
    private final Map<String, Field> fields = new TreeMap<>();
    private final InheritedContainer inherited;
    private final Constructor<?> constructor;

    ContainerSubclassSerializer(Class<?> type, Class<?> directSubclass) {
        for (Field field : ClassLayout.ownFields(type)) {
            if (!Modifier.isTransient(field.getModifiers())
                    && !ClassLayout.holdsEnclosingInstance(field)) {
                field.setAccessible(true);
                fields.put(field.getDeclaringClass().getName() + "." + field.getName(), field);
            }
        }
        Class<?>[] parameters = {};
        if (LinkedHashMap.class.isAssignableFrom(type)) {
            parameters = new Class<?>[] {int.class, float.class, boolean.class};
        } else if (SortedMap.class.isAssignableFrom(type)
                || SortedSet.class.isAssignableFrom(type)) {
            parameters = new Class<?>[] {Comparator.class};
        }
        try {
            inherited = new InheritedContainer(directSubclass);
            constructor = InheritedContainer.baseConstructor(type, parameters);
        } catch (ReflectiveOperationException e) {
            throw new KryoException(e);
        }
    }

    @Override
    public void write(Kryo kryo, Output output, Object container) {
        try {
            kryo.writeClassAndObject(output, orderOf(container));
            output.writeVarInt(fields.size(), true);
            for (Map.Entry<String, Field> field : fields.entrySet()) {
                output.writeString(field.getKey());
                kryo.writeClassAndObject(output, field.getValue().get(container));
            }
            kryo.writeObject(output, inherited.contentsOf(container));
        } catch (Throwable e) {
            throw new KryoException(e);
        }
    }

    private @Nullable Object orderOf(Object container) throws Throwable {
        if (container instanceof SortedMap<?, ?> map) {
            return map.comparator();
        } else if (container instanceof SortedSet<?> set) {
            return set.comparator();
        }
        return container instanceof LinkedHashMap && inherited.isInAccessOrder(container);
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<?> type) {
        try {
            Object order = kryo.readClassAndObject(input);
            Object container =
                    switch (constructor.getParameterCount()) {
                        case 0 -> constructor.newInstance();
                        case 1 -> constructor.newInstance(order);
                        default -> constructor.newInstance(16, 0.75f, order);
                    };
            kryo.reference(container);
            for (int left = input.readVarInt(true); left > 0; left--) {
                Field field = fields.get(input.readString());
                Object value = kryo.readClassAndObject(input);
                if (field != null) {
                    field.set(container, value);
                }
            }
            Object[] contents = kryo.readObject(input, Object[].class);
            inherited.refill(container, contents, contents.length);
            return container;
        } catch (Throwable e) {
            throw new KryoException(e);
        }
    }
}
