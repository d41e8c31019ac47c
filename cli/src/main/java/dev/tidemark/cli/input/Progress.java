package dev.tidemark.cli.input;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.Text;
import dev.tidemark.format.Durations;
import dev.tidemark.format.Origin;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps the status line up to date while input is read. A short run never shows it. */
public final class Progress implements AutoCloseable {
    private static final long FIRST_MILLIS = 500;
    private static final long INTERVAL_MILLIS = 200;
    private static final int BAR_WIDTH = 20;
    private static final long UNKNOWN = -1;

    private final Console console;
    private final Inputs inputs;
    private final Reading reading;
    private final CountDownLatch closed = new CountDownLatch(1);

    public Progress(Console console, Inputs inputs, Reading reading) {
        this.console = console;
        this.inputs = inputs;
        this.reading = reading;
    }

    /**
     * Starts to show it, if there is a terminal on which nobody is typing the input.
     *
     * @param outcome says in a few words what has come of the records so far
     */
    public void start(Supplier<String> outcome) {
        long bytes = inputs.topics().isEmpty() && !inputs.follows() ? 0 : UNKNOWN;
        boolean typed = false;
        for (Origin file : inputs.origins()) {
            bytes = file.isLive() || bytes == UNKNOWN ? UNKNOWN : bytes + file.size();
            typed |= file.isStandardInput() && console.input().isTerminal();
        }
        if (console.showsStatus() && !typed) {
            long total = bytes;
            Thread thread = new Thread(() -> show(total, outcome), "tidemark progress");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void show(long total, Supplier<String> outcome) {
        long start = System.nanoTime();
        try {
            long wait = FIRST_MILLIS;
            while (!closed.await(wait, TimeUnit.MILLISECONDS)) {
                Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
                draw(
                        line(
                                reading.bytes(inputs.origins()),
                                total,
                                reading.records(),
                                outcome.get(),
                                elapsed));
                wait = INTERVAL_MILLIS;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError e) {
            // The job meets the full heap too, and explains it. The status line can go.
            closed.countDown();
        }
    }

    private synchronized void draw(String line) {
        if (closed.getCount() > 0) {
            console.showStatus(line);
        }
    }

    static String line(long bytes, long total, long records, String outcome, Duration elapsed) {
        String counts = Text.count(records, "record") + ", " + outcome;
        if (total <= 0) {
            return counts;
        }
        double share = Math.min(1, (double) bytes / total);
        int filled = (int) (share * BAR_WIDTH);
        String line =
                "["
                        + "#".repeat(filled)
                        + ".".repeat(BAR_WIDTH - filled)
                        + "] "
                        + (int) (share * 100)
                        + "%  "
                        + counts;
        if (share == 0 || share == 1) {
            return line;
        }
        long secondsLeft = (long) Math.ceil(elapsed.toMillis() / 1000.0 * (1 - share) / share);
        return line + ", " + Durations.format(Duration.ofSeconds(secondsLeft)) + " left";
    }

    @Override
    public synchronized void close() {
        closed.countDown();
        console.clearStatus();
    }
}
