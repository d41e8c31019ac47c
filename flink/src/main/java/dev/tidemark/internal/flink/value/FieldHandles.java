package dev.tidemark.internal.flink.value;

import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodType.methodType;

import dev.tidemark.internal.reflect.CompiledHandle;
import dev.tidemark.internal.reflect.Instantiator;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the steps for each field of a class into one piece of code, with no reflection left. */
final class FieldHandles {
    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    /** A step takes the object that holds the field, and the writer or reader. */
    private static final MethodType STEP = methodType(void.class, Object.class, Object.class);

    private FieldHandles() {}

    /** Returns code that takes an object and a {@link ValueWriter}. */
    static CompiledHandle writer(Field[] fields, char[] kinds) throws ReflectiveOperationException {
        List<MethodHandle> steps = new ArrayList<>();
        for (int i = 0; i < fields.length; i++) {
            MethodType type = methodType(void.class, typeOf(kinds[i]), ValueWriter.class);
            MethodHandle get =
                    LOOKUP.unreflectGetter(fields[i])
                            .asType(methodType(typeOf(kinds[i]), Object.class));
            MethodHandle write =
                    LOOKUP.findVirtual(
                            ValueWriter.class,
                            "write" + nameOf(kinds[i]),
                            methodType(void.class, typeOf(kinds[i])));
            steps.add(filterArguments(MethodHandles.permuteArguments(write, type, 1, 0), 0, get));
        }
        return CompiledHandle.of(inOrder(steps));
    }

    /**
     * Returns code that takes a {@link ValueReader} and gives a new object.
     *
     * @param targets where each stored field goes, or null if the class has lost it
     */
    static CompiledHandle objectReader(Class<?> type, char[] kinds, @Nullable Field[] targets)
            throws ReflectiveOperationException {
        List<MethodHandle> steps = new ArrayList<>();
        for (int i = 0; i < kinds.length; i++) {
            Field target = targets[i];
            steps.add(reading(kinds[i], target == null ? null : setter(target, kinds[i])));
        }
        MethodHandle same =
                MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, Object.class);
        MethodHandle fill = foldArguments(same, inOrder(steps));
        return CompiledHandle.of(foldArguments(fill, new Instantiator(type).handle()));
    }

    /**
     * Returns code that takes an array for a record's components, and a {@link ValueReader}.
     *
     * @param positions where each stored field goes, or -1 if the record has lost it
     */
    static CompiledHandle componentReader(char[] kinds, int[] positions)
            throws ReflectiveOperationException {
        MethodHandle store = MethodHandles.arrayElementSetter(Object[].class);
        List<MethodHandle> steps = new ArrayList<>();
        for (int i = 0; i < kinds.length; i++) {
            int at = positions[i];
            steps.add(
                    reading(kinds[i], at < 0 ? null : MethodHandles.insertArguments(store, 1, at)));
        }
        return CompiledHandle.of(inOrder(steps));
    }

    static @Nullable Object call(CompiledHandle code, Object first, @Nullable Object second)
            throws IOException, ReflectiveOperationException {
        try {
            return code.invoke(first, second);
        } catch (IOException | ReflectiveOperationException | RuntimeException | Error e) {
            throw e;
        } catch (Throwable fromConstructor) {
            throw new InvocationTargetException(fromConstructor, fromConstructor.toString());
        }
    }

    /** Where a field's type has changed, reflection widens the value or names the field. */
    private static MethodHandle setter(Field target, char storedKind)
            throws ReflectiveOperationException {
        if (Layout.kindOf(target.getType()) == storedKind) {
            return LOOKUP.unreflectSetter(target);
        }
        return LOOKUP.findStatic(
                        FieldHandles.class, "convert", STEP.insertParameterTypes(0, Field.class))
                .bindTo(target);
    }

    static void convert(Field target, Object holder, @Nullable Object value)
            throws IllegalAccessException {
        target.set(holder, value);
    }

    private static MethodHandle reading(char kind, @Nullable MethodHandle setter)
            throws ReflectiveOperationException {
        MethodType type = methodType(void.class, Object.class, typeOf(kind));
        return filterArguments(
                setter == null ? MethodHandles.empty(type) : setter.asType(type),
                1,
                LOOKUP.findVirtual(
                        ValueReader.class, "read" + nameOf(kind), methodType(typeOf(kind))));
    }

    /** The tree is balanced, since the compiler inlines only so deep. */
    private static MethodHandle inOrder(List<MethodHandle> steps) {
        if (steps.size() <= 1) {
            return steps.isEmpty() ? MethodHandles.empty(STEP) : steps.get(0).asType(STEP);
        }
        int half = steps.size() / 2;
        return foldArguments(
                inOrder(steps.subList(half, steps.size())), inOrder(steps.subList(0, half)));
    }

    private static Class<?> typeOf(char kind) {
        return switch (kind) {
            case 'Z' -> boolean.class;
            case 'B' -> byte.class;
            case 'S' -> short.class;
            case 'C' -> char.class;
            case 'I' -> int.class;
            case 'J' -> long.class;
            case 'F' -> float.class;
            case 'D' -> double.class;
            default -> Object.class;
        };
    }

    /** What follows {@code read} and {@code write} in the names of a kind's methods. */
    private static String nameOf(char kind) {
        String type = typeOf(kind).getName();
        return kind == Layout.REFERENCE
                ? ""
                : Character.toUpperCase(type.charAt(0)) + type.substring(1);
    }
}
