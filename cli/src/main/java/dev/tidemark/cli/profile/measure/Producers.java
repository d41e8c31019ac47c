package dev.tidemark.cli.profile.measure;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Follows the producers of one partition as {@code withWatermarkPer} does, but for every bound at
 * once and with a limit on their number. Those beyond the limit hold no time back here, which can
 * only make more records late.
 */
final class Producers {
    private static final long[] NO_MARKS = {};

    static final class Producer implements Comparable<Producer> {
        final String name;
        final Histogram lags;
        long newest = Long.MIN_VALUE;
        private long queuedAt;
        private boolean queued;

        private Producer(String name, Histogram lags) {
            this.name = name;
            this.lags = lags;
        }

        @Override
        public int compareTo(Producer other) {
            return Long.compare(queuedAt, other.queuedAt);
        }
    }

    private final long forgetAfterMillis;
    private final Allowance entries;
    private final Allowance histogramBytes;
    private final Map<String, Producer> byName = new LinkedHashMap<>();

    /** Those that hold time. One is moved only when it reaches the head. */
    private final PriorityQueue<Producer> oldestFirst = new PriorityQueue<>();

    private long newest = Long.MIN_VALUE;
    private long front = Long.MIN_VALUE;

    Producers(long forgetAfterMillis, Allowance entries, Allowance histogramBytes) {
        this.forgetAfterMillis = forgetAfterMillis;
        this.entries = entries;
        this.histogramBytes = histogramBytes;
    }

    /** The time that the watermark trails by its bound. */
    long front() {
        return front;
    }

    /** How far the front is held behind the newest time. */
    long heldBack() {
        return newest - front;
    }

    Collection<Producer> all() {
        return byName.values();
    }

    /** Takes a record, and returns its lag within its producer. */
    long add(String name, long time) {
        newest = Math.max(newest, time);
        long horizon = newest - forgetAfterMillis;
        long lag = newest - time;
        Producer producer = find(Names.bounded(name));
        if (producer != null) {
            producer.newest = Math.max(producer.newest, time);
            lag = producer.newest - time;
            producer.lags.add(lag);
            if (!producer.queued) {
                queueUnlessBefore(horizon, producer);
            }
        }
        Producer oldest = oldestFirst.peek();
        while (oldest != null && (oldest.queuedAt < oldest.newest || oldest.newest < horizon)) {
            queueUnlessBefore(horizon, oldestFirst.remove());
            oldest = oldestFirst.peek();
        }
        front = Math.max(front, oldest == null ? newest : oldest.newest);
        return lag;
    }

    private @Nullable Producer find(String name) {
        Producer producer = byName.get(name);
        if (producer == null && entries.take(1)) {
            producer = new Producer(name, new Histogram(histogramBytes, NO_MARKS));
            byName.put(name, producer);
        }
        return producer;
    }

    private void queueUnlessBefore(long horizon, Producer producer) {
        producer.queued = producer.newest >= horizon;
        if (producer.queued) {
            producer.queuedAt = producer.newest;
            oldestFirst.add(producer);
        }
    }
}
