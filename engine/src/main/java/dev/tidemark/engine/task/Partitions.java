package dev.tidemark.engine.task;

import dev.tidemark.engine.job.PartitionStatus;
import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.internal.copy.FunctionCopier;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.time.RelativeClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The partitions of one source, shared out among its readers. It has no thread: the first reader to
 * come lists them, and so does the first to come after each discovery interval.
 */
public final class Partitions {

    /**
     * A partition as a reader is given it.
     *
     * @param index its place among all partitions of the source, in the order of first listing
     */
    record Given(SourcePartition partition, int index) {}

    private final Source<?, ?, ?> source;
    private final boolean inRanges;
    private final boolean unbounded;
    private final long discoveryMillis;

    /** By reader, the partitions that it has yet to take. */
    private final List<List<Given>> untaken = new ArrayList<>();

    /** By reader, the partitions that it has taken. */
    private final List<List<PartitionCursor>> taken = new ArrayList<>();

    private final @Nullable Alarm[] alarms;
    private final Set<String> known = new HashSet<>();
    private @Nullable Source<?, ?, ?> lister;
    private boolean listing;
    private long listedAtMillis;
    private int nextReader;
    private int nextIndex;
    private int unfinished;

    /**
     * Creates the list, without reading it yet.
     *
     * @param inRanges gives each reader consecutive partitions, so that the order of the readers is
     *     that of the partitions, as repeatable mode needs
     */
    public Partitions(Source<?, ?, ?> source, int readers, boolean inRanges) {
        this.source = source;
        this.inRanges = inRanges;
        this.unbounded = source.getBoundedness() == Boundedness.CONTINUOUS_UNBOUNDED;
        this.discoveryMillis = discoveryMillisOf(source, unbounded);
        this.alarms = new Alarm[readers];
        for (int reader = 0; reader < readers; reader++) {
            untaken.add(new ArrayList<>());
            taken.add(List.of());
        }
    }

    private static long discoveryMillisOf(Source<?, ?, ?> source, boolean unbounded) {
        Duration interval = source.discoveryInterval().orElse(null);
        if (interval == null) {
            return Operator.NO_DEADLINE;
        }
        if (!unbounded || interval.isNegative() || interval.isZero()) {
            throw new IllegalArgumentException(
                    source.getClass().getName()
                            + " is "
                            + source.getBoundedness()
                            + " and has the discovery interval "
                            + interval
                            + ". Discovery needs an unbounded source and a positive interval.");
        }
        long millis = TimeUnit.MILLISECONDS.convert(interval);
        return Math.max(1, Math.min(millis, Operator.NO_DEADLINE - 1));
    }

    /** Whether a reader that has finished its partitions must stay. */
    boolean isUnbounded() {
        return unbounded;
    }

    boolean discovers() {
        return discoveryMillis != Operator.NO_DEADLINE;
    }

    /** Enrols a reader, to be woken when it is given a partition or the source has ended. */
    synchronized void join(int reader, Alarm alarm, RelativeClock clock) throws Exception {
        alarms[reader] = alarm;
        if (lister != null) {
            return;
        }
        Source<?, ?, ?> copy = FunctionCopier.copy(source);
        List<? extends SourcePartition> all = copy.listPartitions(alarms.length);
        for (int index = 0; index < all.size(); index++) {
            SourcePartition partition = all.get(index);
            long owner =
                    inRanges
                            ? (long) index * alarms.length / all.size()
                            : preferredReaderOf(partition).orElse(index % alarms.length);
            untaken.get((int) owner).add(new Given(partition, nextIndex++));
            if (discovers()) {
                known.add(all.get(index).name());
            }
        }
        unfinished = all.size();
        nextReader = all.size() % alarms.length;
        listedAtMillis = clock.relativeTimeMillis();
        lister = copy;
    }

    private OptionalInt preferredReaderOf(SourcePartition partition) {
        OptionalInt reader =
                inRanges ? OptionalInt.empty() : partition.preferredReader(alarms.length);
        if (reader.orElse(0) < 0 || reader.orElse(0) >= alarms.length) {
            throw new IllegalArgumentException(
                    "The partition '"
                            + partition.name()
                            + "' prefers reader "
                            + reader.orElse(0)
                            + ", but there are "
                            + alarms.length
                            + ". Make preferredReader return a number from 0 to "
                            + (alarms.length - 1)
                            + ".");
        }
        return reader;
    }

    /** Notes which partitions a reader has now, for {@link #statuses}. */
    synchronized void show(int reader, List<PartitionCursor> cursors) {
        taken.set(reader, cursors);
    }

    /** Where the unfinished partitions stand, reader by reader. Any thread may ask. */
    public synchronized List<PartitionStatus> statuses(String sourceName) {
        List<PartitionStatus> statuses = new ArrayList<>();
        for (List<PartitionCursor> cursors : taken) {
            for (PartitionCursor cursor : cursors) {
                if (!cursor.isFinished()) {
                    statuses.add(cursor.status(sourceName));
                }
            }
        }
        return statuses;
    }

    /** Hands over the partitions that a reader has been given since it last asked. */
    synchronized List<Given> take(int reader) {
        return untaken.get(reader).isEmpty() ? List.of() : untaken.set(reader, new ArrayList<>());
    }

    /** Lists again if that is due. The other readers go on meanwhile. */
    void discover(RelativeClock clock, BooleanSupplier hasWatermarks) throws Exception {
        Source<?, ?, ?> copy;
        synchronized (this) {
            if (listing || millisUntilDiscovery(clock) > 0) {
                return;
            }
            listing = true;
            copy = Objects.requireNonNull(lister);
        }
        List<? extends SourcePartition> all = copy.listPartitionsAgain(alarms.length);
        boolean timed = hasWatermarks.getAsBoolean();
        synchronized (this) {
            for (SourcePartition partition : all) {
                if (known.add(partition.name())) {
                    give(partition, timed);
                }
            }
            listedAtMillis = clock.relativeTimeMillis();
            listing = false;
        }
    }

    /**
     * Files that arrive together must hold time for each other. Readers that return from idleness
     * cannot: the first to finish its file would make the others' records late. So where there are
     * watermarks, one reader gets all the complete partitions that appear later.
     */
    private void give(SourcePartition partition, boolean timed) {
        OptionalInt preferred = preferredReaderOf(partition);
        int reader = preferred.orElse(0);
        if (preferred.isEmpty() && (!timed || !partition.isComplete())) {
            reader = nextReader;
            nextReader = (nextReader + 1) % alarms.length;
        }
        untaken.get(reader).add(new Given(partition, nextIndex++));
        unfinished++;
        wake(reader);
    }

    synchronized long millisUntilDiscovery(RelativeClock clock) {
        if (listing || !discovers()) {
            return Operator.NO_DEADLINE;
        }
        return Math.max(0, discoveryMillis - (clock.relativeTimeMillis() - listedAtMillis));
    }

    synchronized void onPartitionFinished() {
        unfinished--;
        if (unbounded && hasEnded()) {
            for (int reader = 0; reader < alarms.length; reader++) {
                wake(reader);
            }
        }
    }

    /** Whether all partitions of all readers are finished, and no other can appear. */
    synchronized boolean hasEnded() {
        return unfinished == 0 && !discovers();
    }

    private void wake(int reader) {
        Alarm alarm = alarms[reader];
        if (alarm != null) {
            alarm.wake();
        }
    }
}
