package dev.tidemark.engine.flow;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A loop that calls a user's function for each record, and gets code of its own once it is busy.
 *
 * <p>The JIT compiler inlines a call only where it has seen one or two classes. A loop that all
 * functions share would slow down as soon as a JVM has run three of them. So each class of function
 * gets a copy of the loop's class file, as a hidden class, which the compiler profiles apart.
 *
 * @param <L> the interface of the loop
 */
public final class OwnLoop<L> {
    /** A copy takes a millisecond or more, which a small job would never win back. */
    static final int RECORDS_BEFORE_COPYING = 8 * Batch.CAPACITY;

    private final MethodHandles.Lookup neighbour;
    private final Class<?> functionClass;
    private L loop;
    private int untilCopy = RECORDS_BEFORE_COPYING;

    /**
     * Starts with the loop that all functions share.
     *
     * @param shared of a top-level class with no fields, lambdas or nested classes
     * @param neighbour the look-up of a class in the same package
     */
    public OwnLoop(L shared, MethodHandles.Lookup neighbour, Class<?> functionClass) {
        this.loop = shared;
        this.neighbour = neighbour;
        this.functionClass = functionClass;
    }

    /** The loop for the next so many calls of the function. */
    public L forCalls(int count) {
        if (untilCopy > 0) {
            untilCopy -= count;
            if (untilCopy <= 0) {
                OutOfLine.run(this::takeCopy);
            }
        }
        return loop;
    }

    @SuppressWarnings("unchecked") // A copy implements what its original does.
    private void takeCopy() {
        loop =
                (L)
                        Copies.BY_FUNCTION
                                .get(functionClass)
                                .computeIfAbsent(loop.getClass(), this::copy);
    }

    /** Falls back on the original where its class file is of no use, which costs only speed. */
    private Object copy(Class<?> original) {
        try (InputStream file = original.getResourceAsStream(original.getSimpleName() + ".class")) {
            if (file == null) {
                return loop;
            }
            Class<?> hidden = neighbour.defineHiddenClass(file.readAllBytes(), true).lookupClass();
            var constructor = hidden.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (IOException | ReflectiveOperationException | LinkageError e) {
            return loop;
        }
    }

    /** Later jobs find a copy already compiled, and it is unloaded with the function's class. */
    private static final class Copies extends ClassValue<Map<Class<?>, Object>> {
        static final Copies BY_FUNCTION = new Copies();

        @Override
        protected Map<Class<?>, Object> computeValue(Class<?> function) {
            return new ConcurrentHashMap<>();
        }
    }
}
