package dev.tidemark.internal.copy;

import dev.tidemark.internal.reflect.ClassLayout;
import dev.tidemark.job.InvalidProgramException;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives a subtask its own copy of a function, strategy, assigner or source, by Java serialization.
 *
 * <p>An object that has no state to change is returned as it is, which keeps serialization out of
 * the start of most jobs. The enclosing instance of an inner class is shared if it cannot be
 * serialized.
 */
public final class FunctionCopier {
    /** How far {@link #isConstant} looks. Functions wrap each other only a few times. */
    private static final int MAX_CONSTANT_DEPTH = 6;

    private FunctionCopier() {}

    /**
     * Returns an object that behaves as {@code function} does and shares no state with it.
     *
     * @throws InvalidProgramException if a part of it cannot be serialized
     */
    @SuppressWarnings("unchecked")
    public static <T> T copy(T function) {
        if (function instanceof SelfCopying own) {
            return (T) own.freshCopy();
        }
        try {
            if (isConstant(function, 0) || ClassLayout.hasNoFields(function.getClass())) {
                return function;
            }
            SerialForm form = write(function);
            return (T) form.read(form.outsideObjects());
        } catch (InvalidProgramException e) {
            throw e;
        } catch (IOException
                | ReflectiveOperationException
                | RuntimeException
                | StackOverflowError e) {
            throw new InvalidProgramException(
                    "Cannot copy "
                            + describe(function)
                            + " for its subtasks: Java serialization failed with "
                            + e
                            + ". Mark the field at fault transient, and set it in open().",
                    e);
        }
    }

    /** Fails as {@link #copy} would, so that the line that adds a function gets the blame. */
    public static void requireCopyable(Object function) {
        copy(function);
    }

    /** Tells whether serialization would succeed and give an object that can never differ. */
    private static boolean isConstant(@Nullable Object object, int depth)
            throws IllegalAccessException {
        if (object == null || object instanceof Enum<?> || object instanceof Shareable) {
            return true;
        }
        Class<?> type = object.getClass();
        if (!(object instanceof Serializable) || depth > MAX_CONSTANT_DEPTH) {
            return false;
        }
        if (!ClassLayout.isTransparent(type)) {
            // The JDK's comparators may wrap anything.
            return !(object instanceof Comparator<?>)
                    && !type.isHidden()
                    && Immutability.ofClass(type);
        }
        for (Field field : ClassLayout.ownFields(type)) {
            if (!Modifier.isFinal(field.getModifiers())
                    || Modifier.isTransient(field.getModifiers())) {
                return false;
            }
            if (!field.getType().isPrimitive()
                    && !(field.trySetAccessible() && isConstant(field.get(object), depth + 1))) {
                return false;
            }
        }
        return true;
    }

    private static SerialForm write(Object function) throws IOException {
        Set<Object> shared = Collections.newSetFromMap(new IdentityHashMap<>());
        while (true) {
            Attempt attempt = new Attempt(shared);
            try {
                attempt.write(function);
                return attempt;
            } catch (NotSerializableException e) {
                // An enclosing instance may claim to be serializable and not be. Try without it.
                if (attempt.lastEnclosing == null || !shared.add(attempt.lastEnclosing)) {
                    throw notSerializable(function, attempt.offender, e);
                }
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static InvalidProgramException notSerializable(
            Object function, @Nullable Object offender, NotSerializableException cause) {
        String start = "Cannot copy " + describe(function) + " for its subtasks: ";
        if (offender == function) {
            return new InvalidProgramException(
                    start + "it is not serializable. Let it implement java.io.Serializable.",
                    cause);
        }
        String path = offender == null ? null : ReferencePath.find(function, offender);
        String held = offender == null ? cause.getMessage() : describe(offender);
        String remedy =
                function.getClass().isHidden()
                        ? "Capture only serializable values (using a field or method of the enclosing class captures 'this'), or write a rich function that creates it in open()."
                        : "Make that serializable, or keep it in a transient field and create it in open().";
        return new InvalidProgramException(
                start
                        + "it holds "
                        + held
                        + (path == null ? "" : " in " + path)
                        + ", which is not serializable. "
                        + remedy,
                cause);
    }

    private static String describe(Object object) {
        String name = object.getClass().getName();
        int lambda = name.indexOf("$$Lambda");
        return lambda < 0 ? name : "a lambda of " + name.substring(0, lambda);
    }

    /** One try at writing a function. */
    private static final class Attempt extends SerialForm {
        private final Set<Object> shared;

        /** Enclosing instances are known by class, as the field that holds one may be closed. */
        private final List<Class<?>> enclosingClasses = new ArrayList<>();

        @Nullable Object lastEnclosing;
        @Nullable Object offender;

        Attempt(Set<Object> shared) {
            this.shared = shared;
        }

        @Override
        boolean staysOutside(Object object) {
            if (object instanceof Shareable) {
                return true;
            }
            boolean serializable = object instanceof Serializable;
            if (isEnclosing(object)) {
                if (!serializable || shared.contains(object)) {
                    return true;
                }
                lastEnclosing = object;
            }
            if (!serializable) {
                offender = object;
            } else if (object.getClass().getEnclosingClass() != null) {
                noteEnclosingClasses(object.getClass());
            }
            return false;
        }

        private boolean isEnclosing(Object object) {
            for (Class<?> type : enclosingClasses) {
                if (type.isInstance(object)) {
                    return true;
                }
            }
            return false;
        }

        private void noteEnclosingClasses(Class<?> type) {
            for (Field field : ClassLayout.ownFields(type)) {
                if (ClassLayout.holdsEnclosingInstance(field)
                        && !enclosingClasses.contains(field.getType())) {
                    enclosingClasses.add(field.getType());
                }
            }
        }
    }
}
