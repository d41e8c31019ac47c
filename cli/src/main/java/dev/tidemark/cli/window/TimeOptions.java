package dev.tidemark.cli.window;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.format.Row;
import dev.tidemark.time.ProducerSelector;
import dev.tidemark.time.WatermarkStrategy;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say when event time moves. */
public final class TimeOptions {
    private static final Duration NO_LIMIT = Duration.ofDays(36_500);
    public static final Duration FORGET_AFTER = Duration.ofHours(1);

    @Option(
            names = "--out-of-order",
            paramLabel = "D",
            order = 12,
            description =
                    "How long to wait for records that are out of order. Without it nothing is"
                            + " late, results come when the input ends, and endless input is refused.")
    @Nullable Duration bound;

    @Option(
            names = "--completeness",
            paramLabel = "P",
            order = 13,
            description =
                    "Measure the disorder, and wait so that this share of records is on time, such"
                            + " as 0.99. --out-of-order is then the longest wait.")
    @Nullable String completeness;

    @Option(
            names = "--partition",
            paramLabel = "COL",
            order = 14,
            description = "A watermark for each value of this column, such as a device.")
    @Nullable String partition;

    @Option(
            names = "--forget-after",
            paramLabel = "D",
            order = 15,
            description =
                    "A value of --partition that trails the newest by more holds no time back."
                            + " Default: 1h.")
    @Nullable Duration forgetAfter;

    @Option(
            names = "--idle",
            paramLabel = "D",
            order = 16,
            description = "Do not wait for a file or partition that is read up and silent so long.")
    @Nullable Duration idle;

    @Option(
            names = "--quiet-advance",
            paramLabel = "D",
            order = 17,
            description =
                    "When all input is read up and silent so long, let time follow the clock.")
    @Nullable Duration quietAdvance;

    @Option(
            names = "--max-jump",
            paramLabel = "D",
            order = 18,
            description =
                    "A record that is further ahead moves time only if those after it confirm it.")
    @Nullable Duration maxJump;

    @Option(
            names = "--allowed-lateness",
            paramLabel = "D",
            order = 21,
            description =
                    "For so long after its result, a record still updates its window. Adds the"
                            + " column 'update'.")
    @Nullable Duration lateness;

    /** Whether windows close before the input ends. */
    boolean movesTime() {
        return bound != null || completeness != null;
    }

    /** The bound, or null if it is measured. */
    @Nullable Duration fixedBound() {
        return completeness != null ? null : bound != null ? bound : Duration.ZERO;
    }

    /**
     * @param producerText the place of the {@code --partition} column among a row's texts
     * @param endless the name of a source that does not end, if there is one
     */
    WatermarkStrategy<Row> watermarks(int producerText, @Nullable String endless, Console console) {
        if (forgetAfter != null && partition == null) {
            throw new UsageException("--forget-after goes with --partition COL.");
        }
        if (!movesTime()) {
            return none(endless, console);
        }
        Duration wait = bound != null ? bound : NO_LIMIT;
        WatermarkStrategy<Row> strategy =
                completeness != null
                        ? WatermarkStrategy.forCompleteness(share(completeness), wait)
                        : WatermarkStrategy.forBoundedOutOfOrderness(wait);
        if (partition != null) {
            Duration forget = forgetAfter != null ? forgetAfter : FORGET_AFTER;
            strategy =
                    strategy.withWatermarkPer(
                            new Producer(producerText), positive("--forget-after", forget));
        }
        if (maxJump != null) {
            strategy = strategy.withMaxJump(positive("--max-jump", maxJump));
        }
        if (idle != null) {
            strategy = strategy.withIdleness(positive("--idle", idle));
        }
        if (quietAdvance != null) {
            strategy = strategy.withQuietAdvance(positive("--quiet-advance", quietAdvance));
        }
        return strategy;
    }

    private WatermarkStrategy<Row> none(@Nullable String endless, Console console) {
        if (endless != null) {
            throw new UsageException(
                    endless
                            + " does not end, so without --out-of-order no window would ever close."
                            + "\nSay how long to wait, such as --out-of-order 5s; 'tidemark profile'"
                            + " measures what is needed.\nOr give --completeness 0.99"
                            + (endless.contains("://") ? ", or read with --until-end." : "."));
        }
        warnOfNoEffect("--allowed-lateness", lateness, console);
        warnOfNoEffect("--partition", partition, console);
        warnOfNoEffect("--idle", idle, console);
        warnOfNoEffect("--quiet-advance", quietAdvance, console);
        warnOfNoEffect("--max-jump", maxJump, console);
        return WatermarkStrategy.noWatermarks();
    }

    private static void warnOfNoEffect(String option, @Nullable Object value, Console console) {
        if (value != null) {
            console.warn(option + " has no effect: without --out-of-order nothing is late.");
        }
    }

    private static Duration positive(String option, Duration duration) {
        WindowOptions.checkPositive(option, duration);
        return duration;
    }

    /** Reads the value of {@code --completeness}. */
    public static double share(String text) {
        boolean percent = text.endsWith("%");
        double share;
        try {
            BigDecimal number =
                    new BigDecimal(text.substring(0, text.length() - (percent ? 1 : 0)));
            share = number.doubleValue() / (percent ? 100 : 1);
        } catch (NumberFormatException e) {
            share = 0;
        }
        if (share <= 0 || share > 1) {
            throw new UsageException(
                    "--completeness takes a share above 0 and up to 1, such as 0.99 or 99%, not '"
                            + text
                            + "'.");
        }
        return share;
    }

    private record Producer(int text) implements ProducerSelector<Row> {
        @Override
        public Object producerOf(Row row) {
            return row.text(text);
        }
    }
}
