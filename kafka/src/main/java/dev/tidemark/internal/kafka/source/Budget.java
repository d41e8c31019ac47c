package dev.tidemark.internal.kafka.source;

import dev.tidemark.internal.kafka.ClientProperties;

/**
 * Shares out the bytes that one reader may fetch ahead. They lie in two places: as records in our
 * queues, and as the broker's raw responses inside the consumer.
 */
record Budget(long bytes) {
    static final String PROPERTY = "tidemark.fetch.buffer.bytes";

    private static final long KIB = 1024;
    private static final long MIB = 1024 * KIB;
    private static final long DEFAULT_BYTES = 64 * MIB;

    /** More in a queue only gives the garbage collector more to copy. */
    private static final long LARGEST_SHARE = 2 * MIB;

    private static final long SMALL_RECORD_BYTES = 256;

    static Budget perReader(ClientProperties properties, int readers) {
        long total = properties.getLong(PROPERTY, DEFAULT_BYTES);
        if (total <= 0) {
            throw new IllegalArgumentException(
                    PROPERTY + " must be a positive number of bytes, not " + total + ".");
        }
        return new Budget(Math.max(1, total / readers));
    }

    /** How much a partition's queue holds before it is paused. An empty one is never paused. */
    long share(int partitions) {
        return clamp(bytes / 2 / Math.max(1, partitions), 1, LARGEST_SHARE);
    }

    /** After how much further traffic a paused partition gives up what the consumer holds of it. */
    long trafficUntilRelease() {
        return bytes + bytes / 2;
    }

    /** Sizes the consumer's requests, where the user has not. */
    ClientProperties applyTo(ClientProperties consumer, int partitions) {
        long share = share(partitions);
        return consumer.withDefault(
                        "max.partition.fetch.bytes", Long.toString(clamp(share, 32 * KIB, MIB)))
                .withDefault("fetch.max.bytes", Long.toString(clamp(bytes / 8, MIB, 8 * MIB)))
                .withDefault(
                        "max.poll.records",
                        Long.toString(clamp(share / SMALL_RECORD_BYTES, 200, 2_000)));
    }

    private static long clamp(long value, long least, long most) {
        return Math.max(least, Math.min(most, value));
    }
}
