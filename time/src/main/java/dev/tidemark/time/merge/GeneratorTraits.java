package dev.tidemark.time.merge;

/**
 * What is known of how a generator behaves, to tell a wait that will end from one that will not.
 *
 * @param makesNone whether it is known never to emit anything
 * @param needsTicks whether it is known to emit watermarks only when asked for one
 * @param idleTimeoutNanos the silence after which it marks its input idle, or 0 for none
 */
public record GeneratorTraits(boolean makesNone, boolean needsTicks, long idleTimeoutNanos) {

    /** Those of a user's generator, or of a source function. */
    public static final GeneratorTraits UNKNOWN = new GeneratorTraits(false, false, 0);
}
