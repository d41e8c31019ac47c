package dev.tidemark.engine.codec;

import dev.tidemark.engine.codec.Dictionary.Description;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the instances of one class are stored: a head, and then parts, which are values themselves.
 * The writer and the reader walk the parts with a stack of their own, so any depth is safe.
 */
abstract class StoredType {
    /** The form of the JDK's classes, whose name settles their layout. */
    static final String JDK = "jdk";

    final Description description;

    StoredType(Description description) {
        this.description = description;
    }

    StoredType(String form, String name) {
        this(new Description(form, name, List.of()));
    }

    /** Writes the head of the frame's value, and returns the number of its parts. */
    abstract int write(Frame frame, ValueWriter writer) throws Throwable;

    @Nullable Object part(Frame frame, int index) throws Throwable {
        return frame.parts[index];
    }

    /**
     * Reads a head, and returns the number of parts. Unless {@link #isBuiltLast}, it also sets the
     * frame's value or fails the frame.
     */
    abstract int read(Frame frame, ValueReader reader) throws Throwable;

    /** Whether a part that is read is still needed. */
    boolean wants(int index) {
        return true;
    }

    void accept(Frame frame, int index, @Nullable Object part) throws Throwable {
        frame.parts[index] = part;
    }

    /** Returns the value, once all parts have been accepted. */
    Object finish(Frame frame) throws Throwable {
        return frame.value();
    }

    /** Whether the value exists only once its parts do, as a record does. */
    boolean isBuiltLast() {
        return false;
    }

    /** Whether {@link #finish} fills the value, and must do so again once a cycle is closed. */
    boolean isRefilled() {
        return false;
    }

    /** Whether it matters that two references to one instance stay so. */
    boolean hasIdentity() {
        return true;
    }

    /** The step to a part, for the path in an error. */
    String nameOf(Frame frame, int index) {
        return "[" + index + "]";
    }
}
