package dev.tidemark.engine.codec;

import dev.tidemark.internal.reflect.Containers;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Finds out how a container was made, where the JDK has no method that tells. */
final class ContainerSettings {
    private static final int DEFAULT_BUCKETS = 16;

    /** The most that a stored size may allocate ahead of the contents. */
    private static final int MAX_ALLOCATED = 1 << 20;

    private ContainerSettings() {}

    /**
     * A number of buckets under which a hash table iterates over these keys in this order. One that
     * was sized by hand, or has shrunk, would otherwise come back in another.
     */
    static int buckets(Set<?> keys) {
        int grown = DEFAULT_BUCKETS;
        while (grown < MAX_ALLOCATED && keys.size() > grown / 4 * 3) {
            grown *= 2;
        }
        if (keys.size() < 2 || isInBucketOrder(keys, grown)) {
            return DEFAULT_BUCKETS;
        }
        for (int buckets = 4; buckets <= MAX_ALLOCATED; buckets *= 2) {
            if (keys.size() <= buckets / 4 * 3 && isInBucketOrder(keys, buckets)) {
                return buckets;
            }
        }
        return DEFAULT_BUCKETS;
    }

    private static boolean isInBucketOrder(Set<?> keys, int buckets) {
        int last = 0;
        for (Object key : keys) {
            int hash = Objects.hashCode(key);
            int bucket = (hash ^ (hash >>> 16)) & (buckets - 1);
            if (bucket < last) {
                return false;
            }
            last = bucket;
        }
        return true;
    }

    static int capacity(Object queue) {
        BlockingQueue<?> bounded = (BlockingQueue<?>) queue;
        return bounded.size() + bounded.remainingCapacity();
    }

    static int allocatedCapacity(Object queue) throws Misfit {
        if (capacity(queue) > MAX_ALLOCATED) {
            throw new Misfit(
                    "its capacity is above " + MAX_ALLOCATED + ". Use a LinkedBlockingQueue.");
        }
        return capacity(queue);
    }

    static int allocatable(int size) {
        if (size < 1 || size > MAX_ALLOCATED) {
            throw ValueInput.malformed("a capacity of " + size + " is out of range");
        }
        return size;
    }

    /** The stored name of the enum that an {@link EnumSet} or {@link EnumMap} is for. */
    static String enumOf(Object container) throws Misfit {
        String name = Containers.enumNameOf(container);
        if (name == null) {
            throw new Misfit("it is empty, and does not tell its enum. Use a TreeSet or TreeMap.");
        }
        return ClassNames.of(name);
    }

    @SuppressWarnings("unchecked") // Erased: any enum will do.
    static Object ofEnum(Class<?> type, boolean isMap) throws Misfit {
        if (!type.isEnum()) {
            throw new Misfit(
                    type.getName()
                            + " is no longer an enum. Change it back"
                            + Misfit.OR_START_EMPTY);
        }
        return isMap
                ? new EnumMap<>((Class<TimeUnit>) type)
                : EnumSet.noneOf((Class<TimeUnit>) type);
    }
}
