package dev.tidemark.engine.task;

import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.internal.Incurable;
import dev.tidemark.internal.copy.FunctionCopier;
import dev.tidemark.plan.Node;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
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
     * @param saved where it stood at the checkpoint that the job resumes from
     */
    record Given(SourcePartition partition, int index, @Nullable SavedPartition saved) {}

    private final Job job;
    private final Node node;
    private final Source<?, ?, ?> source;
    private final PartitionHistory history;
    private final PartitionDealer dealer;
    private final boolean unbounded;
    private final long discoveryMillis;

    /** By reader, the partitions that it has yet to take. */
    private final List<List<Given>> untaken = new ArrayList<>();

    /** By reader, the partitions that it has taken. */
    private final List<List<PartitionCursor>> taken = new CopyOnWriteArrayList<>();

    private final @Nullable Alarm[] alarms;
    private final Set<String> known = new HashSet<>();
    private @Nullable Source<?, ?, ?> lister;
    private boolean listing;
    private long listedAtMillis;
    private int unfinished;
    private int joined;

    /** Creates the list, without reading it yet. */
    public Partitions(Job job, Node node, Source<?, ?, ?> source) {
        this.job = job;
        this.node = node;
        this.source = source;
        history = new PartitionHistory(job, node);
        unbounded = source.getBoundedness() == Boundedness.CONTINUOUS_UNBOUNDED;
        boolean repeatable = job.plan().repeatable();
        boolean givesWay = job.timeControls().giveWayNanosOf(node) < Long.MAX_VALUE;
        dealer =
                new PartitionDealer(
                        node.parallelism(), repeatable, repeatable && givesWay, history);
        discoveryMillis =
                history.isOver() ? Operator.NO_DEADLINE : discoveryMillisOf(source, unbounded);
        alarms = new Alarm[node.parallelism()];
        for (int reader = 0; reader < alarms.length; reader++) {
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
        return discoveryMillis != Operator.NO_DEADLINE
                && job.harness().discoveryOf(node) != Harness.Discovery.OVER;
    }

    /**
     * Enrols a reader, to be woken when it is given a partition or the source has ended, and
     * returns what it inherits from before a restart apart from those partitions.
     */
    synchronized SavedReader join(int reader, Alarm alarm) throws Exception {
        alarms[reader] = alarm;
        joined++;
        if (lister == null) {
            Source<?, ?, ?> copy = FunctionCopier.copy(source);
            dealOut(history.list(copy));
            listedAtMillis = job.clock().relativeTimeMillis();
            lister = copy;
        }
        return history.legacyOf(reader);
    }

    /** Takes leave of a reader, which may never have joined. The last one stops the listing. */
    void leave(int reader) {
        Source<?, ?, ?> copy;
        synchronized (this) {
            copy = alarms[reader] != null && --joined == 0 ? lister : null;
        }
        if (copy != null) {
            copy.stopListing();
        }
    }

    private void dealOut(List<Given> all) {
        int[] readers = dealer.readersAtStart(all);
        for (Given given : all) {
            if (!known.add(given.partition().name()) && job.isCheckpointing()) {
                known.clear();
                throw Incurable.mark(
                        new IllegalArgumentException(
                                "The source '"
                                        + node.name()
                                        + "' lists two partitions named '"
                                        + given.partition().name()
                                        + "', which a checkpoint could not tell apart. List each input once, under a name of its own."));
            }
        }
        known.addAll(history.names());
        for (int place = 0; place < readers.length; place++) {
            untaken.get(readers[place]).add(all.get(place));
        }
        unfinished = all.size();
    }

    /** Hands over the partitions that a reader has been given since it last asked. */
    synchronized List<Given> take(int reader) {
        return untaken.get(reader).isEmpty() ? List.of() : untaken.set(reader, new ArrayList<>());
    }

    /** Lists again if that is due. The other readers go on meanwhile. */
    void discover(BooleanSupplier hasWatermarks) throws Exception {
        Source<?, ?, ?> copy;
        synchronized (this) {
            if (millisUntilDiscovery() > 0) {
                return;
            }
            listing = true;
            copy = Objects.requireNonNull(lister);
        }
        List<? extends SourcePartition> all = copy.listPartitionsAgain(history.firstParallelism());
        boolean timed = hasWatermarks.getAsBoolean();
        synchronized (this) {
            for (SourcePartition partition : all) {
                if (known.add(partition.name())) {
                    int reader = dealer.readerOfDiscovered(partition, timed);
                    untaken.get(reader).add(history.ofNew(partition));
                    unfinished++;
                    wake(reader);
                }
            }
            listedAtMillis = job.clock().relativeTimeMillis();
            listing = false;
        }
    }

    synchronized long millisUntilDiscovery() {
        if (listing || !discovers()) {
            return Operator.NO_DEADLINE;
        }
        if (job.harness().discoveryOf(node) == Harness.Discovery.DUE) {
            return 0;
        }
        return Math.max(0, discoveryMillis - (job.clock().relativeTimeMillis() - listedAtMillis));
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

    /** Notes which partitions a reader has now, for {@link #origins}. */
    void show(int reader, List<PartitionCursor> cursors) {
        taken.set(reader, cursors);
    }

    /** Where the unfinished partitions stand. Any thread may ask, even while a listing hangs. */
    public List<Origin> origins() {
        List<Origin> origins = new ArrayList<>();
        for (int reader = 0; reader < taken.size(); reader++) {
            for (PartitionCursor cursor : taken.get(reader)) {
                if (!cursor.isFinished()) {
                    origins.add(cursor.origin(node.id(), reader));
                }
            }
        }
        return origins;
    }
}
