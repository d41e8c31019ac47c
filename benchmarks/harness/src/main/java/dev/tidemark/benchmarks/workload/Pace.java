package dev.tidemark.benchmarks.workload;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Holds the sources of a job with tumbling windows to a timetable, and measures each result's delay
 * from when the event that closes its window was due. So an engine that stalls its source is
 * charged for the stall.
 */
public final class Pace {

    /** Lets all subtasks start before the first event is due. */
    private static final long LEAD_NANOS = 200_000_000;

    private static volatile Pace current = new Pace(Task.TUMBLING.with(), 0, 1);

    private final double nanosPerEvent;
    private final long windowMillis;
    private final long[] closingIndexes;
    private final long[] delays;
    private final AtomicInteger results = new AtomicInteger();
    private final AtomicLong startNanos = new AtomicLong();

    private Pace(Job job, long events, int sources) {
        nanosPerEvent = 1e9 / job.pace();
        windowMillis = job.task().windows().sizeMillis();
        closingIndexes = closingIndexes(job, events, sources);
        delays = new long[closingIndexes.length * Events.KEYS];
    }

    static void prepare(Job job, long events, int sources) {
        current = new Pace(job, events, sources);
    }

    static Generator<Event> of(Generator<Event> events) {
        return index -> {
            long due = current.due(index);
            // Spinning would take a core from the engine.
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            return events.at(index);
        };
    }

    /** A sink calls this with each result's timestamp, which is the last of its window. */
    public static void resultArrives(long timestamp) {
        current.record(timestamp, System.nanoTime());
    }

    /** The 99th percentile of the delays of the job that has ended. */
    static double p99Millis() {
        long[] sorted = Arrays.copyOf(current.delays, current.results.get());
        Arrays.sort(sorted);
        if (sorted.length == 0 || sorted[0] < 0) {
            throw new IllegalStateException("No event closed a window, or one closed too early.");
        }
        return sorted[(int) Math.ceil(sorted.length * 0.99) - 1] / 1e6;
    }

    /**
     * For each window from the start on, the event with which the last of the sources passes its
     * end by the bound. Windows that only the end of the input closes are left out.
     */
    static long[] closingIndexes(Job job, long events, int sources) {
        long windowMillis = job.task().windows().sizeMillis();
        Generator<Event> input = job.events();
        long[] newest = new long[sources];
        long[] indexes = new long[(int) (events / Events.PER_MILLISECOND / windowMillis)];
        int closed = 0;
        for (long index = 0; index < events; index++) {
            int source = (int) (index % sources);
            long time = input.at(index).time;
            if (time > newest[source]) {
                newest[source] = time;
                long passed = Arrays.stream(newest).min().orElseThrow() - job.maxLagMillis();
                while (passed >= Events.START_MILLIS + (closed + 1) * windowMillis) {
                    indexes[closed++] = index;
                }
            }
        }
        return Arrays.copyOf(indexes, closed);
    }

    private void record(long timestamp, long nowNanos) {
        long window = Math.floorDiv(timestamp - Events.START_MILLIS, windowMillis);
        if (window >= 0 && window < closingIndexes.length) {
            delays[results.getAndIncrement()] = nowNanos - due(closingIndexes[(int) window]);
        }
    }

    private long due(long index) {
        if (startNanos.get() == 0) {
            startNanos.compareAndSet(0, System.nanoTime() + LEAD_NANOS);
        }
        return startNanos.get() + (long) (index * nanosPerEvent);
    }
}
