package dev.tidemark.time;

import dev.tidemark.time.merge.GeneratorAccess;
import dev.tidemark.time.merge.GeneratorTraits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks through generators that wrap each other. The public ones are handled here by class, since
 * implementing {@link OwnGenerator} would make its methods part of their API.
 */
final class OwnGenerators implements GeneratorAccess {
    static final OwnGenerators INSTANCE = new OwnGenerators();

    private static final String LARGEST = "largest";

    @Override
    public List<Object> save(WatermarkGenerator<?> generator) {
        SavedParts parts = new SavedParts(List.of());
        for (WatermarkGenerator<?> part = generator; part != null; part = inside(part)) {
            BoundedOutOfOrdernessWatermarks<?> bounded = plainBounded(part);
            if (part instanceof OwnGenerator own) {
                own.save(parts);
            } else if (bounded != null && bounded.hasTimestamp()) {
                parts.put(LARGEST, bounded.largestTimestamp());
            }
        }
        return parts.asList();
    }

    @Override
    public void restore(WatermarkGenerator<?> generator, List<?> saved) {
        SavedParts parts = new SavedParts(saved);
        List<?> largest = parts.get(LARGEST, Long.class);
        for (WatermarkGenerator<?> part = generator; part != null; part = inside(part)) {
            BoundedOutOfOrdernessWatermarks<?> bounded = plainBounded(part);
            if (part instanceof OwnGenerator own) {
                own.restore(parts);
            } else if (bounded != null && largest != null) {
                bounded.observe((Long) largest.get(0));
            }
        }
    }

    @Override
    public boolean dependsOnClock(WatermarkGenerator<?> generator) {
        for (WatermarkGenerator<?> part = generator; part != null; part = inside(part)) {
            if (part instanceof WatermarksWithIdleness<?>
                    || (part instanceof OwnGenerator own && own.dependsOnClock())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean ignoresTheClock(WatermarkGenerator<?> generator) {
        if (generator instanceof PerProducerWatermarks<?> producers) {
            return Strategies.ignoresTheClock(producers.supplier());
        }
        if (generator instanceof OwnGenerator own) {
            WatermarkGenerator<?> wrapped = own.wrapped();
            return !own.dependsOnClock() && (wrapped == null || ignoresTheClock(wrapped));
        }
        return plainBounded(generator) != null
                || generator.getClass() == NoWatermarksGenerator.class;
    }

    @Override
    public GeneratorTraits traitsOf(WatermarkGenerator<?> generator) {
        long idleTimeoutNanos = 0;
        boolean needsTicks = false;
        GeneratorTraits.Producer slowest = null;
        for (WatermarkGenerator<?> part = generator; part != null; part = inside(part)) {
            if (part instanceof WatermarksWithIdleness<?> idleness) {
                idleTimeoutNanos = idleness.timeoutNanos();
            } else if (part instanceof PerProducerWatermarks<?> producers) {
                slowest = producers.slowest();
            }
            needsTicks |= plainBounded(part) != null || part instanceof AdaptiveWatermarks<?>;
        }
        return new GeneratorTraits(
                generator.getClass() == NoWatermarksGenerator.class,
                needsTicks,
                idleTimeoutNanos,
                slowest);
    }

    /**
     * Passes on a record. Of one that waited through a restore only the timestamp is left, which is
     * all that our generators need; a user's generator does not hear of it.
     */
    static <T> void deliver(
            WatermarkGenerator<T> generator,
            @Nullable T event,
            long timestamp,
            WatermarkOutput output) {
        if (event != null) {
            generator.onEvent(event, timestamp, output);
        } else if (generator instanceof AdaptiveWatermarks<?> adaptive) {
            adaptive.observe(timestamp);
        } else {
            BoundedOutOfOrdernessWatermarks<?> bounded = plainBounded(generator);
            if (bounded != null) {
                bounded.observe(timestamp);
            }
        }
    }

    private static @Nullable WatermarkGenerator<?> inside(WatermarkGenerator<?> generator) {
        if (generator instanceof WatermarksWithIdleness<?> idleness) {
            return idleness.wrapped();
        }
        return generator instanceof OwnGenerator own ? own.wrapped() : null;
    }

    /** Null for a user's subclass too, which may mean something else by the largest timestamp. */
    private static @Nullable BoundedOutOfOrdernessWatermarks<?> plainBounded(
            WatermarkGenerator<?> generator) {
        Class<?> type = generator.getClass();
        return type == BoundedOutOfOrdernessWatermarks.class
                        || type == AscendingTimestampsWatermarks.class
                ? (BoundedOutOfOrdernessWatermarks<?>) generator
                : null;
    }
}
