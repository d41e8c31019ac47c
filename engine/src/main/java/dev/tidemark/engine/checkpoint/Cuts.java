package dev.tidemark.engine.checkpoint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where the tasks of a job and its coordinator leave word for each other. One cut is under way at a
 * time. Tasks read this in every step, so reading takes no lock.
 */
public final class Cuts {
    private final Runnable wakeCoordinator;
    private final Map<Integer, Map<Integer, SavedSubtask>> savedByNode = new HashMap<>();
    private volatile @Nullable Cut latest;
    private volatile long completedId;
    private volatile long abortedId;
    private volatile boolean draining;
    private volatile boolean requested;

    /** Whether a task that has finished must stay, because a later cut will want its state. */
    private boolean finishedTasksStay;

    private int tasks;
    private int opened;
    private int finished;
    private int departed;
    private int crossed;
    private boolean releasesOutput;

    public Cuts(boolean finishedTasksStay, Runnable wakeCoordinator) {
        this.finishedTasksStay = finishedTasksStay;
        this.wakeCoordinator = wakeCoordinator;
    }

    public synchronized void addTask() {
        tasks++;
    }

    /** The cut that was begun last, which may be over. */
    public @Nullable Cut latest() {
        return latest;
    }

    public long completedId() {
        return completedId;
    }

    public long abortedId() {
        return abortedId;
    }

    /** Whether the sources are to end their input now. */
    public boolean isDraining() {
        return draining;
    }

    /** Asks for a checkpoint before the next one is due. */
    public void request() {
        if (!requested) {
            requested = true;
            wakeCoordinator.run();
        }
    }

    /** Takes what one task saved at the latest cut, by node. */
    public void submit(int subtask, Map<Integer, SavedSubtask> saved, boolean awaitsCompletion) {
        synchronized (this) {
            saved.forEach(
                    (node, part) ->
                            savedByNode
                                    .computeIfAbsent(node, absent -> new TreeMap<>())
                                    .put(subtask, part));
            releasesOutput |= awaitsCompletion;
            crossed++;
        }
        wakeCoordinator.run();
    }

    /** Notes that a task has come to the end of its input. */
    public void onTaskFinished() {
        synchronized (this) {
            finished++;
        }
        wakeCoordinator.run();
    }

    /** Notes that a task has taken its saved state, and opened its functions. */
    public void onTaskOpened() {
        synchronized (this) {
            opened++;
        }
        wakeCoordinator.run();
    }

    public void onTaskClosed() {
        wakeCoordinator.run();
    }

    /** Lets a finished task go, unless a cut still needs it. */
    public synchronized boolean tryDepart() {
        if (finishedTasksStay || latest != null) {
            return false;
        }
        departed++;
        return true;
    }

    public synchronized void begin(Cut cut) {
        requested = false;
        crossed = departed;
        latest = cut;
    }

    /** Keeps the state of finishing tasks from now on, and says whether none has gone yet. */
    public synchronized boolean tryKeepFinishedTasks() {
        finishedTasksStay |= departed == 0;
        return finishedTasksStay;
    }

    public void drain() {
        draining = true;
    }

    public boolean isRequested() {
        return requested;
    }

    public synchronized boolean haveAllFinished() {
        return finished == tasks;
    }

    public synchronized boolean haveAllCrossed() {
        return crossed == tasks;
    }

    public synchronized boolean haveAllOpened() {
        return opened == tasks;
    }

    public synchronized boolean keepsFinishedTasks() {
        return finishedTasksStay;
    }

    public synchronized boolean releasesOutput() {
        return releasesOutput;
    }

    /** Hands over what the subtasks of a node saved, in their order. */
    public synchronized List<SavedSubtask> takeSaved(int node) {
        Map<Integer, SavedSubtask> parts = savedByNode.remove(node);
        return parts == null ? List.of() : List.copyOf(parts.values());
    }

    public void complete(long id) {
        completedId = id;
    }

    public void abort(long id) {
        abortedId = id;
    }
}
