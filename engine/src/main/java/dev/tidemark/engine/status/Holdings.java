package dev.tidemark.engine.status;

import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.plan.Operation;
import java.util.Comparator;
import java.util.List;

/** Says what the operators of a job held when its heap ran out, and how to hold less. */
public final class Holdings {
    private static final int MOST_NAMED = 3;

    private static final String UNCOUNTED =
            "Lists, maps and accumulators in state count as one entry however large they are, and"
                    + " the functions' own fields are not counted.";

    private Holdings() {}

    /** Goes by the figures that each operator published last, which outlive its state. */
    public static String explain(Job job) {
        List<Station> holders =
                new Survey(job, null)
                        .stations.stream()
                                .filter(station -> station.stateEntries() > 0)
                                .sorted(Comparator.comparingLong(Station::stateEntries).reversed())
                                .limit(MOST_NAMED)
                                .toList();
        StringBuilder text =
                new StringBuilder("The heap of ")
                        .append(Runtime.getRuntime().maxMemory() >> 20)
                        .append(" MiB is full.");
        if (holders.isEmpty()) {
            text.append(
                    "\nNo operator held windows, keys or timers. Look for a field or an operator"
                            + " state of a function that keeps growing, or for very large records.");
        } else {
            holders.forEach(station -> text.append('\n').append(describe(station)));
            text.append('\n').append(UNCOUNTED);
        }
        return text.append("\nRaise -Xmx if the job needs all that it holds.").toString();
    }

    private static String describe(Station station) {
        String held;
        String remedy;
        Operation operation = station.node.operation();
        if (operation instanceof Operation.Windows windows) {
            boolean keepsRecords = windows.fold() == null || windows.evictor() != null;
            held = windowsOf(station) + (keepsRecords ? ", each with all its records" : "");
            remedy =
                    keepsRecords
                            ? "With aggregate or reduce and no evictor, a window keeps one value."
                            : "Use fewer keys, or windows that close sooner.";
        } else if (operation instanceof Operation.SortByEventTime) {
            held = Words.count(station.stateEntries(), "buffered record");
            remedy = "A watermark that waits less lets them go sooner.";
        } else if (operation instanceof Operation.IntervalJoin) {
            held =
                    Words.count(station.stateEntries(), "key")
                            + " and timers, with the records to join";
            remedy = "Narrow the interval, or align the watermarks of its inputs.";
        } else {
            held = Words.count(station.stateEntries(), "key") + " and timers";
            remedy = "Clear the state of keys that are done, or give it a time to live.";
        }
        if (station.needsEventTime() && station.inputWatermark() == Long.MIN_VALUE) {
            remedy =
                    "No watermark had reached it, so it could let go of nothing. Check the"
                            + " watermark strategy, and add withIdleness(...) if a partition is silent.";
        }
        return station.quotedName()
                + " held about "
                + held
                + ", after "
                + Words.count(station.recordsIn(), "record")
                + ". "
                + remedy;
    }

    private static String windowsOf(Station station) {
        long others = station.stateEntries() - station.openWindows();
        return Words.count(station.openWindows(), "open window")
                + (others > 0
                        ? " and " + Words.count(others, "timer") + ", keys or fired windows"
                        : "");
    }
}
