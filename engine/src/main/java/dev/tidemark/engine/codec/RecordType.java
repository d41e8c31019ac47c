package dev.tidemark.engine.codec;

import dev.tidemark.engine.codec.Dictionary.Description;
import dev.tidemark.internal.reflect.ClassLayout;
import dev.tidemark.internal.reflect.RecordAccess;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A record, built by its canonical constructor. A new component is zero or null. */
final class RecordType extends FieldsType {
    private final RecordAccess access;
    private final @Nullable Object[] defaults;

    private RecordType(Description description, List<Slot> slots, RecordAccess access) {
        super(description, slots);
        this.access = access;
        this.defaults = new Object[slots.size()];
        for (Slot slot : slots) {
            defaults[slot.position] = slot.primitive == null ? null : slot.primitive.zero;
        }
    }

    static StoredType of(Class<?> type) throws Misfit {
        RecordAccess access = RecordAccess.of(type);
        if (access == null) {
            throw Misfit.closed(type);
        }
        List<Slot> slots = new ArrayList<>();
        for (Field field : ClassLayout.ownFields(type)) {
            slots.add(new Slot(field.getName(), field, access.positionOf(field.getName())));
        }
        return new RecordType(describe(FORM, type, slots), slots, access);
    }

    @Override
    FieldsType reading(Description stored) {
        return new RecordType(stored, slots, access);
    }

    @Override
    int write(Frame frame, ValueWriter writer) throws ReflectiveOperationException {
        for (StoredFields.Entry entry : fields.primitives) {
            Object boxed = Objects.requireNonNull(get(frame, entry));
            Objects.requireNonNull(entry.primitive()).write(boxed, writer.out);
        }
        return fields.references.length;
    }

    @Override
    @Nullable Object part(Frame frame, int index) throws ReflectiveOperationException {
        return get(frame, fields.references[index]);
    }

    private @Nullable Object get(Frame frame, StoredFields.Entry entry)
            throws ReflectiveOperationException {
        return access.get(frame.value(), Objects.requireNonNull(entry.slot()).position);
    }

    @Override
    int read(Frame frame, ValueReader reader) throws Throwable {
        frame.parts = defaults.clone();
        for (StoredFields.Entry entry : fields.primitives) {
            readBoxed(entry, frame, reader);
        }
        return fields.references.length;
    }

    @Override
    void set(Frame frame, Slot slot, @Nullable Object value) {
        frame.parts[slot.position] = value;
    }

    @Override
    Object finish(Frame frame) throws ReflectiveOperationException {
        return access.build(frame.parts);
    }

    @Override
    boolean isBuiltLast() {
        return true;
    }
}
