package dev.tidemark.engine.checkpoint;

import dev.tidemark.engine.codec.Bytes;
import dev.tidemark.engine.codec.ValueInput;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What all subtasks of one operator saved, from which each new subtask takes its share. */
public final class Restored {
    private final long checkpointId;
    private final SavedOperator saved;
    private final ClassLoader classLoader;

    public Restored(long checkpointId, SavedOperator saved, ClassLoader classLoader) {
        this.checkpointId = checkpointId;
        this.saved = saved;
        this.classLoader = classLoader;
    }

    public long checkpointId() {
        return checkpointId;
    }

    /** How many subtasks there were. */
    public int parallelism() {
        return saved.subtasks().size();
    }

    public SavedSubtask subtask(int index) {
        return saved.subtasks().get(index);
    }

    /**
     * The watermark that a subtask starts with: its own, or after rescaling the greatest where
     * there are keys, since no closed window may open again. Where there are none it is the least,
     * since the subtask may now get the records of the input that was furthest behind.
     */
    public long watermarkOf(int subtask, int parallelism, boolean keyed) {
        if (parallelism == parallelism() && !subtask(subtask).finished()) {
            return subtask(subtask).watermark();
        }
        return keyed ? greatestWatermark() : leastWatermark();
    }

    public long greatestWatermark() {
        long greatest = Long.MIN_VALUE;
        for (SavedSubtask subtask : saved.subtasks()) {
            greatest = Math.max(greatest, subtask.watermark());
        }
        return greatest;
    }

    public long leastWatermark() {
        long least = Long.MAX_VALUE;
        for (SavedSubtask subtask : saved.subtasks()) {
            least = Math.min(least, subtask.watermark());
        }
        return least;
    }

    /** Whether a subtask has nothing left to do, because all that it takes over had finished. */
    public boolean hadFinished(int subtask, int parallelism) {
        return parallelism == parallelism()
                ? subtask(subtask).finished()
                : saved.subtasks().stream().allMatch(SavedSubtask::finished);
    }

    /** The names of the sections that any subtask saved. */
    public SortedSet<String> sectionNames() {
        SortedSet<String> names = new TreeSet<>();
        saved.subtasks().forEach(subtask -> names.addAll(subtask.sections().keySet()));
        return names;
    }

    /** Reads a section of one of the former subtasks from its start, if it has one. */
    public @Nullable ValueInput section(int subtask, String name) {
        Bytes bytes = subtask(subtask).sections().get(name);
        return bytes == null ? null : new ValueInput(bytes, classLoader);
    }

    /** Refuses state that was saved under another value of a setting. */
    public void requireSetting(String name, String value) {
        for (SavedSubtask subtask : saved.subtasks()) {
            String former = subtask.settings().get(name);
            if (former != null && !former.equals(value)) {
                throw new RestoreException(
                        "Cannot restore '"
                                + saved.name()
                                + "': its "
                                + name
                                + " was "
                                + former
                                + " in the checkpoint, and is now "
                                + value
                                + ". Change it back, or give the operator a new uid and allow its"
                                + " old state to be dropped.");
            }
        }
    }
}
