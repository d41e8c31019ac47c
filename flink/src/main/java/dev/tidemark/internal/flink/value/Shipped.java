package dev.tidemark.internal.flink.value;

import dev.tidemark.job.InvalidProgramException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A user's object on its way to the subtasks. Flink sees only bytes, and so need not find its
 * class. Parts that are data but not {@code Serializable}, such as the elements of {@code
 * fromData}, travel as records do.
 *
 * @param <T> the type of the object
 */
public final class Shipped<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record AsValue(byte[] bytes) implements Serializable {}

    private final JobClasses classes;
    private final byte[] bytes;

    private Shipped(JobClasses classes, byte[] bytes) {
        this.classes = classes;
        this.bytes = bytes;
    }

    public static <T> Shipped<T> of(T object, JobClasses classes) {
        return of(object, classes, part -> {});
    }

    /** Also shows the observer every object and class that is shipped. */
    static <T> Shipped<T> of(T object, JobClasses classes, Consumer<Object> observer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Writer(bytes, classes, observer)) {
            out.writeObject(object);
        } catch (IOException e) {
            throw new InvalidProgramException(
                    "Cannot send "
                            + object.getClass().getName()
                            + " to Flink: "
                            + e.getMessage()
                            + " If it is an inner class, make it a static one.",
                    e);
        }
        return new Shipped<>(classes, bytes.toByteArray());
    }

    /** Makes a new copy of the object. */
    @SuppressWarnings("unchecked")
    public T unpack() {
        try (ObjectInputStream in = new Reader()) {
            return (T) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(
                    "Cannot rebuild a part of the job: "
                            + e
                            + ". Check that the setting pipeline.jars names all of the job's jars.",
                    e);
        }
    }

    private static final class Writer extends ObjectOutputStream {
        private final ValueWriter values;
        private final Consumer<Object> observer;

        Writer(ByteArrayOutputStream bytes, JobClasses classes, Consumer<Object> observer)
                throws IOException {
            super(bytes);
            this.values = new ValueWriter(new KnownClasses(), classes, Use.VALUES);
            this.observer = observer;
            enableReplaceObject(true);
        }

        @Override
        protected void annotateClass(Class<?> type) {
            observer.accept(type);
        }

        @Override
        protected Object replaceObject(Object object) throws IOException {
            observer.accept(object);
            return object instanceof Serializable ? object : new AsValue(values.toBytes(object));
        }
    }

    private final class Reader extends ObjectInputStream {
        private final ValueReader values = new ValueReader(new KnownClasses(), classes);

        Reader() throws IOException {
            super(new ByteArrayInputStream(bytes));
            enableResolveObject(true);
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type)
                throws IOException, ClassNotFoundException {
            try {
                return classes.load(type.getName());
            } catch (ClassNotFoundException primitiveOrMissing) {
                return super.resolveClass(type);
            }
        }

        @Override
        protected @Nullable Object resolveObject(Object object) throws IOException {
            return object instanceof AsValue value ? values.fromBytes(value.bytes()) : object;
        }
    }
}
