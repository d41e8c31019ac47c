package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Words;
import dev.tidemark.plan.Operation;
import dev.tidemark.status.Cause;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the operators that are slow or blocked, as a sampling profiler would: by who is at work
 * whenever a survey is taken. The tasks therefore time nothing.
 */
final class Bottlenecks {
    private static final long SAMPLE_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final int SAMPLES = 5;
    private static final int BUSY_SAMPLES = 4;

    /** Something is the slowest step of any job that reads flat out. This fast, it is no fault. */
    private static final long FAST_RECORDS_PER_SECOND = 20_000;

    private static final long BLOCKED_AFTER_MILLIS = 2_000;

    /** Two samples may agree just because the whole process was suspended between them. */
    private static final int BLOCKED_SAMPLES = 3;

    private record Sample(long nanos, boolean busy, long in, long out) {}

    private record Key(int node, int subtask) {}

    /** The recent past of a subtask that has been seen at work. */
    private static final class History {
        final ArrayDeque<Sample> samples = new ArrayDeque<>();
        final long sinceNanos;

        /** The first of the latest samples that all found it at work and no further. */
        Sample unchanged;

        int unchangedSamples = 1;

        History(Sample first) {
            samples.add(first);
            sinceNanos = first.nanos();
            unchanged = first;
        }

        void add(Sample sample) {
            if (!sample.busy()
                    || !unchanged.busy()
                    || sample.in() + sample.out() != unchanged.in() + unchanged.out()) {
                unchanged = sample;
                unchangedSamples = 0;
            }
            unchangedSamples = Math.min(BLOCKED_SAMPLES, unchangedSamples + 1);
            if (sample.nanos() - samples.getLast().nanos() >= SAMPLE_EVERY_NANOS) {
                samples.add(sample);
            }
            if (samples.size() > SAMPLES) {
                samples.remove();
            }
        }

        long busySamples() {
            return samples.stream().filter(Sample::busy).count();
        }

        double recordsPerSecond() {
            Sample first = samples.getFirst();
            Sample last = samples.getLast();
            return Math.max(last.in() - first.in(), last.out() - first.out())
                    * (double) TimeUnit.SECONDS.toNanos(1)
                    / (last.nanos() - first.nanos());
        }
    }

    private final Map<Key, History> histories = new HashMap<>();

    /** Takes a sample, and returns a finding for each operator that holds the job up. */
    List<Verdict> sample(Survey survey) {
        List<Verdict> findings = new ArrayList<>();
        for (Station station : survey.stations) {
            for (int subtask = 0; subtask < station.subtasks.size(); subtask++) {
                History history = update(survey, station, subtask);
                Verdict found = history == null ? null : judge(survey, station, history);
                if (found != null) {
                    findings.add(found);
                }
            }
        }
        return findings;
    }

    /** Whether some operator has been seen at work lately, so that more samples would tell. */
    boolean hasSuspects() {
        return !histories.isEmpty();
    }

    private @Nullable History update(Survey survey, Station station, int subtask) {
        Reading reading = station.subtasks.get(subtask);
        Sample sample =
                new Sample(
                        survey.nowNanos, reading.busy(), reading.recordsIn(), reading.recordsOut());
        Key key = new Key(station.id(), subtask);
        History history = histories.get(key);
        if (history == null) {
            if (sample.busy()) {
                histories.put(key, new History(sample));
            }
            return null;
        }
        history.add(sample);
        if (history.samples.size() - history.busySamples() > SAMPLES - BUSY_SAMPLES) {
            histories.remove(key);
            return null;
        }
        return history;
    }

    private static @Nullable Verdict judge(Survey survey, Station station, History history) {
        long blocked =
                history.unchangedSamples == BLOCKED_SAMPLES
                        ? survey.millisSince(history.unchanged.nanos())
                        : 0;
        String how;
        if (blocked >= BLOCKED_AFTER_MILLIS) {
            how = " has not got through its present batch of records in " + Words.span(blocked);
        } else if (history.busySamples() >= BUSY_SAMPLES
                && history.recordsPerSecond() > 0
                && history.recordsPerSecond() < FAST_RECORDS_PER_SECOND) {
            how =
                    " is at work nearly all the time, and handles about "
                            + Words.count((long) Math.ceil(history.recordsPerSecond()), "record")
                            + " a second"
                            + (station.subtasks.size() > 1 ? " in one subtask" : "");
        } else {
            return null;
        }
        return new Verdict(
                station.isSink() ? Cause.SLOW_SINK : Cause.SLOW_FUNCTION,
                blocked >= Wait.PATIENCE_MILLIS,
                station.id(),
                Optional.empty(),
                survey.instantOf(
                        blocked >= BLOCKED_AFTER_MILLIS
                                ? history.unchanged.nanos()
                                : history.sinceNanos),
                (station.isSink() ? "The sink " : "")
                        + station.quotedName()
                        + how
                        + ". All that comes before it has to wait, watermarks too.",
                remedyFor(station));
    }

    private static String remedyFor(Station station) {
        if (station.isSink()) {
            return "Check the system that it writes to. Have it write in batches, or give it more"
                    + " subtasks with setParallelism(...).";
        }
        if (station.node.operation() instanceof Operation.Async) {
            return "Check the system that it calls. Raise the capacity, or lower the timeout, in"
                    + " AsyncDataStream.orderedWait(...) or unorderedWait(...).";
        }
        return "Give it more subtasks with setParallelism(...), or move calls that block into"
                + " AsyncDataStream.unorderedWait(...).";
    }
}
