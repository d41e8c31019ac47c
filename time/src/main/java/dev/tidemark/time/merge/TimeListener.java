package dev.tidemark.time.merge;

/**
 * Hears how merged time moves. Time starts active at {@code Long.MIN_VALUE}. Watermarks strictly
 * rise, idle and active alternate, and no watermark comes while idle.
 */
public interface TimeListener {

    /** For a merge that is asked for its time instead. */
    TimeListener NONE =
            new TimeListener() {
                @Override
                public void onWatermark(long watermark) {}

                @Override
                public void onIdle() {}

                @Override
                public void onActive() {}
            };

    /** Time has risen to the given watermark. */
    void onWatermark(long watermark);

    /** No input is left to wait for, though some have not ended. */
    void onIdle();

    /** The idleness is over. */
    void onActive();
}
