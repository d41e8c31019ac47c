package dev.tidemark.time.merge;

/** Hears of the records that the future guard keeps from moving the watermark. */
public interface JumpListener {

    /** The records after this one have shown that it was too far ahead. */
    void onTooFarAhead(long timestamp, long restOfPartition);

    /**
     * The number of records that are too far ahead and still await their verdict has changed by
     * this much. If the input ends, they have not moved the watermark either.
     */
    void onUndecided(int change);

    /**
     * A runner implements this on the context that it gives to {@code createWatermarkGenerator}.
     */
    interface Supplier {

        /** Called for each guard that is created, and so never in a job without one. */
        JumpListener jumpListener();
    }
}
