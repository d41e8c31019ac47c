package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Tally;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Totals;
import dev.tidemark.benchmarks.workload.Variant;
import dev.tidemark.benchmarks.workload.Windows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** The right results, from plain loops. Engines that agree with it agree with each other. */
final class Model {

    private record Input(Job job, long events) {}

    private static final Map<Input, Totals> KNOWN_TOTALS = new HashMap<>();
    private static final Map<Input, Long> KNOWN_SUMS = new HashMap<>();

    private Model() {}

    /** Compares as much of a run's results as is certain. The model keeps all events for this. */
    static void checkRows(Engine engine, Job job, long events, Run run)
            throws WrongResultException {
        // Jet keeps apart sessions that only touch, so it has more rows. Which timer emits which
        // value depends on when watermarks come.
        if (job.task() == Task.TIMERS || (engine == Engine.JET && job.task() == Task.SESSIONS)) {
            checkSum(engine, job, events, run);
        } else if (!run.totals().equals(totals(job, events))) {
            throw new WrongResultException(
                    engine, events + " events of " + job, run.totals(), totals(job, events));
        }
    }

    /** Compares the sum of all results. That needs little memory, so it suits the longest runs. */
    static void checkSum(Engine engine, Job job, long events, Run run) throws WrongResultException {
        long expected =
                KNOWN_SUMS.computeIfAbsent(new Input(job, events), absent -> sum(job, events));
        if (run.totals().sum() != expected) {
            throw new WrongResultException(
                    engine,
                    events + " events of " + job,
                    "the sum " + run.totals().sum(),
                    expected);
        }
    }

    static Totals totals(Job job, long events) {
        Job plain = job.without(Variant.COMBINABLE, Variant.NO_REUSE, Variant.STRING_KEYS);
        return KNOWN_TOTALS.computeIfAbsent(
                new Input(plain, events),
                absent -> {
                    if (job.task().isNexmark()) {
                        return NexmarkModel.totals(job.task(), events);
                    }
                    return job.task() == Task.JOIN
                            ? NeighbourModel.joined(events)
                            : totals(
                                    job.task().windows(),
                                    LongStream.range(0, events)
                                            .mapToObj(job.events()::at)
                                            .toList());
                });
    }

    static Totals totals(Windows windows, List<Event> events) {
        Map<Long, List<Event>> byKey = new HashMap<>();
        for (Event event : events) {
            byKey.computeIfAbsent(event.key, key -> new ArrayList<>()).add(event);
        }
        Tally tally = new Tally();
        for (List<Event> ofKey : byKey.values()) {
            if (windows.areSessions()) {
                addSessions(ofKey, windows.sizeMillis(), tally);
            } else {
                addFixedWindows(ofKey, windows, tally);
            }
        }
        return tally.totals();
    }

    private static long sum(Job job, long events) {
        if (job.task() == Task.TIMERS) {
            return NeighbourModel.timerSum(events);
        }
        if (job.task() == Task.JOIN || job.task().isNexmark()) {
            return totals(job, events).sum();
        }
        // No variant changes the values.
        long sum = 0;
        for (long index = 0; index < events; index++) {
            sum += Events.at(index).value;
        }
        return sum * job.task().windows().overlap();
    }

    private static void addFixedWindows(List<Event> events, Windows windows, Tally tally) {
        Map<Long, Long> sumByStart = new HashMap<>();
        for (Event event : events) {
            long lastStart = event.time - Math.floorMod(event.time, windows.slideMillis());
            for (int i = 0; i < windows.overlap(); i++) {
                sumByStart.merge(lastStart - i * windows.slideMillis(), event.value, Long::sum);
            }
        }
        sumByStart.values().forEach(tally::add);
    }

    private static void addSessions(List<Event> events, long gapMillis, Tally tally) {
        events.sort(Comparator.comparingLong(event -> event.time));
        long sum = 0;
        for (int i = 0; i < events.size(); i++) {
            sum += events.get(i).value;
            if (i + 1 == events.size() || events.get(i + 1).time - events.get(i).time > gapMillis) {
                tally.add(sum);
                sum = 0;
            }
        }
    }
}
