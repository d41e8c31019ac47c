package dev.tidemark.internal.source;

import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.function.RuntimeContext;
import dev.tidemark.internal.Incurable;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * One subtask's share of numbers that are dealt out in turn.
 *
 * <p>The job's first run cuts the numbers into a lane for each subtask. The lanes stay as they are
 * when the parallelism changes: a subtask then has several, which it merges in ascending order, or
 * none. A lane is saved as {@code FIRST INDEX LANES TAKEN}.
 */
public final class InterleavedNumbers {

    private final Range numbers;
    private final SavedLines saved;
    private final Lane[] lanes;
    private Lane lowest;

    /** Starts where the state under this name says, or at the beginning. */
    public InterleavedNumbers(
            Range numbers, String name, FunctionInitializationContext state, RuntimeContext runtime)
            throws Exception {
        this.numbers = numbers;
        this.saved = new SavedLines(state, name);
        int subtask = runtime.getIndexOfThisSubtask();
        int subtasks = runtime.getNumberOfParallelSubtasks();
        List<String> lines = saved.restored();
        List<Lane> own = new ArrayList<>();
        if (lines.isEmpty()) {
            own.add(new Lane(subtask, subtasks, 0));
        }
        for (String line : lines) {
            Lane lane = parse(line);
            if (lane.index % subtasks == subtask) {
                own.add(lane);
            }
        }
        this.lanes = own.toArray(new Lane[0]);
        this.lowest = lanes.length == 0 ? new Lane(0, 1, 0) : lanes[0];
        findLowest();
    }

    public boolean hasNext() {
        // Unsigned, since the distance from the first to the last may exceed Long.MAX_VALUE.
        return lanes.length > 0
                && Long.compareUnsigned(lowest.offset(), numbers.last() - numbers.first()) <= 0;
    }

    /** The next number, which stays the next until {@link #advance}. */
    public long peek() {
        if (!hasNext()) {
            throw new NoSuchElementException("The sequence has ended.");
        }
        return numbers.first() + lowest.offset();
    }

    public void advance() {
        lowest.taken++;
        findLowest();
    }

    /** Brings the operator state up to date. */
    public void save() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Lane lane : lanes) {
            lines.add(numbers.first() + " " + lane.index + " " + lane.step + " " + lane.taken);
        }
        saved.save(lines);
    }

    private void findLowest() {
        for (Lane lane : lanes) {
            if (lane.offset() < lowest.offset()) {
                lowest = lane;
            }
        }
    }

    private Lane parse(String line) {
        String[] parts = line.split(" ", -1);
        if (Long.parseLong(parts[0]) != numbers.first()) {
            throw Incurable.mark(
                    new IllegalStateException(
                            "The checkpoint is of a sequence from "
                                    + parts[0]
                                    + ", but it now starts at "
                                    + numbers.first()
                                    + ". Set it back, or start afresh with an empty checkpoint directory."));
        }
        return new Lane(
                Integer.parseInt(parts[1]), Integer.parseInt(parts[2]), Long.parseLong(parts[3]));
    }

    private static final class Lane {
        final int index;
        final int step;
        long taken;

        Lane(int index, int step, long taken) {
            this.index = index;
            this.step = step;
            this.taken = taken;
        }

        long offset() {
            return index + taken * step;
        }
    }
}
