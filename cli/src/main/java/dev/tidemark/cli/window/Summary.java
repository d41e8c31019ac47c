package dev.tidemark.cli.window;

import dev.tidemark.cli.console.Text;
import dev.tidemark.format.Durations;
import dev.tidemark.job.LateRecords;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of every record.
 *
 * @param input lines that say how the input was understood
 * @param bound the bound on out-of-orderness that the job ran with, or null if it was measured
 */
record Summary(
        List<String> input,
        long records,
        long results,
        LateRecords late,
        long rejected,
        long tooFarAhead,
        @Nullable Duration bound,
        @Nullable String lateFile,
        @Nullable String rejectsFile) {

    String text() {
        StringBuilder text = new StringBuilder();
        for (String line : input) {
            text.append(line).append('\n');
        }
        text.append(Text.count(records, "record"))
                .append(" read, ")
                .append(Text.count(results, "result"))
                .append(", ")
                .append(Text.number(late.count()))
                .append(" late, ")
                .append(Text.number(rejected))
                .append(" rejected");
        if (late.count() > 0) {
            text.append("\nLate records are in no result; ")
                    .append(lateFile == null ? "--late FILE would hold them" : where(lateFile))
                    .append(".\n")
                    .append(longerWait())
                    .append(" would have kept them all.");
        }
        if (tooFarAhead > 0) {
            text.append('\n')
                    .append(Text.count(tooFarAhead, "record"))
                    .append(
                            " too far ahead: counted in the windows, but not allowed to move time.");
        }
        if (rejected > 0 && rejectsFile != null) {
            text.append("\nRejected records are in no result; ")
                    .append(where(rejectsFile))
                    .append(", each with its place and cause.");
        }
        return text.toString();
    }

    private String longerWait() {
        Duration extra = Duration.ofMillis(late.extraWaitMillis());
        return bound == null
                ? "Waiting " + Durations.format(extra) + " longer"
                : "--out-of-order " + Durations.format(bound.plus(extra));
    }

    private static String where(String file) {
        return "they are in " + (file.equals("-") ? "the standard output" : file);
    }
}
