package dev.tidemark.time.merge;

import dev.tidemark.time.WatermarkGenerator;
import java.lang.reflect.Constructor;
import java.util.List;

/**
 * Saves and restores what our own generators have learned, through any of our wrappers. A user's
 * generator is left alone, and so is whatever it wraps.
 */
public final class SavedGenerators {
    private static final GeneratorAccess ACCESS = access();

    private SavedGenerators() {}

    /**
     * A copy of what the generator has learned, made of longs, integers, strings, byte arrays and
     * lists of these. It is empty if there is nothing to save.
     */
    public static List<Object> save(WatermarkGenerator<?> generator) {
        return ACCESS.save(generator);
    }

    /**
     * Gives what was saved to a generator that has seen no record. The strategy may have changed
     * since: whatever does not fit it is ignored. Nothing is emitted.
     */
    public static void restore(WatermarkGenerator<?> generator, List<Object> saved) {
        ACCESS.restore(generator, saved);
    }

    /**
     * Whether the generator is known to read the clock, and so needs ticks even where it is asked
     * for a watermark after every record. Of a user's generator that is not known.
     */
    public static boolean dependsOnClock(WatermarkGenerator<?> generator) {
        return ACCESS.dependsOnClock(generator);
    }

    /** Whether the generator's output is known to change only with records. */
    public static boolean ignoresTheClock(WatermarkGenerator<?> generator) {
        return ACCESS.ignoresTheClock(generator);
    }

    /** What is known of the generator's behaviour. Any thread may ask. */
    public static GeneratorTraits traitsOf(WatermarkGenerator<?> generator) {
        return ACCESS.traitsOf(generator);
    }

    /** By name, because a class that this package could refer to would be public API. */
    private static GeneratorAccess access() {
        try {
            Constructor<? extends GeneratorAccess> constructor =
                    Class.forName("dev.tidemark.time.OwnGenerators")
                            .asSubclass(GeneratorAccess.class)
                            .getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A class is missing from tidemark-time.", e);
        }
    }
}
