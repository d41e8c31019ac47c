package dev.tidemark.cli.window;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Some texts in order. Unlike an array, a chain cannot change, so the engine never copies it. */
record Cells(String first, @Nullable Cells rest) implements Comparable<Cells>, Serializable {

    /** The texts, of which there is at least one. */
    static Cells of(String[] texts) {
        Cells cells = new Cells(texts[texts.length - 1], null);
        for (int i = texts.length - 2; i >= 0; i--) {
            cells = new Cells(texts[i], cells);
        }
        return cells;
    }

    String last() {
        Cells last = this;
        while (last.rest != null) {
            last = last.rest;
        }
        return last.first;
    }

    Cells followedBy(Cells others) {
        return new Cells(first, rest == null ? others : rest.followedBy(others));
    }

    /** Compares text by text with a chain of the same length. */
    @Override
    public int compareTo(Cells other) {
        int order = first.compareTo(other.first);
        return order != 0 || rest == null || other.rest == null
                ? order
                : rest.compareTo(other.rest);
    }

    /** With the usual factor of 31, keys such as ("a1", "b1") and ("a2", "a1") would collide. */
    @Override
    public int hashCode() {
        return first.hashCode() + (rest == null ? 0 : 0x9E3779B1 * rest.hashCode());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cells cells
                && first.equals(cells.first)
                && Objects.equals(rest, cells.rest);
    }
}
