package dev.tidemark.testkit;

import dev.tidemark.internal.copy.RecordCopier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The records and watermarks that have reached one place. Copies go in, and copies come out. */
final class Recording {

    private final RecordCopier copier = new RecordCopier();
    private final List<Timestamped<Object>> records = new ArrayList<>();
    private final List<LongSupplier> subtaskWatermarks = new ArrayList<>();
    private int taken;
    private long watermarkAtRestart = Long.MIN_VALUE;

    void add(Object record, @Nullable Long timestamp) {
        records.add(copyOf(record, timestamp));
    }

    void addSinkSubtask(LongSupplier watermark) {
        subtaskWatermarks.add(watermark);
    }

    boolean isOfSink() {
        return !subtaskWatermarks.isEmpty();
    }

    long watermark() {
        long least =
                subtaskWatermarks.stream().mapToLong(LongSupplier::getAsLong).min().orElseThrow();
        return Math.max(least, watermarkAtRestart);
    }

    /** Forgets the subtasks of a run that has stopped. */
    void onRestart() {
        if (isOfSink()) {
            watermarkAtRestart = watermark();
            subtaskWatermarks.clear();
        }
    }

    <T> List<Timestamped<T>> all() {
        return copiesFrom(0);
    }

    <T> List<Timestamped<T>> takeNew() {
        int from = taken;
        taken = records.size();
        return copiesFrom(from);
    }

    private <T> List<Timestamped<T>> copiesFrom(int from) {
        return records.subList(from, records.size()).stream()
                .map(record -> this.<T>copyOf(record.value(), record.timestamp()))
                .toList();
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // The test states the type. Only null gives null.
    private <T> Timestamped<T> copyOf(Object record, @Nullable Long timestamp) {
        return new Timestamped<>((T) copier.copy(record), timestamp);
    }
}
