package dev.tidemark.engine.task;

import dev.tidemark.source.ReadStatus;

/** Reads from the partition with the lowest watermark, and waits when that one has nothing. */
final class PartitionsByWatermark implements PartitionOrder {
    private final PartitionCursors cursors;
    private final PartitionOutputs outputs;
    private final long giveWayNanos;
    private int reads;

    /** Creates the order, in which a partition that has been silent this long is not waited for. */
    PartitionsByWatermark(PartitionCursors cursors, PartitionOutputs outputs, long giveWayNanos) {
        this.outputs = outputs;
        this.cursors = cursors;
        this.giveWayNanos = giveWayNanos;
    }

    @Override
    public void add(PartitionCursor cursor) {}

    @Override
    public int read(int budget) throws Exception {
        reads = 0;
        if (cursors.hasIdle()) {
            for (PartitionCursor cursor : cursors.all()) {
                if (cursor.time().isIdle()) {
                    tryToRead(cursor);
                }
            }
        }
        while (reads < budget) {
            PartitionCursor lowest = cursors.lowest();
            if (lowest == null) {
                break;
            }
            if (!tryToRead(lowest)) {
                if (lowest.silence().lengthNanos() >= giveWayNanos) {
                    readAllOthers(budget);
                }
                break;
            }
        }
        PartitionCursor next = cursors.lowest();
        if (next != null) {
            // Other readers' records may wait until this one says that it has none before them.
            outputs.setOrigin(next.index());
            outputs.announceOrigin();
        }
        return reads;
    }

    private void readAllOthers(int budget) throws Exception {
        for (PartitionCursor cursor : cursors.all()) {
            boolean more = true;
            while (more && reads < budget && !cursor.isFinished()) {
                more = tryToRead(cursor);
            }
        }
    }

    private boolean tryToRead(PartitionCursor cursor) throws Exception {
        PartitionCursor resumed;
        do {
            resumed = cursors.pollResumed();
        } while (resumed != null);
        if (cursor.pauseIfAhead()) {
            return false;
        }
        outputs.setOrigin(cursor.index());
        ReadStatus status = cursors.read(cursor);
        cursor.realign();
        if (status == ReadStatus.NOTHING_AVAILABLE) {
            return false;
        }
        reads++;
        return true;
    }

    @Override
    public boolean needsPolling() {
        PartitionCursor lowest = cursors.lowest();
        return cursors.hasIdle() || (lowest != null && !lowest.isPaused());
    }
}
