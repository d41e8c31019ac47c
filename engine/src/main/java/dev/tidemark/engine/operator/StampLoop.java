package dev.tidemark.engine.operator;

import dev.tidemark.engine.flow.Batch;

/** Calls a timestamp assigner and a watermark generator for a run of records. */
final class StampLoop implements AssignerOperator.Loop {
    @Override
    public void stamp(AssignerOperator operator, Batch batch, int from, int to) {
        for (int slot = from; slot < to; slot++) {
            Object record = batch.value(slot);
            long timestamp = operator.assigner.extractTimestamp(record, batch.time(slot));
            batch.stamp(slot, timestamp);
            operator.onStamped(slot, record, timestamp);
        }
    }
}
