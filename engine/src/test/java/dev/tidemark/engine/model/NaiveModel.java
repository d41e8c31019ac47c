package dev.tidemark.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What windows must give, worked out with a list and a loop. It shares no code with the engine. */
public final class NaiveModel {

    /** One firing, with the ids of its records in the order that they were folded. */
    public record Firing(String key, long start, long end, List<Integer> ids, long watermark) {}

    private static final class Open {
        String key;
        long start;
        long end;
        boolean fired;
        final List<Integer> ids = new ArrayList<>();
    }

    public final List<Firing> firings = new ArrayList<>();
    public final List<Event> late = new ArrayList<>();
    private final List<Open> open = new ArrayList<>();
    private final WindowShape shape;
    private long watermark = Long.MIN_VALUE;

    private NaiveModel(WindowShape shape) {
        this.shape = shape;
    }

    /** One reader, which always takes the unfinished partition with the lowest watermark. */
    public static NaiveModel run(List<List<Event>> partitions, long bound, WindowShape shape) {
        NaiveModel model = new NaiveModel(shape);
        int[] positions = new int[partitions.size()];
        long[] watermarks = new long[partitions.size()];
        java.util.Arrays.fill(watermarks, Long.MIN_VALUE);
        while (true) {
            int next = 0;
            for (int partition = 0; partition < positions.length; partition++) {
                next = watermarks[partition] < watermarks[next] ? partition : next;
            }
            model.advance(watermarks[next]);
            if (watermarks[next] == Long.MAX_VALUE) {
                return model;
            }
            if (positions[next] == partitions.get(next).size()) {
                watermarks[next] = Long.MAX_VALUE;
            } else {
                Event event = partitions.get(next).get(positions[next]++);
                model.add(event);
                watermarks[next] = Math.max(watermarks[next], event.time() - bound - 1);
            }
        }
    }

    private void add(Event event) {
        boolean taken = false;
        if (shape.isSession()) {
            taken = addToSession(event);
        } else {
            for (long start = event.time(); start > event.time() - shape.size(); start--) {
                if ((start - shape.offset()) % shape.slide() == 0) {
                    taken |= addToWindow(event, start);
                }
            }
        }
        if (!taken && event.time() + shape.lateness() <= watermark) {
            late.add(event);
        }
    }

    private boolean addToWindow(Event event, long start) {
        Open window = window(event.key(), start, start + shape.size());
        List<Open> same =
                open.stream().filter(w -> w.key.equals(event.key()) && w.start == start).toList();
        return replace(same, window, event);
    }

    private boolean addToSession(Event event) {
        Open session = window(event.key(), event.time(), event.time() + shape.size());
        List<Open> touched =
                open.stream()
                        .filter(w -> w.key.equals(event.key()))
                        .filter(w -> w.start <= session.end && session.start <= w.end)
                        .sorted(Comparator.comparingLong(w -> w.start))
                        .toList();
        for (Open other : touched) {
            session.start = Math.min(session.start, other.start);
            session.end = Math.max(session.end, other.end);
        }
        return replace(touched, session, event);
    }

    private boolean replace(List<Open> parts, Open window, Event event) {
        if (hasExpired(window)) {
            return false;
        }
        parts.forEach(part -> window.ids.addAll(part.ids));
        window.ids.add(event.id());
        open.removeAll(parts);
        open.add(window);
        fireIfClosed(window);
        return true;
    }

    private void advance(long to) {
        watermark = to;
        open.sort(
                Comparator.<Open>comparingLong(w -> w.end)
                        .thenComparingLong(w -> w.start)
                        .thenComparing(w -> w.key));
        open.forEach(this::fireIfClosed);
        open.removeIf(this::hasExpired);
    }

    private void fireIfClosed(Open window) {
        if (!window.fired && window.end - 1 <= watermark) {
            window.fired = true;
            firings.add(
                    new Firing(
                            window.key,
                            window.start,
                            window.end,
                            List.copyOf(window.ids),
                            watermark));
        }
    }

    private boolean hasExpired(Open window) {
        return window.end - 1 + shape.lateness() <= watermark;
    }

    private static Open window(String key, long start, long end) {
        Open window = new Open();
        window.key = key;
        window.start = start;
        window.end = end;
        return window;
    }
}
