package dev.tidemark.engine.task;

import dev.tidemark.engine.checkpoint.Cut;
import dev.tidemark.engine.checkpoint.Cuts;
import dev.tidemark.engine.checkpoint.OperatorIds;
import dev.tidemark.engine.checkpoint.Recovery;
import dev.tidemark.engine.checkpoint.SavedSubtask;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.operator.Operator;
import dev.tidemark.plan.Node;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One task's part in checkpoints. Whoever holds the task's chain may call it. */
final class Participant {

    /** While records flow, saving and processing take turns of about this length. */
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    private final Job job;
    private final Cuts cuts;
    private final Chain chain;
    private final Node head;
    private final int subtask;

    /** The snapshots of the latest cut, until all of them are complete. */
    private final IdentityHashMap<Node, Snapshot> underWay = new IdentityHashMap<>();

    private volatile long crossedId;
    private volatile long heardId;
    private volatile boolean saving;
    private boolean finished;
    private boolean crossedLast;
    private long savedAt;

    Participant(Job job, Chain chain, Node head, int subtask) {
        this.job = job;
        this.cuts = job.cuts();
        this.chain = chain;
        this.head = head;
        this.subtask = subtask;
    }

    /** The cut that this task has yet to cross, if any. Any thread may ask. */
    @Nullable Cut due() {
        Cut cut = cuts.latest();
        return cut != null && cut.id() > crossedId ? cut : null;
    }

    /** Whether a checkpoint has been decided since {@link #hearNews}. Any thread may ask. */
    boolean hasNews() {
        return Math.max(cuts.completedId(), cuts.abortedId()) > heardId;
    }

    /**
     * Whether a source must wait, because a sink holds too much and the checkpoint that would
     * relieve it cannot begin before the last one is stored. Any thread may ask.
     */
    boolean mustPause() {
        return cuts.isRequested() && head.inputs().isEmpty() && due() == null && !isDraining();
    }

    /** Blocks a source's own thread while it must pause, unless it is excused. */
    void awaitResumption(BooleanSupplier excused) {
        while (mustPause() && !excused.getAsBoolean() && !job.fate().isStopping()) {
            LockSupport.parkNanos(TURN_NANOS);
        }
    }

    boolean isDraining() {
        return cuts.isDraining();
    }

    /** Tells the feed and the operators what has become of the last checkpoint. */
    void hearNews(Feed feed) throws Exception {
        if (!hasNews()) {
            return;
        }
        long completed = cuts.completedId();
        long aborted = cuts.abortedId();
        Cut latest = cuts.latest();
        if (completed > heardId && latest != null && (latest.saves() || latest.id() > completed)) {
            feed.onCheckpointComplete(completed);
            chain.operators().forEach(operator -> operator.checkpointComplete(completed));
        }
        if (aborted > heardId) {
            feed.onCheckpointAborted(aborted);
            chain.operators().forEach(operator -> operator.checkpointAborted(aborted));
        }
        heardId = Math.max(completed, aborted);
    }

    /** Saves the task's state as it is now, and passes the cut on to the tasks after it. */
    void cross(Cut cut, Feed feed) throws Exception {
        // The cut may have begun since the task last listened.
        hearNews(feed);
        if (!finished) {
            chain.handOver();
        }
        if (cut.saves()) {
            feed.snapshot(snapshotOf(head, cut));
            for (Operator operator : chain.operators()) {
                // What an operator holds for another is handed on, and saved by that one.
                operator.snapshot(
                        operator.isForerunner()
                                ? new Snapshot(cut.id(), cut.timestamp())
                                : snapshotOf(operator.node(), cut));
            }
        } else if (!finished) {
            chain.operators().forEach(Operator::stopUnsaved);
        }
        if (!finished) {
            chain.sendBarrier(cut.id());
        }
        // As soon as the state is handed in, the next cut's barriers may arrive.
        feed.onCrossed();
        crossedLast = cut.last();
        crossedId = cut.id();
        saving = true;
        saveSome();
    }

    private Snapshot snapshotOf(Node node, Cut cut) {
        Snapshot snapshot = underWay.get(node);
        if (snapshot == null) {
            snapshot = new Snapshot(cut.id(), cut.timestamp());
            snapshot.setting(Recovery.KIND, OperatorIds.kindOf(node));
            if (finished) {
                snapshot.markFinished();
            }
            underWay.put(node, snapshot);
        }
        return snapshot;
    }

    /** Whether state is still being saved for a cut that has been crossed. Any thread may ask. */
    boolean isSaving() {
        return saving;
    }

    /** Like {@link #saveSome}, for a task that has records to process as well. */
    void saveSomeInTurn() {
        if (saving && job.clock().relativeTimeNanos() - savedAt >= TURN_NANOS) {
            saveSome();
        }
    }

    /** Goes on with the snapshots that take more than one step, and hands them in at the end. */
    void saveSome() {
        if (!saving) {
            return;
        }
        for (Map.Entry<Node, Snapshot> entry : underWay.entrySet()) {
            try {
                if (!entry.getValue().saveSome()) {
                    savedAt = job.clock().relativeTimeNanos();
                    return;
                }
            } catch (Throwable cause) {
                throw job.placeOf(entry.getKey(), subtask).fail(cause);
            }
        }
        Map<Integer, SavedSubtask> saved = new HashMap<>();
        underWay.forEach((node, snapshot) -> saved.put(node.id(), snapshot.toSaved()));
        underWay.clear();
        saving = false;
        cuts.submit(subtask, saved, awaitsCompletion());
    }

    private boolean awaitsCompletion() {
        for (Operator operator : chain.operators()) {
            if (operator.awaitsCompletion()) {
                return true;
            }
        }
        return false;
    }

    /**
     * One step of a task that takes no more input, because that has ended or the last cut is
     * crossed. Says whether the task may now close.
     */
    boolean rest(Feed feed) throws Exception {
        if (!finished && !crossedLast) {
            finished = true;
            cuts.onTaskFinished();
        }
        hearNews(feed);
        saveSome();
        Cut cut = due();
        if (cut != null) {
            cross(cut, feed);
        }
        return crossedLast ? isReleased() : cuts.tryDepart();
    }

    private boolean isReleased() {
        return crossedLast && heardId == crossedId && cuts.completedId() == crossedId;
    }
}
