package dev.tidemark.engine.codec;

import dev.tidemark.internal.reflect.Containers;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A collection or map of the JDK that is made empty and then filled: a setting, a count, parts. */
final class ContainerType extends StoredType {

    /** What a container must be told when it is made. */
    @FunctionalInterface
    interface Setting {
        @Nullable Object of(Object container, ValueWriter writer) throws Throwable;
    }

    @FunctionalInterface
    interface Factory {
        Object create(@Nullable Object setting, ValueReader reader) throws Misfit;
    }

    private final Setting setting;
    private final Factory factory;
    private final UnaryOperator<Object> wrapper;

    /** The wrapper puts a face, such as a read-only one, on what the factory made. */
    ContainerType(String name, Setting setting, Factory factory, UnaryOperator<Object> wrapper) {
        super(JDK, name);
        this.setting = setting;
        this.factory = factory;
        this.wrapper = wrapper;
    }

    @Override
    int write(Frame frame, ValueWriter writer) throws Throwable {
        frame.parts = Containers.contentsOf(frame.value());
        writer.writeInHead(setting.of(frame.value(), writer));
        writer.out.writeUnsigned(frame.parts.length);
        return frame.parts.length;
    }

    @Override
    int read(Frame frame, ValueReader reader) throws Throwable {
        Object saved = reader.readInHead(frame);
        frame.parts = new Object[reader.in.readCount()];
        if (frame.failure == null) {
            try {
                frame.storage = factory.create(saved, reader);
                frame.value = wrapper.apply(frame.storage);
            } catch (Misfit e) {
                reader.fail(e);
            }
        }
        return frame.parts.length;
    }

    @Override
    Object finish(Frame frame) {
        Containers.refill(Objects.requireNonNull(frame.storage), frame.parts);
        return frame.value();
    }

    @Override
    boolean isRefilled() {
        return true;
    }

    @Override
    String nameOf(Frame frame, int index) {
        return frame.value == null
                ? super.nameOf(frame, index)
                : Containers.nameOf(frame.value, index);
    }
}
