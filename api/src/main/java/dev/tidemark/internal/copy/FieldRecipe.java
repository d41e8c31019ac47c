package dev.tidemark.internal.copy;

import dev.tidemark.internal.reflect.ClassLayout;
import dev.tidemark.internal.reflect.Instantiator;
import dev.tidemark.internal.reflect.Pojos;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies tuples, POJOs and other plain classes field by field.
 *
 * <p>It starts with reflection, which costs nothing to set up. A class that proves busy gets method
 * handles, which take milliseconds to build and then run as hand-written code would.
 */
final class FieldRecipe extends Recipe {
    static final int COPIES_BEFORE_COMPILING = 4_000;

    private final Instantiator instantiator;
    private final Field[] fields;

    /** The fields whose declared type admits a mutable value. */
    private final Field[] partFields;

    private final boolean allFinal;

    // Threads race on these two. At worst a count is lost, or the handles are built twice.
    private int copies;
    private @Nullable CopyHandles handles;

    private FieldRecipe(Class<?> type, List<Field> fields, boolean allFinal) {
        this.instantiator = new Instantiator(type);
        this.fields = fields.toArray(new Field[0]);
        this.partFields = partFields(fields);
        this.allFinal = allFinal;
    }

    static Recipe of(Class<?> type) throws Uncopyable {
        List<Field> copied = new ArrayList<>();
        boolean allFinal = true;
        for (Field field : ClassLayout.ownFields(type)) {
            allFinal &= Modifier.isFinal(field.getModifiers());
            if (!Modifier.isTransient(field.getModifiers()) || !Pojos.isPojo(type)) {
                copied.add(field);
            }
        }
        open(type, copied);
        return new FieldRecipe(type, copied, allFinal);
    }

    static void open(Class<?> type, List<Field> fields) throws Uncopyable {
        for (Field field : fields) {
            if (!field.trySetAccessible()) {
                throw Uncopyable.closed(type, field.getDeclaringClass());
            }
        }
    }

    static Field[] partFields(List<Field> fields) {
        List<Field> parts = new ArrayList<>();
        for (Field field : fields) {
            if (!Immutability.ofDeclaredType(field.getType())) {
                parts.add(field);
            }
        }
        return parts.toArray(new Field[0]);
    }

    @Override
    @Nullable Object copyIfFlat(Object original) {
        try {
            CopyHandles compiled = handles;
            if (compiled != null) {
                return compiled.copyIfFlat().invoke(original, null);
            }
            return copyByReflection(original);
        } catch (VirtualMachineError e) {
            throw e;
        } catch (Throwable e) {
            // A constructor threw. The general way meets that again, and can say where.
            return null;
        }
    }

    private @Nullable Object copyByReflection(Object original) throws Throwable {
        if (copies < COPIES_BEFORE_COMPILING && ++copies >= COPIES_BEFORE_COMPILING) {
            handles = CopyHandles.compile(instantiator.handle(), fields, partFields, allFinal);
        }
        if (!Immutability.ofAll(partsOf(original))) {
            return null;
        }
        return allFinal ? original : shallowCopy(original);
    }

    @Override
    boolean isAlwaysFlat() {
        return partFields.length == 0;
    }

    @Override
    boolean isFlat(Object original) {
        try {
            CopyHandles compiled = handles;
            return compiled != null
                    ? Boolean.TRUE.equals(compiled.isFlat().invoke(original, null))
                    : Immutability.ofAll(partsOf(original));
        } catch (Throwable e) {
            throw new IllegalStateException(
                    "Cannot read the fields of " + original.getClass().getName(), e);
        }
    }

    private Object shallowCopy(Object original) throws Throwable {
        CopyHandles compiled = handles;
        if (compiled != null) {
            return Objects.requireNonNull(compiled.shallowCopy().invoke(original, null));
        }
        Object copy = instantiator.newInstance();
        for (Field field : fields) {
            field.set(copy, field.get(original));
        }
        return copy;
    }

    private @Nullable Object[] partsOf(Object original) throws IllegalAccessException {
        @Nullable Object[] parts = new Object[partFields.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = partFields[i].get(original);
        }
        return parts;
    }

    @Override
    Draft begin(Object original) throws Throwable {
        // A shallow copy equals the original all along, so it hashes rightly inside a cycle.
        Object early = shallowCopy(original);
        return new Draft(original, partsOf(original), early) {
            @Override
            Object finish() throws IllegalAccessException {
                for (int i = 0; i < parts.length; i++) {
                    partFields[i].set(early, parts[i]);
                }
                return early;
            }

            @Override
            String nameOf(int part) {
                return "." + partFields[part].getName();
            }

            @Override
            boolean isBorrowed(int part) {
                return ClassLayout.holdsEnclosingInstance(partFields[part]);
            }
        };
    }
}
