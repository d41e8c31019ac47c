package dev.tidemark.benchmarks.workload;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an engine is asked to run. As text, it is like {@code sliding+combinable+string-keys}.
 *
 * @param pace the events per second to which {@link Pace} holds the source, or 0 for no limit
 */
public record Job(Task task, Set<Variant> variants, long pace) {

    /** Reads what {@link #toString} wrote. */
    public static Job parse(String text) {
        String[] parts = text.toUpperCase(Locale.ROOT).replace('-', '_').split("@", -1);
        String[] names = parts[0].split("\\+", -1);
        return new Job(
                Task.valueOf(names[0]),
                Arrays.stream(names).skip(1).map(Variant::valueOf).collect(Collectors.toSet()),
                parts.length > 1 ? Long.parseLong(parts[1]) : 0);
    }

    public boolean has(Variant variant) {
        return variants.contains(variant);
    }

    public Job with(Variant variant) {
        Set<Variant> more = new HashSet<>(variants);
        more.add(variant);
        return new Job(task, more, pace);
    }

    public Job without(Variant... unwanted) {
        Set<Variant> fewer = new HashSet<>(variants);
        List.of(unwanted).forEach(fewer::remove);
        return new Job(task, fewer, pace);
    }

    public Job pacedAt(long eventsPerSecond) {
        return new Job(task, variants, eventsPerSecond);
    }

    /** How far an event may be behind. It is also the watermark's bound, so none is late. */
    public int maxLagMillis() {
        return Events.MAX_LAG_MILLIS * (has(Variant.TEN_TIMES_THE_DISORDER) ? 10 : 1);
    }

    /** The input, unless the task is Nexmark's. */
    public Generator<Event> events() {
        if (has(Variant.HEAP_PROBE)) {
            return Events::ofNewKey;
        }
        if (has(Variant.HOT_KEY)) {
            return Events::withHotKey;
        }
        int keys = Events.KEYS * (has(Variant.TEN_TIMES_THE_KEYS) ? 10 : 1);
        int maxLagMillis = maxLagMillis();
        return index -> Events.at(index, keys, maxLagMillis);
    }

    /** The input as a source reads it, so many events long, with any probe attached. */
    public Generator<Event> source(long length) {
        if (has(Variant.HEAP_PROBE)) {
            return HeapProbe.around(events(), length);
        }
        return pace > 0 ? Pace.of(events()) : events();
    }

    @Override
    public String toString() {
        String names =
                Stream.concat(Stream.of(task.name()), variants.stream().sorted().map(Variant::name))
                        .collect(Collectors.joining("+"));
        return names.toLowerCase(Locale.ROOT).replace('_', '-') + (pace > 0 ? "@" + pace : "");
    }
}
