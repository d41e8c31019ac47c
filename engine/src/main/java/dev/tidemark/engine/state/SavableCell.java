package dev.tidemark.engine.state;

import dev.tidemark.window.Window;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A cell whose owner can reach what it holds for all keys. */
public interface SavableCell extends Cell {

    /** Writes what a cell holds for one key, and for one window if it is a cell of windows. */
    @FunctionalInterface
    interface Writer {
        void write(Object key, @Nullable Window window, Object held) throws Exception;
    }

    /** Has all that the cell holds now written to a section, in later steps if it is much. */
    void save(KeyedSection section, Writer writer) throws Exception;

    /** Changes all that the cell holds. Null empties. */
    void replaceAll(Function<Object, @Nullable Object> change);
}
