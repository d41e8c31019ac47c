package dev.tidemark.engine.codec;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The objects that lead from the outermost value to the one at hand. */
final class Frames {
    private static final int MAX_STEPS_SHOWN = 12;

    private Frame[] frames = new Frame[8];
    private int depth;

    int depth() {
        return depth;
    }

    Frame at(int level) {
        return frames[level];
    }

    Frame top() {
        return frames[depth - 1];
    }

    @SuppressWarnings("ReferenceEquality") // Storing a reference costs more than comparing it.
    Frame push(StoredType type, int number) {
        if (depth == frames.length) {
            frames = Arrays.copyOf(frames, 2 * depth);
        }
        Frame frame = frames[depth];
        if (frame == null) {
            frame = new Frame(type);
            frames[depth] = frame;
        } else if (frame.type != type) {
            frame.type = type;
        }
        frame.number = number;
        frame.index = -1;
        frame.value = null;
        frame.failure = null;
        depth++;
        return frame;
    }

    void pop() {
        depth--;
    }

    void clear() {
        depth = 0;
    }

    /** The frame of an object that has been begun and not finished, or else null. */
    @Nullable Frame unfinished(int number) {
        int low = 0;
        int high = depth - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (frames[middle].number == number) {
                return frames[middle];
            } else if (frames[middle].number < number) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return null;
    }

    /** Says where the first so many frames lead, as in {@code " at a.Order.items[2]"}. */
    String place(int levels) {
        if (levels == 0) {
            return "";
        }
        StringBuilder path = new StringBuilder(" at ").append(frames[0].type.description.name());
        int first = Math.max(0, levels - MAX_STEPS_SHOWN);
        path.append(first > 0 ? ".." : "");
        for (int level = first; level < levels; level++) {
            Frame frame = frames[level];
            path.append(frame.index < 0 ? ".comparator()" : frame.type.nameOf(frame, frame.index));
        }
        return path.toString();
    }
}
