package dev.tidemark.engine.schedule;

/** Wakes one task. Any thread may use it, and a needless wake-up does no harm. */
public interface Alarm {

    /** Wakes nothing. */
    Alarm NONE =
            new Alarm() {
                @Override
                public void wake() {}

                @Override
                public void wakeAfter(long millis) {}
            };

    /** Makes sure that a step begins after this call. */
    void wake();

    /** Wakes the task after this delay at the latest. {@code Long.MAX_VALUE} asks for nothing. */
    void wakeAfter(long millis);

    /** Like {@link #wake}, but may wait a moment for a thread that has been lending itself. */
    default void wakeSoon() {
        wake();
    }

    /**
     * Offers the calling thread for one step of the task, which a scheduler is free to decline. The
     * caller must not be in a step itself.
     */
    default void lendThread() {}
}
