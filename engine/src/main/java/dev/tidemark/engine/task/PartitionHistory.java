package dev.tidemark.engine.task;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.job.Job;
import dev.tidemark.internal.Warnings;
import dev.tidemark.plan.Node;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** What the checkpoint that a job resumes from, if any, says of one source's partitions. */
final class PartitionHistory {
    private static final int MOST_NAMES_IN_A_MESSAGE = 5;

    private final Job job;
    private final Node node;
    private final List<SavedReader> readers;
    private final Map<String, SavedPartition> saved = new LinkedHashMap<>();
    private final Map<String, Integer> formerReaders = new HashMap<>();

    /** By present reader. */
    private final boolean[] ended;

    private final boolean over;
    private int nextIndex;

    PartitionHistory(Job job, Node node) {
        this.job = job;
        this.node = node;
        Restored restored = job.restoredOf(node);
        readers = restored == null ? List.of() : SavedReader.readAll(restored);
        for (int reader = 0; reader < readers.size(); reader++) {
            for (SavedPartition partition : readers.get(reader).partitions()) {
                saved.put(partition.name(), partition);
                formerReaders.put(partition.name(), reader);
                nextIndex = Math.max(nextIndex, partition.index() + 1);
            }
        }
        ended = new boolean[node.parallelism()];
        boolean allEnded = true;
        for (int reader = 0; reader < ended.length; reader++) {
            ended[reader] = restored != null && restored.hadFinished(reader, ended.length);
            allEnded &= ended[reader];
        }
        over = allEnded || job.resumedStage() != Checkpoint.Stage.RUNNING;
    }

    /** Whether the source had told the job that time is at its end, and so must read no more. */
    boolean isOver() {
        return over;
    }

    /** Whether a reader had told the job so, and must be given nothing. */
    boolean hadEnded(int reader) {
        return ended[reader];
    }

    int firstParallelism() {
        return readers.isEmpty() ? node.parallelism() : readers.get(0).firstParallelism();
    }

    /** Lists the source, and returns the partitions that are still to be read, in their order. */
    <P extends SourcePartition> List<Partitions.Given> list(Source<?, P, ?> source)
            throws Exception {
        if (over) {
            review(source);
            return List.of();
        }
        List<P> listed =
                readers.isEmpty()
                        ? source.listPartitions(firstParallelism())
                        : source.listPartitionsAgain(firstParallelism());
        Map<String, SavedPartition> missing = new LinkedHashMap<>(saved);
        List<Partitions.Given> unfinished = new ArrayList<>();
        for (P partition : listed) {
            SavedPartition former = saved.isEmpty() ? null : missing.remove(partition.name());
            if (former == null) {
                unfinished.add(ofNew(partition));
            } else if (!former.finished()) {
                unfinished.add(new Partitions.Given(partition, former.index(), former));
            } else {
                checkIfFinished(source, partition, former);
            }
        }
        if (!saved.isEmpty()) {
            missing.values().removeIf(SavedPartition::finished);
            for (SavedPartition former : List.copyOf(missing.values())) {
                SourcePartition recalled = source.recall(former.name()).orElse(null);
                if (recalled != null) {
                    missing.remove(former.name());
                    unfinished.add(new Partitions.Given(recalled, former.index(), former));
                }
            }
            dropOrRefuse(missing.keySet());
            unfinished.sort(Comparator.comparingInt(Partitions.Given::index));
        }
        return unfinished;
    }

    /** Gives a partition that has not been seen before the next place in the order. */
    Partitions.Given ofNew(SourcePartition partition) {
        return new Partitions.Given(partition, nextIndex++, null);
    }

    private static <P extends SourcePartition> void checkIfFinished(
            Source<?, P, ?> source, P partition, SavedPartition former) throws Exception {
        if (former.finished() && former.position() != null) {
            source.checkFinished(partition, former.position());
        }
    }

    /** Compares a source that is over with what it was. */
    private <P extends SourcePartition> void review(Source<?, P, ?> source) throws Exception {
        List<P> listed;
        try {
            listed = source.listPartitionsAgain(firstParallelism());
        } catch (Exception gone) {
            // Input that has been read to its end may since have been removed.
            return;
        }
        List<String> unread = new ArrayList<>();
        for (P partition : listed) {
            SavedPartition former = saved.get(partition.name());
            if (former == null) {
                unread.add(partition.name());
            } else {
                checkIfFinished(source, partition, former);
            }
        }
        if (!unread.isEmpty()) {
            Warnings.warn(
                    Source.class,
                    "The source '"
                            + node.name()
                            + "' had ended at the checkpoint, so it does not read what is new: "
                            + quoted(unread)
                            + ". To read that, start with an empty checkpoint directory.");
        }
    }

    private void dropOrRefuse(Set<String> missing) {
        if (missing.isEmpty()) {
            return;
        }
        String problem =
                "The source '"
                        + node.name()
                        + "' no longer lists "
                        + quoted(List.copyOf(missing))
                        + ", which it had not read to the end at the checkpoint.";
        if (!job.allowsDroppedState()) {
            throw new RestoreException(
                    problem
                            + " Bring that input back, or allow its state to be dropped"
                            + " (execution.state-recovery.ignore-unclaimed-state).");
        }
        Warnings.warn(Source.class, problem + " The rest is given up, as allowed.");
        saved.keySet().removeAll(missing);
    }

    private static String quoted(List<String> names) {
        int shown = Math.min(names.size(), MOST_NAMES_IN_A_MESSAGE);
        String more = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
        return "'" + String.join("', '", names.subList(0, shown)) + "'" + more;
    }

    /** The names of the partitions that a later listing must not take for new. */
    Set<String> names() {
        return saved.keySet();
    }

    /** The reader that a partition returns to, unless the parallelism has changed. */
    OptionalInt formerReaderOf(Partitions.Given given) {
        Integer reader = given.saved() == null ? null : formerReaders.get(given.saved().name());
        return reader != null && keepsParallelism() ? OptionalInt.of(reader) : OptionalInt.empty();
    }

    boolean keepsParallelism() {
        return readers.size() == node.parallelism();
    }

    /** What a reader takes over without reading it, only to save it again. */
    SavedReader legacyOf(int reader) {
        long largestFinal = Long.MIN_VALUE;
        List<SavedPartition> kept = new ArrayList<>();
        for (int former = reader; former < readers.size(); former += node.parallelism()) {
            largestFinal = Math.max(largestFinal, readers.get(former).largestFinalWatermark());
            for (SavedPartition partition : readers.get(former).partitions()) {
                if (over || partition.finished()) {
                    kept.add(partition);
                }
            }
        }
        return new SavedReader(firstParallelism(), largestFinal, kept);
    }
}
