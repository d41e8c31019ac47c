package dev.tidemark.internal.flink.host;

import java.util.Objects;
import org.apache.flink.api.common.state.BroadcastState;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.state.OperatorStateStore;
import org.apache.flink.api.common.typeutils.base.IntSerializer;
import org.apache.flink.api.common.typeutils.base.LongSerializer;
import org.apache.flink.streaming.api.watermark.Watermark;

/**
 * Saves an operator's watermark, which Flink does not, so that a late record cannot reopen a
 * finished window after a restart. It is broadcast state: every subtask gets one on rescaling, and
 * unlike a union list it does not stop checkpoints once some subtasks have finished.
 */
public final class WatermarkFloor {
    private static final int ONLY_KEY = 0;

    private final BroadcastState<Integer, Long> saved;
    private long watermark = Long.MIN_VALUE;

    public WatermarkFloor(OperatorStateStore store) throws Exception {
        saved =
                store.getBroadcastState(
                        new MapStateDescriptor<>(
                                OperatorStates.OWN_PREFIX + "watermark",
                                IntSerializer.INSTANCE,
                                LongSerializer.INSTANCE));
    }

    /** The watermark that the operator is to process when it has opened. */
    public Watermark restored() throws Exception {
        return new Watermark(Objects.requireNonNullElse(saved.get(ONLY_KEY), Long.MIN_VALUE));
    }

    /** Notes a watermark, and tells whether it is higher than all before it. */
    public boolean raiseTo(Watermark next) {
        if (next.getTimestamp() <= watermark) {
            return false;
        }
        watermark = next.getTimestamp();
        return true;
    }

    public long watermark() {
        return watermark;
    }

    public void save() throws Exception {
        saved.put(ONLY_KEY, watermark);
    }
}
