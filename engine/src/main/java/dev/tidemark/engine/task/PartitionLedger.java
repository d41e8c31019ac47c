package dev.tidemark.engine.task;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.internal.Warnings;
import dev.tidemark.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What one reader puts into checkpoints, and tells its source when one is stored. */
final class PartitionLedger {
    private final OperatorContext context;

    /** The partitions that are not being read: they only have to be remembered. */
    private final List<SavedPartition> closed = new ArrayList<>();

    /** Where partitions ended, until the source has been told. */
    private final Map<String, String> finalPositions = new HashMap<>();

    private final TreeMap<Long, Map<String, String>> positionsByCheckpoint = new TreeMap<>();
    private final Set<String> warnedOf = new HashSet<>();
    private int firstParallelism;
    private long largestFinalWatermark = Long.MIN_VALUE;

    PartitionLedger(OperatorContext context) {
        this.context = context;
    }

    void inherit(SavedReader legacy) {
        firstParallelism = legacy.firstParallelism();
        largestFinalWatermark = legacy.largestFinalWatermark();
        closed.addAll(legacy.partitions());
        Restored restored = context.job().restoredOf(context.node());
        if (restored != null) {
            context.job().totals().restore(restored, context.node(), context.subtask());
        }
    }

    /** Notes a partition that has ended, and is still open. */
    void onFinish(PartitionCursor cursor) throws Exception {
        long watermark = cursor.time().watermark();
        if (watermark < Long.MAX_VALUE) {
            largestFinalWatermark = Math.max(largestFinalWatermark, watermark);
        }
        String position = context.job().isCheckpointing() ? cursor.position() : null;
        closed.add(SavedPartition.ofFinished(cursor.time().name(), cursor.index(), position));
        if (position != null) {
            finalPositions.put(cursor.time().name(), position);
        }
    }

    long largestFinalWatermark() {
        return largestFinalWatermark;
    }

    void snapshot(Snapshot snapshot, List<PartitionCursor> cursors) throws Exception {
        List<SavedPartition> all = new ArrayList<>(closed);
        Map<String, String> positions = new HashMap<>(finalPositions);
        for (PartitionCursor cursor : cursors) {
            if (cursor.isFinished()) {
                continue;
            }
            SavedPartition saved = cursor.save();
            all.add(saved);
            if (saved.position() != null) {
                positions.put(saved.name(), saved.position());
            } else if (cursor.isOpen() && warnedOf.add(saved.name())) {
                Warnings.warn(
                        Source.class,
                        "The partition '"
                                + saved.name()
                                + "' of '"
                                + context.node().name()
                                + "' reports no position, so it cannot be replayed. After a restart it is opened"
                                + " afresh, and records may be lost or read twice.");
            }
        }
        new SavedReader(firstParallelism, largestFinalWatermark, all).writeTo(snapshot);
        context.job().totals().snapshot(snapshot, context.node(), context.subtask());
        positionsByCheckpoint.put(snapshot.checkpointId(), positions);
    }

    /** Where the partitions stood at a checkpoint that is now stored. */
    Map<String, String> onComplete(long checkpointId) {
        Map<String, String> positions = positionsByCheckpoint.getOrDefault(checkpointId, Map.of());
        positionsByCheckpoint.headMap(checkpointId, true).clear();
        positions.forEach(finalPositions::remove);
        return positions;
    }

    void onAborted(long checkpointId) {
        positionsByCheckpoint.remove(checkpointId);
    }
}
