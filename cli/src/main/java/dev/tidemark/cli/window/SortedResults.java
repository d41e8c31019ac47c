package dev.tidemark.cli.window;

import dev.tidemark.cli.output.Destination;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Puts results that close together in the order that repeatable mode gives by itself. Each waits
 * for the watermark that closed its window, which follows at once.
 */
final class SortedResults implements Destination<Result> {
    private static final Comparator<Result> ORDER =
            Comparator.comparingLong(Result::end)
                    .thenComparingLong(Result::start)
                    .thenComparing(Result::cells);

    private final Destination<Result> next;
    private final boolean numbersUpdates;
    private final List<Result> held = new ArrayList<>();
    private long watermark = Long.MIN_VALUE;

    SortedResults(Destination<Result> next, boolean numbersUpdates) {
        this.next = next;
        this.numbersUpdates = numbersUpdates;
    }

    @Override
    public void write(Result result) throws IOException {
        if (result.end() - 1 <= watermark || isUpdate(result)) {
            // It must come after any row that it replaces.
            release(Long.MAX_VALUE);
            next.write(result);
        } else {
            held.add(result);
        }
    }

    private boolean isUpdate(Result result) {
        return numbersUpdates && !result.cells().last().equals("0");
    }

    @Override
    public void onWatermark(long newWatermark) throws IOException {
        watermark = newWatermark;
        release(watermark);
    }

    private void release(long upTo) throws IOException {
        held.sort(ORDER);
        int count = 0;
        while (count < held.size() && held.get(count).end() - 1 <= upTo) {
            next.write(held.get(count++));
        }
        held.subList(0, count).clear();
    }

    @Override
    public void caughtUp() throws IOException {
        next.caughtUp();
    }

    @Override
    public void flush() throws IOException {
        release(Long.MAX_VALUE);
        next.flush();
    }

    @Override
    public void finish() throws IOException {
        release(Long.MAX_VALUE);
        next.finish();
    }
}
