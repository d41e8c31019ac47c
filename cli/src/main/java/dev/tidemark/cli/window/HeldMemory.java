package dev.tidemark.cli.window;

import dev.tidemark.cli.console.OutOfMemory;
import dev.tidemark.cli.console.Text;
import dev.tidemark.status.OperatorStatus;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says what filled the heap of {@code tidemark window}, and which options would need less.
 *
 * @param windows the last figures of the window operator, or null if its runner gives none
 */
record HeldMemory(
        WindowRequest request, WindowJob job, @Nullable OperatorStatus windows, Books books) {
    /** What takes less than a tenth of the heap even at this size each is not to blame. */
    private static final long GENEROUS_BYTES = 2000;

    String explain() {
        long distinct = books.mostDistinct.get();
        long held = windows == null ? 0 : Math.max(windows.openWindows(), windows.stateEntries());
        long perRecord = request.windows.perRecord();
        List<String> lines = new ArrayList<>();
        lines.add(holdings(held, distinct));
        if (!couldFillHeap(Math.max(held, perRecord) * (distinct + job.query().aggregates.size()))
                && windows != null) {
            lines.add(
                    (held == 0 ? "" : "That is little, unless keys or values are very long. ")
                            + OutOfMemory.ofReading(job.inputs().origins().size()));
        }
        if (distinct > 0) {
            lines.add(
                    "distinct keeps each value until its window closes: leave it out, or shorten the windows.");
        }
        if (held > 1 || windows == null) {
            lines.add(closingSooner());
        }
        if (perRecord > 1) {
            lines.add(
                    "Each record is in up to "
                            + Text.count(perRecord, "window")
                            + ": choose a longer --every.");
        }
        if (job.query().keys > 0 && held > 1) {
            lines.add("Each key has windows of its own: a --key with fewer values needs fewer.");
        }
        return String.join("\n", lines);
    }

    private static boolean couldFillHeap(long entries) {
        return entries > Runtime.getRuntime().maxMemory() / 10 / GENEROUS_BYTES;
    }

    private String holdings(long held, long distinct) {
        if (held == 0 && windows != null) {
            return "It ran out before the window operator had taken in its first records.";
        }
        String count =
                windows == null
                        ? "the open windows"
                        : (held == 1 ? "" : "about ") + Text.count(held, "open window");
        return "After "
                + Text.count(books.reading.records(), "record")
                + ", the window operator held "
                + count
                + (distinct > 0
                        ? ", with up to " + Text.count(distinct, "distinct value") + " in one."
                        : ".");
    }

    private String closingSooner() {
        if (!request.time.movesTime()) {
            return "Without --out-of-order, all windows stay open until the input ends. Set it;"
                    + " 'tidemark profile' measures how long to wait.";
        }
        if (job.inputs().isLive() && !job.inputs().isOnePartition()) {
            return "Windows close sooner with a shorter --out-of-order, and with --idle if a file"
                    + " or partition is silent.";
        }
        return "Fewer are open at once with shorter windows, or a shorter --out-of-order"
                + (request.time.lateness == null ? "." : " or --allowed-lateness.");
    }
}
