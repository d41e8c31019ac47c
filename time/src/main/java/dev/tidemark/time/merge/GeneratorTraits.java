package dev.tidemark.time.merge;

import org.jspecify.annotations.Nullable;

/**
 * What is known of how a generator behaves, to tell a wait that will end from one that will not.
 *
 * @param makesNone whether it is known never to emit anything
 * @param needsTicks whether it is known to emit watermarks only when asked for one
 * @param idleTimeoutNanos the silence after which it marks its input idle, or 0 for none
 * @param slowestProducer with a watermark per producer, the one that held it when last asked
 */
public record GeneratorTraits(
        boolean makesNone,
        boolean needsTicks,
        long idleTimeoutNanos,
        @Nullable Producer slowestProducer) {

    /** Those of a user's generator, or of a source function. */
    public static final GeneratorTraits UNKNOWN = new GeneratorTraits(false, false, 0, null);

    /**
     * One producer within a partition.
     *
     * @param trailMillis how far its largest timestamp is behind the partition's
     * @param forgetAfterMillis the trail beyond which it no longer holds time
     */
    public record Producer(String name, long trailMillis, long forgetAfterMillis) {}
}
