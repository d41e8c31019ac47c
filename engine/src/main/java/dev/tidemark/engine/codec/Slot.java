package dev.tidemark.engine.codec;

import dev.tidemark.internal.reflect.Containers;
import dev.tidemark.internal.reflect.Modules;
import dev.tidemark.internal.reflect.Pojos;
import dev.tidemark.tuple.Tuple;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field that a class has today, and the rules for what it takes from an older checkpoint. */
final class Slot {
    final String name;
    final Field field;

    /** Its place among the components of a record. */
    final int position;

    final @Nullable Primitive primitive;

    private final Class<?> boxedType;

    Slot(String name, Field field, int position) {
        this.name = name;
        this.field = field;
        this.position = position;
        this.primitive = Primitive.named(field.getType().getName());
        this.boxedType = primitive == null ? field.getType() : primitive.zero.getClass();
    }

    String typeName() {
        return field.getGenericType().getTypeName();
    }

    /** Returns what was saved, widened if need be. */
    @Nullable Object admit(@Nullable Object saved) throws Misfit {
        if (saved == null ? primitive == null : boxedType.isInstance(saved)) {
            return saved;
        }
        Object widened = saved == null ? null : Primitive.widen(saved, boxedType);
        if (widened == null) {
            throw misfit(saved);
        }
        return widened;
    }

    /** Looks inside a container or tuple, as the JVM would not notice a wrong element yet. */
    void checkElements(@Nullable Object saved) throws Misfit {
        check(field.getGenericType(), saved);
    }

    private void check(Type declared, @Nullable Object saved) throws Misfit {
        if (saved == null) {
            return;
        }
        if (declared instanceof Class<?> type && !type.isPrimitive() && !type.isInstance(saved)) {
            throw misfit(saved);
        }
        if (declared instanceof ParameterizedType generic) {
            check(generic.getRawType(), saved);
            Class<?> raw = (Class<?>) generic.getRawType();
            Type[] arguments = generic.getActualTypeArguments();
            Object[] elements = Frame.NO_PARTS;
            if (saved instanceof Tuple tuple && Pojos.tupleSuperclassOf(raw) == raw) {
                elements = new Object[arguments.length];
                Arrays.setAll(elements, tuple::getField);
            } else if (Modules.isJdk(raw)
                    && (saved instanceof Collection || saved instanceof Map)) {
                elements = Containers.contentsOf(saved);
            }
            for (int i = 0; i < elements.length; i++) {
                check(arguments[i % arguments.length], elements[i]);
            }
        }
    }

    private Misfit misfit(@Nullable Object saved) {
        return new Misfit(
                "its field '"
                        + name
                        + "' is now of type "
                        + typeName()
                        + ", and cannot take the saved "
                        + (saved == null ? "null" : saved.getClass().getTypeName())
                        + ". Change the type back, rename the field to start it empty"
                        + Misfit.OR_START_EMPTY);
    }
}
