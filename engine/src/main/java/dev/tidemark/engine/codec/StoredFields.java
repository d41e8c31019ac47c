package dev.tidemark.engine.codec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields that a section describes, matched by name with those that the class has today. */
final class StoredFields {
    /**
     * One stored field.
     *
     * @param primitive its stored type, or null for a reference
     * @param slot where it goes, or null if the class has lost it
     * @param isRetyped whether it is declared otherwise than it was
     */
    record Entry(
            String name, @Nullable Primitive primitive, @Nullable Slot slot, boolean isRetyped) {}

    /** These make up the head. */
    final Entry[] primitives;

    /** These are the parts. */
    final Entry[] references;

    /** Takes names and types in turn. */
    StoredFields(List<String> details, List<Slot> slots) {
        Map<String, Slot> byName = new HashMap<>();
        for (Slot slot : slots) {
            byName.put(slot.name, slot);
        }
        List<Entry> head = new ArrayList<>();
        List<Entry> parts = new ArrayList<>();
        for (int i = 0; i + 1 < details.size(); i += 2) {
            String name = details.get(i);
            String type = details.get(i + 1);
            Slot slot = byName.get(name);
            Primitive primitive = Primitive.named(type);
            boolean isRetyped = slot != null && !declaredType(slot).equals(type);
            (primitive != null ? head : parts).add(new Entry(name, primitive, slot, isRetyped));
        }
        primitives = head.toArray(new Entry[0]);
        references = parts.toArray(new Entry[0]);
    }

    static List<String> describe(List<Slot> slots) {
        List<String> details = new ArrayList<>();
        for (Slot slot : slots) {
            details.add(slot.name);
            details.add(declaredType(slot));
        }
        return details;
    }

    private static String declaredType(Slot slot) {
        boolean isOurs = ClassNames.promisedFields(slot.field.getDeclaringClass()) != null;
        return isOurs && slot.primitive == null ? "" : slot.typeName();
    }

    /** Returns the number of parts that follow. */
    int skipPrimitives(ValueInput in) {
        for (Entry entry : primitives) {
            Objects.requireNonNull(entry.primitive).read(in);
        }
        return references.length;
    }

    String nameOf(int reference) {
        return "." + references[reference].name;
    }
}
