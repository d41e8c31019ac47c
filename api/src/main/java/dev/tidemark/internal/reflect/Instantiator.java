package dev.tidemark.internal.reflect;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.objenesis.instantiator.ObjectInstantiator;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Makes blank instances: with the constructor of no arguments, or else with no constructor. */
public final class Instantiator {
    private final Class<?> type;
    private final @Nullable Constructor<?> constructor;
    private volatile @Nullable WithoutConstructor bypass;

    public Instantiator(Class<?> type) {
        this.type = type;
        this.constructor = usableConstructor(type);
    }

    private static @Nullable Constructor<?> usableConstructor(Class<?> type) {
        for (Constructor<?> candidate : type.getDeclaredConstructors()) {
            // A private one is often there to be run once, or never.
            if (candidate.getParameterCount() == 0
                    && !Modifier.isPrivate(candidate.getModifiers())
                    && candidate.trySetAccessible()) {
                return candidate;
            }
        }
        return null;
    }

    public Object newInstance() throws ReflectiveOperationException {
        return constructor != null
                ? constructor.newInstance()
                : bypass().instantiator.newInstance();
    }

    /** Returns {@link #newInstance} as a handle of type {@code () Object}. */
    public MethodHandle handle() throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        if (constructor != null) {
            return lookup.unreflectConstructor(constructor).asType(methodType(Object.class));
        }
        return lookup.findVirtual(ObjectInstantiator.class, "newInstance", methodType(Object.class))
                .bindTo(bypass().instantiator);
    }

    private WithoutConstructor bypass() {
        WithoutConstructor known = bypass;
        if (known == null) {
            known = new WithoutConstructor(type);
            bypass = known;
        }
        return known;
    }

    /** A class apart, so that Objenesis is loaded only by the jobs that need it. */
    private static final class WithoutConstructor {
        final ObjectInstantiator<?> instantiator;

        WithoutConstructor(Class<?> type) {
            instantiator = new StdInstantiatorStrategy().newInstantiatorOf(type);
        }
    }
}
