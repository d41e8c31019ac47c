package dev.tidemark.engine.codec;

import dev.tidemark.engine.codec.Dictionary.Description;
import dev.tidemark.internal.reflect.InheritedContainer;
import java.lang.reflect.Constructor;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A user's subclass of a collection or map of the JDK: its order, its own fields, and an array of
 * its contents. None of its constructors or overrides run, as they might count a second time.
 */
final class ContainerSubclassType extends MutableFieldsType {
    static final String FORM = "container";

    private final InheritedContainer inherited;
    private final Constructor<?> constructor;

    private ContainerSubclassType(
            Description description,
            List<Slot> slots,
            InheritedContainer inherited,
            Constructor<?> constructor) {
        super(description, slots);
        this.inherited = inherited;
        this.constructor = constructor;
    }

    static @Nullable StoredType of(Class<?> type) throws Misfit, ReflectiveOperationException {
        Class<?> directSubclass = InheritedContainer.directSubclassOf(type);
        if (directSubclass == null) {
            return null;
        }
        Class<?>[] parameters = {};
        if (LinkedHashMap.class.isAssignableFrom(type)) {
            parameters = new Class<?>[] {int.class, float.class, boolean.class};
        } else if (TreeMap.class.isAssignableFrom(type) || TreeSet.class.isAssignableFrom(type)) {
            parameters = new Class<?>[] {Comparator.class};
        }
        List<Slot> slots = slotsOf(type, false);
        try {
            return new ContainerSubclassType(
                    describe(FORM, type, slots),
                    slots,
                    new InheritedContainer(directSubclass),
                    InheritedContainer.baseConstructor(type, parameters));
        } catch (IllegalAccessException e) {
            throw Misfit.closed(directSubclass);
        }
    }

    @Override
    FieldsType reading(Description stored) {
        return new ContainerSubclassType(stored, slots, inherited, constructor);
    }

    @Override
    int write(Frame frame, ValueWriter writer) throws Throwable {
        Object container = frame.value();
        writer.writeInHead(
                container instanceof LinkedHashMap
                        ? inherited.isInAccessOrder(container)
                        : writer.origins().comparatorOf(container));
        return writePrimitives(container, writer.out) + 1;
    }

    @Override
    @Nullable Object part(Frame frame, int index) throws Throwable {
        return isContents(index) ? inherited.contentsOf(frame.value()) : super.part(frame, index);
    }

    @Override
    int read(Frame frame, ValueReader reader) throws Throwable {
        Object order = reader.readInHead(frame);
        frame.parts = new Object[1];
        frame.value =
                switch (constructor.getParameterCount()) {
                    case 0 -> constructor.newInstance();
                    case 1 -> constructor.newInstance(order);
                    default -> constructor.newInstance(16, 0.75f, Boolean.TRUE.equals(order));
                };
        return readPrimitives(frame, reader) + 1;
    }

    @Override
    boolean wants(int index) {
        return isContents(index) || super.wants(index);
    }

    @Override
    void accept(Frame frame, int index, @Nullable Object part) throws Throwable {
        if (isContents(index)) {
            frame.parts[0] = part;
        } else {
            super.accept(frame, index, part);
        }
    }

    @Override
    Object finish(Frame frame) throws Throwable {
        Object[] contents = (Object[]) Objects.requireNonNull(frame.parts[0]);
        inherited.refill(frame.value(), contents, contents.length);
        return frame.value();
    }

    @Override
    boolean isRefilled() {
        return true;
    }

    @Override
    String nameOf(Frame frame, int index) {
        return isContents(index) ? "" : super.nameOf(frame, index);
    }

    private boolean isContents(int index) {
        return index == fields.references.length;
    }
}
