package dev.tidemark.format.internal.value;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A unit of time since 1970. */
enum EpochUnit {
    SECONDS("s", "seconds", 3, 100_000_000L),
    MILLIS("ms", "milliseconds", 0, 100_000_000_000L),
    MICROS("us", "microseconds", -3, 100_000_000_000_000L),
    NANOS("ns", "nanoseconds", -6, 100_000_000_000_000_000L);

    final String symbol;
    final String word;

    /** The power of ten that turns this unit into milliseconds. */
    final int exponent;

    /** March 1973 in this unit. A thousand times as much is the year 5138. */
    final long leastUsual;

    EpochUnit(String symbol, String word, int exponent, long leastUsual) {
        this.symbol = symbol;
        this.word = word;
        this.exponent = exponent;
        this.leastUsual = leastUsual;
    }

    static @Nullable EpochUnit named(String symbol) {
        for (EpochUnit unit : values()) {
            if (unit.symbol.equals(symbol)) {
                return unit;
            }
        }
        return null;
    }

    /** Whether a number is too small for its size to tell its unit. */
    static boolean isSmall(long magnitude) {
        return magnitude < SECONDS.leastUsual;
    }

    /** The unit in which a number that is not small is a time of our age. */
    static EpochUnit bySize(long magnitude) {
        if (magnitude < MICROS.leastUsual) {
            return magnitude < MILLIS.leastUsual ? SECONDS : MILLIS;
        }
        return magnitude < NANOS.leastUsual ? MICROS : NANOS;
    }

    /** The whole part without its sign, or the largest {@code long} if it is larger. */
    static long magnitude(BigDecimal number) {
        return number.abs().min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
    }
}
