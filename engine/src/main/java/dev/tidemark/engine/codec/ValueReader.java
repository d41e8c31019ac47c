package dev.tidemark.engine.codec;

import dev.tidemark.engine.checkpoint.RestoreException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads whole values from one section, and finds each class when it is first needed. */
final class ValueReader {
    /** Says that a frame was pushed, whose value will follow its parts. */
    private static final Object BEGUN = new Object();

    /** A reference to an object that is built only after the one that holds the reference. */
    private record Unbuilt(int number) {}

    private record Patch(Frame holder, int number) {}

    final ValueInput in;

    private final Dictionary dictionary;
    private final ClassLoader classLoader;
    private final @Nullable StoredType[] types;
    private final Frames frames = new Frames();
    private final List<Patch> patches = new ArrayList<>();
    private final List<Frame> refills = new ArrayList<>();
    private final Map<Object, Object> remembered = new HashMap<>();
    private @Nullable Object[] objects = new Object[8];
    private int objectCount;
    private boolean hasCycle;

    /** The parts that unfinished objects have made room for, and that have not begun. */
    private long partsToCome;

    ValueReader(ValueInput in, Dictionary dictionary, ClassLoader classLoader) {
        this.in = in;
        this.dictionary = dictionary;
        this.classLoader = classLoader;
        this.types = new StoredType[dictionary.types.size()];
    }

    @Nullable Object read() {
        objectCount = 0;
        partsToCome = 0;
        Object value;
        try {
            value = readWhole();
            if (hasCycle && !(value instanceof Unreadable)) {
                closeCycles();
            }
        } catch (RestoreException e) {
            throw e;
        } catch (Throwable e) {
            throw unreadable(e).toException();
        } finally {
            if (hasCycle) {
                hasCycle = false;
                patches.clear();
                refills.clear();
            }
            frames.clear();
        }
        if (value instanceof Unreadable failure) {
            throw failure.toException();
        }
        return value;
    }

    /** Reads what {@link ValueWriter#writeInHead} wrote, or fails the frame and returns null. */
    @Nullable Object readInHead(Frame frame) throws Throwable {
        Object value = readWhole();
        if (value instanceof Unreadable failure) {
            frame.fail(failure);
            return null;
        }
        return value;
    }

    String readText() {
        return dictionary.texts.get(in.readBelow(dictionary.texts.size()));
    }

    /** Fails the frame at hand. Its parts are still read, and thrown away. */
    void fail(Throwable cause) {
        Frame frame = frames.top();
        if (frame.failure == null) {
            frame.fail(unreadable(cause));
        }
    }

    Class<?> load(String storedName) throws Misfit {
        return ClassNames.load(storedName, classLoader);
    }

    /** A place for what a type works out once in a section, such as a parsed schema. */
    Map<Object, Object> remembered() {
        return remembered;
    }

    private @Nullable Object readWhole() throws Throwable {
        int depth = frames.depth();
        Object value = begin();
        while (frames.depth() > depth) {
            Frame frame = frames.top();
            if (value != BEGUN) {
                accept(frame, value);
            }
            value = ++frame.index == frame.count ? finish(frame) : beginPart();
        }
        return value;
    }

    private @Nullable Object beginPart() throws Throwable {
        partsToCome--;
        return begin();
    }

    private @Nullable Object begin() throws Throwable {
        int tag = in.readBelow(Tag.FIRST_TYPE + types.length);
        return switch (tag) {
            case Tag.NULL -> null;
            case Tag.REPEAT -> repeat(in.readBelow(objectCount));
            case Tag.STRING -> in.readString();
            case Tag.LONG -> Long.valueOf(in.readLong());
            case Tag.INT -> Integer.valueOf(in.readInt());
            case Tag.DOUBLE -> Double.valueOf(in.readDouble());
            case Tag.FALSE -> false;
            case Tag.TRUE -> true;
            default -> begin(tag - Tag.FIRST_TYPE);
        };
    }

    private Object begin(int typeIndex) throws Throwable {
        StoredType type = types[typeIndex];
        if (type == null) {
            type = StoredTypes.described(dictionary.types.get(typeIndex), classLoader);
            types[typeIndex] = type;
        }
        if (objectCount == objects.length) {
            objects = Arrays.copyOf(objects, 2 * objectCount);
        }
        Frame frame = frames.push(type, objectCount++);
        frame.count = type.read(frame, this);
        // Each takes a byte. Otherwise nested objects could each make room for all that is left.
        partsToCome += frame.count;
        if (partsToCome > in.remaining()) {
            throw ValueInput.malformed("it ends too early");
        }
        return frame.count == 0 ? finish(frame) : BEGUN;
    }

    private @Nullable Object repeat(int number) {
        Frame frame = frames.unfinished(number);
        if (frame == null) {
            return objects[number];
        }
        hasCycle = true;
        if (frame.failure != null) {
            return frame.failure;
        }
        return frame.value != null ? frame.value : new Unbuilt(number);
    }

    private void accept(Frame frame, @Nullable Object part) {
        if (frame.failure != null || !frame.type.wants(frame.index)) {
            return;
        }
        try {
            if (part instanceof Unreadable failure) {
                frame.fail(failure);
            } else if (!(part instanceof Unbuilt unbuilt)) {
                frame.type.accept(frame, frame.index, part);
            } else if (frame.type.isBuiltLast()) {
                throw new Misfit(
                        "it is part of a cycle that can no longer be built. Turn the record back"
                                + " into an ordinary class"
                                + Misfit.OR_START_EMPTY);
            } else {
                patches.add(new Patch(frame.copy(), unbuilt.number));
            }
        } catch (Throwable e) {
            fail(e);
        }
    }

    private Object finish(Frame frame) {
        Object value = frame.failure == null ? build(frame) : null;
        if (value == null) {
            value = Objects.requireNonNull(frame.failure);
            if (hasCycle) {
                // Any of its parts may point back at it.
                Arrays.fill(objects, frame.number, objectCount, value);
            }
        }
        if (hasCycle || frames.depth() > 1) {
            objects[frame.number] = value;
        }
        frames.pop();
        return value;
    }

    private @Nullable Object build(Frame frame) {
        // Within a cycle a key may still lack the fields that it is hashed or compared by.
        boolean isProvisional = hasCycle && frame.type.isRefilled();
        if (isProvisional) {
            refills.add(frame.copy());
        }
        try {
            return Objects.requireNonNull(frame.type.finish(frame));
        } catch (Throwable e) {
            if (isProvisional) {
                return frame.value();
            }
            fail(e);
            return null;
        }
    }

    private void closeCycles() throws Throwable {
        for (Patch patch : patches) {
            Object target = objects[patch.number];
            if (!(target instanceof Unreadable)) {
                patch.holder.type.accept(patch.holder, patch.holder.index, target);
            }
        }
        for (Frame frame : refills) {
            frame.type.finish(frame);
        }
    }

    private Unreadable unreadable(Throwable thrown) {
        Throwable cause = Misfit.unwrap(thrown);
        String what = "a value";
        if (frames.depth() > 0) {
            what = "the " + frames.top().type.description.name() + frames.place(frames.depth() - 1);
        }
        String start = "Cannot restore " + what + ": ";
        return cause instanceof Misfit
                ? new Unreadable(start + cause.getMessage(), null)
                : new Unreadable(
                        start
                                + "building it threw "
                                + cause
                                + ". Let the class accept what was saved"
                                + Misfit.OR_START_EMPTY,
                        cause);
    }
}
