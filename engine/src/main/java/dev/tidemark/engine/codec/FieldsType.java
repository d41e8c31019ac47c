package dev.tidemark.engine.codec;

import dev.tidemark.engine.codec.Dictionary.Description;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A class that is stored field by field, by name, so that fields may come and go. */
abstract class FieldsType extends StoredType {
    static final String FORM = "fields";

    final List<Slot> slots;
    final StoredFields fields;

    FieldsType(Description description, List<Slot> slots) {
        super(description);
        this.slots = slots;
        this.fields = new StoredFields(description.details(), slots);
    }

    /** Sorts the slots, and describes a class that has them. */
    static Description describe(String form, Class<?> type, List<Slot> slots) throws Misfit {
        Map<String, Slot> byName = new TreeMap<>();
        for (Slot slot : slots) {
            byName.put(slot.name, slot);
        }
        List<String> promised = ClassNames.promisedFields(type);
        if (promised != null && !promised.equals(List.copyOf(byName.keySet()))) {
            throw new Misfit(
                    "its fields are "
                            + byName.keySet()
                            + ", and stored-classes.tsv promises "
                            + promised
                            + ". This is a fault in Tidemark: please report it.");
        }
        return new Description(
                form, ClassNames.of(type), StoredFields.describe(List.copyOf(byName.values())));
    }

    /** The same class, read from fields that may have been others. */
    abstract FieldsType reading(Description stored) throws Misfit;

    abstract void set(Frame frame, Slot slot, @Nullable Object value) throws Throwable;

    @Override
    boolean wants(int index) {
        return fields.references[index].slot() != null;
    }

    @Override
    void accept(Frame frame, int index, @Nullable Object part) throws Throwable {
        StoredFields.Entry entry = fields.references[index];
        Slot slot = Objects.requireNonNull(entry.slot());
        Object admitted = slot.admit(part);
        if (entry.isRetyped()) {
            slot.checkElements(admitted);
        }
        set(frame, slot, admitted);
    }

    /** Reads a primitive field, whatever has become of it. */
    final void readBoxed(StoredFields.Entry entry, Frame frame, ValueReader reader)
            throws Throwable {
        Object saved = Objects.requireNonNull(entry.primitive()).read(reader.in);
        Slot slot = entry.slot();
        if (slot != null) {
            try {
                set(frame, slot, slot.admit(saved));
            } catch (Misfit e) {
                reader.fail(e);
            }
        }
    }

    @Override
    String nameOf(Frame frame, int index) {
        return fields.nameOf(index);
    }
}
