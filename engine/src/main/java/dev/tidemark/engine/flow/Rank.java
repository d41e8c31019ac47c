package dev.tidemark.engine.flow;

import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The place of a record among those that follow the same watermark, in the one order that
 * repeatable mode gives a stream at any parallelism.
 *
 * <p>A rank starts at a cause: a source's or assigner's subtask, or a timer. Each exchange that a
 * record then crosses adds its number among the records of the same cause. What sources emit comes
 * first, then what timers emit, operator by operator, by time, window start and key.
 */
public final class Rank implements Comparable<Rank> {
    private static final long[] NO_STEPS = {};
    private static final int BEFORE_ALL = -2;
    private static final int ORIGIN = -1;

    /** Where a stream stands just after a watermark. */
    public static final Rank FIRST = new Rank(BEFORE_ALL, 0, 0, null, NO_STEPS);

    private final int stage;
    private final long major;
    private final long minor;
    private final @Nullable Object key;
    private final long[] steps;

    private Rank(int stage, long major, long minor, @Nullable Object key, long[] steps) {
        this.stage = stage;
        this.major = major;
        this.minor = minor;
        this.key = key;
        this.steps = steps;
    }

    /**
     * The rank of what a subtask or partition emits that makes its own watermarks.
     *
     * @param epoch the id of the checkpoint that the job resumed from. Numbering starts again after
     *     that, and must stay behind the records that waited in it.
     */
    public static Rank ofOrigin(int node, int part, long epoch) {
        return new Rank(ORIGIN, node, part, null, new long[] {epoch});
    }

    /** The rank of what an event-time timer or a closing window emits. */
    public static Rank ofTimer(int node, long time, long windowStart, Object key) {
        return new Rank(node, time, windowStart, key, NO_STEPS);
    }

    /** The rank of this cause's record number {@code position} on an edge of the job's graph. */
    public Rank then(long position, int edge) {
        long[] longer = Arrays.copyOf(steps, steps.length + 2);
        longer[steps.length] = position;
        longer[steps.length + 1] = edge;
        return new Rank(stage, major, minor, key, longer);
    }

    public void writeTo(ValueOutput out) {
        out.writeInt(stage);
        out.writeLong(major);
        out.writeLong(minor);
        out.writeValue(key);
        out.writeInt(steps.length);
        for (long step : steps) {
            out.writeLong(step);
        }
    }

    public static Rank readFrom(ValueInput in) {
        int stage = in.readInt();
        long major = in.readLong();
        long minor = in.readLong();
        Object key = in.readValue();
        long[] steps = new long[in.readInt()];
        Arrays.setAll(steps, step -> in.readLong());
        return new Rank(stage, major, minor, key, steps);
    }

    @Override
    public int compareTo(Rank other) {
        int order = Integer.compare(stage, other.stage);
        if (order == 0) {
            order = Long.compare(major, other.major);
        }
        if (order == 0) {
            order = Long.compare(minor, other.minor);
        }
        if (order == 0) {
            order = KeyOrder.compare(key, other.key);
        }
        return order != 0 ? order : Arrays.compare(steps, other.steps);
    }
}
