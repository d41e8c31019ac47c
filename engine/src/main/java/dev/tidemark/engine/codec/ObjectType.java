package dev.tidemark.engine.codec;

import dev.tidemark.engine.codec.Dictionary.Description;
import dev.tidemark.internal.reflect.Instantiator;
import java.util.List;

/**
 * A POJO, a tuple, or any other class whose fields are all within reach. A new or transient field
 * has the value that the constructor of no arguments gives it, if there is one.
 */
final class ObjectType extends MutableFieldsType {
    private final Instantiator instantiator;
    private final ClassHabits habits;

    private ObjectType(
            Description description,
            List<Slot> slots,
            Instantiator instantiator,
            ClassHabits habits) {
        super(description, slots);
        this.instantiator = instantiator;
        this.habits = habits;
    }

    static StoredType of(Class<?> type) throws Misfit, ReflectiveOperationException {
        ClassHabits habits = new ClassHabits(type);
        List<Slot> slots = slotsOf(type, habits.keepsDataInTransients);
        return new ObjectType(describe(FORM, type, slots), slots, new Instantiator(type), habits);
    }

    @Override
    FieldsType reading(Description stored) throws Misfit {
        if (habits.keepsDataInTransients && !stored.details().equals(description.details())) {
            throw new Misfit(
                    "it has a serialized form of its own, so its fields are private workings, and"
                            + " they have changed. Go back to the version of the class that saved it"
                            + Misfit.OR_START_EMPTY);
        }
        return new ObjectType(stored, slots, instantiator, habits);
    }

    @Override
    int write(Frame frame, ValueWriter writer) throws IllegalAccessException {
        return writePrimitives(frame.value(), writer.out);
    }

    @Override
    int read(Frame frame, ValueReader reader) throws Throwable {
        frame.value =
                habits.onlyInstance != null ? habits.onlyInstance : instantiator.newInstance();
        return readPrimitives(frame, reader);
    }

    @Override
    Object finish(Frame frame) throws ReflectiveOperationException {
        return habits.settle(frame.value());
    }

    @Override
    boolean isRefilled() {
        return habits.isHashTable;
    }
}
