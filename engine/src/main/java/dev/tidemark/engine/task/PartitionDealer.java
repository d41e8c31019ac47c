package dev.tidemark.engine.task;

import dev.tidemark.internal.Incurable;
import dev.tidemark.source.SourcePartition;
import java.util.List;
import java.util.OptionalInt;

/** Decides which reader gets a partition. */
final class PartitionDealer {
    private final int readers;
    private final boolean inRanges;
    private final boolean allToOne;
    private final PartitionHistory history;
    private int nextReader;

    /**
     * Creates a dealer.
     *
     * @param inRanges gives each reader consecutive partitions, so that the order of the readers is
     *     that of the partitions, as repeatable mode needs
     * @param allToOne gives one reader all partitions if any can fall silent, as quiet advance
     *     needs in repeatable mode. A gate would wait for a silent reader and leave another's
     *     channel full, so that the other is never read up. Within one reader, silence gives way.
     */
    PartitionDealer(int readers, boolean inRanges, boolean allToOne, PartitionHistory history) {
        this.allToOne = allToOne;
        this.readers = readers;
        this.inRanges = inRanges;
        this.history = history;
    }

    /** The reader of each partition that is there at the start. */
    int[] readersAtStart(List<Partitions.Given> all) {
        int[] chosen = new int[all.size()];
        boolean together = false;
        for (Partitions.Given given : all) {
            together |= allToOne && !given.partition().isComplete();
        }
        for (int place = 0; place < chosen.length; place++) {
            Partitions.Given given = all.get(place);
            OptionalInt former = history.formerReaderOf(given);
            int inTurn = nextInTurn();
            if (together) {
                chosen[place] = firstAliveFrom(0);
            } else if (former.isPresent()) {
                chosen[place] = former.getAsInt();
            } else if (inRanges && !history.keepsParallelism()) {
                chosen[place] = (int) ((long) place * readers / chosen.length);
            } else {
                chosen[place] = firstAliveFrom(preferredBy(given.partition()).orElse(inTurn));
            }
        }
        return chosen;
    }

    /**
     * Files that arrive together must hold time for each other. Readers that return from idleness
     * cannot: the first to finish its file would make the others' records late. So where there are
     * watermarks, one reader gets all the complete partitions that appear later.
     */
    int readerOfDiscovered(SourcePartition partition, boolean timed) {
        OptionalInt preferred = preferredBy(partition);
        if (preferred.isPresent()) {
            return firstAliveFrom(preferred.getAsInt());
        }
        return firstAliveFrom(allToOne || (timed && partition.isComplete()) ? 0 : nextInTurn());
    }

    private int nextInTurn() {
        int reader = nextReader;
        nextReader = (reader + 1) % readers;
        return reader;
    }

    /** A source that is not over has a reader that has not ended. */
    private int firstAliveFrom(int wanted) {
        int reader = wanted;
        while (history.hadEnded(reader)) {
            reader = (reader + 1) % readers;
        }
        return reader;
    }

    private OptionalInt preferredBy(SourcePartition partition) {
        OptionalInt preferred = inRanges ? OptionalInt.empty() : partition.preferredReader(readers);
        int reader = preferred.orElse(0);
        if (reader < 0 || reader >= readers) {
            throw Incurable.mark(
                    new IllegalArgumentException(
                            "The partition '"
                                    + partition.name()
                                    + "' prefers reader "
                                    + reader
                                    + ", but there are "
                                    + readers
                                    + ". Make preferredReader return a number from 0 to "
                                    + (readers - 1)
                                    + "."));
        }
        return preferred;
    }
}
