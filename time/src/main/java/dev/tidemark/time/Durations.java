package dev.tidemark.time;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Checks durations and turns them into numbers. One that is too long for a long saturates. */
final class Durations {

    private Durations() {}

    static long millis(Duration duration) {
        return TimeUnit.MILLISECONDS.convert(duration);
    }

    static long nanos(Duration duration) {
        return TimeUnit.NANOSECONDS.convert(duration);
    }

    /** The time so many milliseconds earlier, or the least there is. */
    static long before(long time, long millis) {
        long earlier = time - millis;
        return earlier > time ? Long.MIN_VALUE : earlier;
    }

    static Duration notNegative(@Nullable Duration duration, String name) {
        Duration given = present(duration, name);
        if (given.isNegative()) {
            throw new IllegalArgumentException(
                    name + " is " + given + ". Give a duration of zero or more.");
        }
        return given;
    }

    static Duration positive(@Nullable Duration duration, String name) {
        Duration given = present(duration, name);
        if (given.isNegative() || given.isZero()) {
            throw new IllegalArgumentException(
                    name + " is " + given + ". Give a duration greater than zero.");
        }
        return given;
    }

    private static Duration present(@Nullable Duration duration, String name) {
        if (duration == null) {
            throw new NullPointerException(name + " is null.");
        }
        return duration;
    }
}
