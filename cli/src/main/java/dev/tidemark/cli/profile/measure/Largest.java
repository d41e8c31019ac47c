package dev.tidemark.cli.profile.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps the few items of the largest size. Among equals, the earliest stay. */
final class Largest<T> {
    private record Entry<T>(long size, long number, T item) implements Comparable<Entry<T>> {
        @Override
        public int compareTo(Entry<T> other) {
            return size != other.size
                    ? Long.compare(size, other.size)
                    : Long.compare(other.number, number);
        }
    }

    private final int capacity;
    private final PriorityQueue<Entry<T>> smallestFirst = new PriorityQueue<>();
    private long threshold;
    private long added;

    Largest(int capacity) {
        this.capacity = capacity;
    }

    /** The size that an item must exceed: 0 while there is room, and then that of the smallest. */
    long threshold() {
        return threshold;
    }

    /** Adds an item whose size is above the {@link #threshold}. */
    void add(long size, T item) {
        smallestFirst.add(new Entry<>(size, added++, item));
        if (smallestFirst.size() > capacity) {
            smallestFirst.remove();
        }
        if (smallestFirst.size() == capacity) {
            threshold = smallestFirst.element().size;
        }
    }

    /** The largest first. */
    List<T> items() {
        List<Entry<T>> entries = new ArrayList<>(smallestFirst);
        entries.sort(Collections.reverseOrder());
        List<T> items = new ArrayList<>();
        for (Entry<T> entry : entries) {
            items.add(entry.item);
        }
        return items;
    }
}
