package dev.tidemark.engine.flow;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls that the JIT compiler cannot inline, for what a per-record loop does only now and then.
 *
 * <p>Left alone, it inlines the whole rest of a chain into each per-record loop that might fill a
 * batch. The loops then spill their registers, and take seconds to compile. A method handle that is
 * not a constant is opaque to it, and costs a few nanoseconds per batch.
 */
@SuppressWarnings({"FieldCanBeFinal", "NonFinalStaticField"}) // Final would make them constants.
public final class OutOfLine {
    private static MethodHandle accept =
            find(Receiver.class, "accept", Batch.class, int.class, int.class);

    private static MethodHandle run = find(Runnable.class, "run");

    private OutOfLine() {}

    public static void accept(Receiver receiver, Batch batch, int from, int to) {
        try {
            accept.invokeExact(receiver, batch, from, to);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new IllegalStateException(checked);
        }
    }

    public static void run(Runnable work) {
        try {
            run.invokeExact(work);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new IllegalStateException(checked);
        }
    }

    private static MethodHandle find(Class<?> owner, String name, Class<?>... parameters) {
        try {
            MethodType type = MethodType.methodType(void.class, parameters);
            return MethodHandles.lookup().findVirtual(owner, name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name + " is missing from " + owner, e);
        }
    }
}
