package dev.tidemark.internal.flink.value;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.ClosureSerializer;
import com.esotericsoftware.kryo.serializers.CompatibleFieldSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.tidemark.internal.reflect.ClassLayout;
import dev.tidemark.internal.reflect.ContainerKind;
import dev.tidemark.internal.reflect.InheritedContainer;
import dev.tidemark.internal.reflect.Instantiator;
import dev.tidemark.internal.reflect.Modules;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Hands Kryo the values that have no form of ours. It keeps shared and cyclic references. */
final class OtherValues {
    private static final int LAMBDA_ID = 100;

    private final JobClasses classes;
    private @Nullable Kryo kryo;
    private @Nullable Output output;

    OtherValues(JobClasses classes) {
        this.classes = classes;
    }

    void write(Object value, ByteOutput bytes) throws IOException {
        if (output == null) {
            output = new Output(256, -1);
        }
        output.reset();
        kryo().writeClassAndObject(output, value);
        bytes.writeBytes(output.getBuffer(), output.position());
    }

    Object read(ByteInput bytes) throws IOException {
        int length = bytes.readCount();
        return kryo().readClassAndObject(new Input(bytes.readRun(length), 0, length));
    }

    private Kryo kryo() {
        if (kryo == null) {
            kryo = new ClosedJdkKryo();
            kryo.setClassLoader(classes.loader());
            kryo.setRegistrationRequired(false);
            kryo.setReferences(true);
            kryo.setDefaultSerializer(CompatibleFieldSerializer.class);
            // Kryo's own way with lambdas needs --add-opens, and prints a stack trace without.
            kryo.register(ClosureSerializer.Closure.class, new JavaSerializer(), LAMBDA_ID);
        }
        return kryo;
    }

    /** Needs no {@code --add-opens}. */
    @SuppressWarnings("rawtypes") // Kryo's signatures
    private static final class ClosedJdkKryo extends Kryo {
        private final Map<Class<?>, Instantiator> instantiators = new HashMap<>();

        /**
         * Not by a strategy of Objenesis: a cluster gives the job its own Kryo, and that does not
         * fit the job's Objenesis.
         */
        @Override
        public <T> T newInstance(Class<T> type) {
            try {
                return type.cast(
                        instantiators.computeIfAbsent(type, Instantiator::new).newInstance());
            } catch (ReflectiveOperationException e) {
                throw new KryoException("Cannot make an instance of " + type.getName(), e);
            }
        }

        @Override
        public Serializer getDefaultSerializer(Class type) {
            Serializer<?> own = JdkSerializers.of(type);
            if (own != null) {
                return own;
            }
            Class<?> subclass =
                    Modules.isJdk(type) || type.isArray() || type.isInterface()
                            ? null
                            : InheritedContainer.directSubclassOf(type);
            if (subclass != null) {
                return new ContainerSubclassSerializer(type, subclass);
            }
            if (Layout.savesItself(type)) {
                return new JavaSerializer();
            }
            boolean isContainer =
                    Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
            if (isContainer && Modules.isJdk(type) && !Modifier.isPublic(type.getModifiers())) {
                ContainerKind kind = ContainerKind.of(type);
                if (kind == null) {
                    return new JavaSerializer();
                }
                if (kind == ContainerKind.UNMODIFIABLE || kind == ContainerKind.VIEW) {
                    return new ViewSerializer(kind == ContainerKind.UNMODIFIABLE);
                }
            }
            // Kryo would keep only the elements of a container that is not the JDK's.
            if (isContainer
                    && !Modules.isJdk(type)
                    && !type.isInterface()
                    && !ClassLayout.ownFields(type).isEmpty()) {
                if (ClassLayout.hasNoFields(ClassLayout.jdkBase(type))) {
                    return newDefaultSerializer(type);
                }
                if (Serializable.class.isAssignableFrom(type)) {
                    return new JavaSerializer();
                }
            }
            return super.getDefaultSerializer(type);
        }

        @Override
        protected Serializer newDefaultSerializer(Class type) {
            return Modules.isJdk(type) && Serializable.class.isAssignableFrom(type)
                    ? new JavaSerializer()
                    : super.newDefaultSerializer(type);
        }
    }

    /** Writes a view as a container that stands alone. */
    private static final class ViewSerializer extends Serializer<Object> {
        private final boolean readOnly;

        ViewSerializer(boolean readOnly) {
            this.readOnly = readOnly;
        }

        @Override
        public void write(Kryo kryo, Output output, Object view) {
            kryo.writeClassAndObject(output, standingAlone(view));
        }

        private static Object standingAlone(Object view) {
            if (view instanceof Map<?, ?> map) {
                return map instanceof SortedMap<?, ?> sorted
                        ? new TreeMap<>(sorted)
                        : new LinkedHashMap<>(map);
            }
            if (view instanceof Set<?> set) {
                return set instanceof SortedSet<?> sorted
                        ? new TreeSet<>(sorted)
                        : new LinkedHashSet<>(set);
            }
            return new ArrayList<>((Collection<?>) view);
        }

        @Override
        public Object read(Kryo kryo, Input input, Class<?> type) {
            Object alone = kryo.readClassAndObject(input);
            if (!readOnly) {
                return alone;
            }
            if (alone instanceof Map<?, ?> map) {
                return map instanceof TreeMap<?, ?> sorted
                        ? Collections.unmodifiableNavigableMap(sorted)
                        : Collections.unmodifiableMap(map);
            }
            if (alone instanceof Set<?> set) {
                return set instanceof TreeSet<?> sorted
                        ? Collections.unmodifiableNavigableSet(sorted)
                        : Collections.unmodifiableSet(set);
            }
            return Collections.unmodifiableList((List<?>) alone);
        }
    }
}
