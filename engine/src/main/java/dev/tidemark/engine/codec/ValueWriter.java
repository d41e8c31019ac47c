package dev.tidemark.engine.codec;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes whole values to one section, and describes each class when it first occurs. */
final class ValueWriter {
    /** So many classes are found by comparing, which is faster than any map. */
    private static final int COMPARED_CLASSES = 8;

    private record Known(Class<?> javaClass, StoredType type, int tag) {}

    final ValueOutput out;

    private final Dictionary dictionary = new Dictionary();
    private final Known[] firstClasses = new Known[COMPARED_CLASSES];
    private final Map<Class<?>, Known> classes = new HashMap<>();
    private final Map<Object, Integer> texts = new HashMap<>();
    private final ObjectNumbers numbers = new ObjectNumbers();
    private final Frames frames = new Frames();
    private @Nullable Origins origins;
    private int objects;

    ValueWriter(ValueOutput out) {
        this.out = out;
    }

    Dictionary dictionary() {
        return dictionary;
    }

    void write(@Nullable Object value) {
        if (writeIfPlain(value)) {
            return;
        }
        Known known = known(Objects.requireNonNull(value).getClass());
        if (known.type instanceof ArrayTypes.OfPrimitives array) {
            // The commonest accumulator refers to nothing, and so needs no bookkeeping.
            out.writeUnsigned(known.tag);
            array.write(value, out);
            return;
        }
        objects = 0;
        numbers.clear();
        try {
            begin(value);
            writePartsAbove(0);
        } catch (Throwable e) {
            throw refusal(Misfit.unwrap(e));
        }
    }

    /** Writes a whole value within a head, for an object that cannot be made without it. */
    void writeInHead(@Nullable Object value) throws Throwable {
        if (!writeIfPlain(value)) {
            int depth = frames.depth();
            begin(Objects.requireNonNull(value));
            writePartsAbove(depth);
        }
    }

    /** Writes a number for the text of an object. The text goes into the dictionary, once. */
    void writeText(Object source) {
        Integer number = texts.get(source);
        if (number == null) {
            number = dictionary.texts.size();
            dictionary.texts.add(source.toString());
            texts.put(source, number);
        }
        out.writeUnsigned(number);
    }

    Origins origins() {
        if (origins == null) {
            origins = new Origins(frames);
        }
        return origins;
    }

    private boolean writeIfPlain(@Nullable Object value) {
        if (value == null) {
            out.writeByte(Tag.NULL);
        } else if (value instanceof String string) {
            out.writeByte(Tag.STRING);
            out.writeString(string);
        } else if (value instanceof Long number) {
            out.writeByte(Tag.LONG);
            out.writeLong(number);
        } else if (value instanceof Integer number) {
            out.writeByte(Tag.INT);
            out.writeInt(number);
        } else if (value instanceof Double number) {
            out.writeByte(Tag.DOUBLE);
            out.writeDouble(number);
        } else if (value instanceof Boolean flag) {
            out.writeByte(flag ? Tag.TRUE : Tag.FALSE);
        } else {
            return false;
        }
        return true;
    }

    private void writePartsAbove(int depth) throws Throwable {
        while (frames.depth() > depth) {
            Frame frame = frames.top();
            if (++frame.index == frame.count) {
                frames.pop();
            } else {
                Object part = frame.type.part(frame, frame.index);
                if (!writeIfPlain(part)) {
                    begin(Objects.requireNonNull(part));
                }
            }
        }
    }

    private void begin(Object value) throws Throwable {
        Known known = known(value.getClass());
        StoredType type = known.type;
        if (type.hasIdentity()) {
            int earlier = numbers.putIfAbsent(value, objects);
            if (earlier >= 0) {
                writeRepeat(earlier);
                return;
            }
        }
        out.writeUnsigned(known.tag);
        Frame frame = frames.push(type, objects++);
        frame.value = value;
        frame.count = type.write(frame, this);
        if (frame.count == 0) {
            frames.pop();
        }
    }

    private void writeRepeat(int number) throws Misfit {
        if (frames.top().type.isBuiltLast()) {
            Frame target = frames.unfinished(number);
            if (target != null && target.type.isBuiltLast()) {
                throw new Misfit(
                        "it refers back to the "
                                + target.type.description.name()
                                + " that holds it, and neither can be built before the other. Make"
                                + " one of them an ordinary class, or break the cycle.");
            }
        }
        out.writeByte(Tag.REPEAT);
        out.writeUnsigned(number);
    }

    private Known known(Class<?> javaClass) {
        for (Known known : firstClasses) {
            if (known != null && known.javaClass == javaClass) {
                return known;
            }
        }
        Known known = classes.get(javaClass);
        return known != null ? known : describe(javaClass);
    }

    private Known describe(Class<?> javaClass) {
        StoredType type = StoredTypes.of(javaClass);
        int index = dictionary.types.size();
        dictionary.types.add(type.description);
        Known known = new Known(javaClass, type, Tag.FIRST_TYPE + index);
        classes.put(javaClass, known);
        if (index < COMPARED_CLASSES) {
            firstClasses[index] = known;
        }
        return known;
    }

    private UnstorableValueException refusal(Throwable cause) {
        String what = "a value";
        if (frames.depth() > 0) {
            Class<?> javaClass = frames.top().value().getClass();
            what = Origins.isLambda(javaClass) ? "the lambda" : "the " + javaClass.getTypeName();
            what += frames.place(frames.depth() - 1);
        }
        frames.clear();
        String start = "Cannot store " + what + " in a checkpoint: ";
        return cause instanceof Misfit
                ? new UnstorableValueException(start + cause.getMessage(), null)
                : new UnstorableValueException(
                        start
                                + "taking it apart threw "
                                + cause
                                + ". Keep its data in a class of your own.",
                        cause);
    }
}
