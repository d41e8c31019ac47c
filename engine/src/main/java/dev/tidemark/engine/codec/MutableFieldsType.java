package dev.tidemark.engine.codec;

import dev.tidemark.engine.codec.Dictionary.Description;
import dev.tidemark.internal.reflect.ClassLayout;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class whose instance is made first, and then given its fields one by one. */
abstract class MutableFieldsType extends FieldsType {

    MutableFieldsType(Description description, List<Slot> slots) {
        super(description, slots);
    }

    /** The fields that are stored. One that a subclass hides is called {@code super.name}. */
    static List<Slot> slotsOf(Class<?> type, boolean withTransients) throws Misfit {
        List<Slot> slots = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Field field : ClassLayout.ownFields(type)) {
            if (Modifier.isTransient(field.getModifiers()) && !withTransients) {
                continue;
            }
            if (!ClassLayout.tryOpen(field)) {
                throw Misfit.closed(field.getDeclaringClass());
            }
            String name = field.getName();
            while (!names.add(name)) {
                name = "super." + name;
            }
            slots.add(new Slot(name, field, slots.size()));
        }
        return slots;
    }

    final int writePrimitives(Object holder, ValueOutput out) throws IllegalAccessException {
        for (StoredFields.Entry entry : fields.primitives) {
            Field field = Objects.requireNonNull(entry.slot()).field;
            Objects.requireNonNull(entry.primitive()).write(field, holder, out);
        }
        return fields.references.length;
    }

    final int readPrimitives(Frame frame, ValueReader reader) throws Throwable {
        Object holder = frame.value();
        for (StoredFields.Entry entry : fields.primitives) {
            Slot slot = entry.slot();
            if (slot == null || entry.isRetyped()) {
                readBoxed(entry, frame, reader);
            } else {
                Objects.requireNonNull(entry.primitive()).read(slot.field, holder, reader.in);
            }
        }
        return fields.references.length;
    }

    @Override
    @Nullable Object part(Frame frame, int index) throws Throwable {
        return Objects.requireNonNull(fields.references[index].slot()).field.get(frame.value());
    }

    @Override
    final void set(Frame frame, Slot slot, @Nullable Object value) throws IllegalAccessException {
        slot.field.set(frame.value(), value);
    }
}
