package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Deliveries;
import dev.tidemark.engine.measure.Vitals;
import org.jspecify.annotations.Nullable;

/** The {@link Vitals} of one subtask at one moment. */
record Reading(
        boolean busy,
        long recordsIn,
        long recordsOut,
        long inputWatermark,
        long outputWatermark,
        boolean idle,
        long openWindows,
        long stateEntries,
        long deadline,
        long watermarkMovedNanos,
        long waitingSinceNanos,
        @Nullable Deliveries deliveries) {

    /** That of a subtask that has not been opened. */
    static Reading unopened(long nowNanos) {
        return new Reading(
                false,
                0,
                0,
                Long.MIN_VALUE,
                Long.MIN_VALUE,
                false,
                0,
                0,
                Vitals.NO_DEADLINE,
                nowNanos,
                nowNanos,
                null);
    }

    /** Reads a subtask whose records go through one operator, and its time through a later one. */
    static Reading of(Vitals first, Vitals last) {
        return new Reading(
                first.isBusy(),
                first.recordsIn(),
                first.recordsOut(),
                first.inputWatermark(),
                last.outputWatermark(),
                last.isIdle(),
                first.openWindows(),
                first.stateEntries(),
                first.deadline(),
                first.watermarkMovedNanos(),
                first.waitingSinceNanos(),
                first.deliveries());
    }

    boolean hasEnded() {
        return outputWatermark == Long.MAX_VALUE;
    }
}
