package dev.tidemark.cli.window;

import dev.tidemark.internal.status.Remedies;
import dev.tidemark.status.Cause;
import java.util.function.BiFunction;

/** Has warnings, the live page and {@code tidemark explain} name flags in place of Java calls. */
final class FlagRemedies implements BiFunction<Cause, String, String>, AutoCloseable {
    private FlagRemedies() {}

    /** Holds until it is closed. */
    static FlagRemedies install() {
        FlagRemedies remedies = new FlagRemedies();
        Remedies.setRewording(remedies);
        return remedies;
    }

    @Override
    public String apply(Cause cause, String inJava) {
        if (!inJava.contains("(")) {
            return inJava;
        }
        if (inJava.contains("shorten with")) {
            return inJava.replace("withIdleness(...)", "--idle")
                    .replace("withQuietAdvance(...)", "--quiet-advance");
        }
        return switch (cause) {
            case PARTITION_NEVER_DELIVERED, PARTITION_FELL_SILENT, PAUSED_BY_ALIGNMENT ->
                    "Add --idle D, such as --idle 30s, so that time goes on without a silent file or partition.";
            case PARTITION_UNREADABLE -> inJava.replace("withIdleness(...)", "--idle");
            case PRODUCER_BEHIND ->
                    inJava.replace("the duration in withWatermarkPer(...)", "--forget-after");
            case ALL_INPUT_QUIET ->
                    inJava.contains("withMaxJump")
                            ? inJava.replace("withMaxJump(...)", "--max-jump")
                            : "Add --quiet-advance D, such as --quiet-advance 30s, so that time follows the clock while nothing comes. --idle does not do that.";
            case NO_WATERMARK_STRATEGY, WATERMARK_INTERVAL_ZERO ->
                    "Add --out-of-order D for results before the input ends. 'tidemark profile' measures how long to wait.";
            case BOUND_EXCEEDS_DATA_SPAN ->
                    "Unless records really come that late, shorten --out-of-order. 'tidemark profile' measures how long to wait.";
            case WATERMARK_NOT_ADVANCING -> "Check that --time names the right column.";
            case SECONDS_AS_MILLISECONDS -> "Give --time-format s.";
            case TIMESTAMP_FROM_THE_FUTURE ->
                    inJava.contains("withMaxJump")
                            ? "Add --max-jump D, such as --max-jump 1h, so that one record cannot move time that far. Then start afresh, or --from a savepoint before that record."
                            : "The values may be microseconds or nanoseconds. Give --time-format us or ns.";
            case SLOW_SINK ->
                    "Check what takes the output: a pipe that nobody reads, a slow disk, or the broker of --output.";
            case SLOW_FUNCTION ->
                    "Raise --parallelism, or give the JVM more memory with JAVA_OPTS.";
            case ORDINARY_WAIT, CATCHING_UP -> inJava;
        };
    }

    @Override
    public void close() {
        Remedies.setRewording(null);
    }
}
