package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Tally;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Totals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The right results of the jobs without windows, from each event and its key's recent ones. */
final class NeighbourModel {

    private NeighbourModel() {}

    static Totals joined(long events) {
        Tally tally = new Tally();
        forEachEvent(
                events,
                (event, recent) -> {
                    for (Event other : recent) {
                        if (other.value % 2 != event.value % 2
                                && Math.abs(other.time - event.time) <= Task.JOIN_MILLIS) {
                            tally.add(other.value + event.value);
                        }
                    }
                });
        return tally.totals();
    }

    /** All values, plus the number of timers. Events of one key and time share a timer. */
    static long timerSum(long events) {
        Tally tally = new Tally();
        forEachEvent(
                events,
                (event, recent) -> {
                    boolean shared = false;
                    for (Event other : recent) {
                        shared |= other.time == event.time;
                    }
                    tally.add(event.value + (shared ? 0 : 1));
                });
        return tally.totals().sum();
    }

    private static void forEachEvent(long events, BiConsumer<Event, Iterable<Event>> action) {
        List<ArrayDeque<Event>> recentByKey = new ArrayList<>();
        while (recentByKey.size() < Events.KEYS) {
            recentByKey.add(new ArrayDeque<>());
        }
        for (long index = 0; index < events; index++) {
            Event event = Events.at(index);
            ArrayDeque<Event> recent = recentByKey.get((int) event.key);
            long outOfReach = event.time - Events.MAX_LAG_MILLIS - Task.JOIN_MILLIS;
            while (!recent.isEmpty() && recent.getFirst().time < outOfReach) {
                recent.removeFirst();
            }
            action.accept(event, recent);
            recent.add(event);
        }
    }
}
