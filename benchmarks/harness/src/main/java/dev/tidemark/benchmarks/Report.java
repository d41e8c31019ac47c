package dev.tidemark.benchmarks;

import java.util.List;

/**
 * A table of results.
 *
 * @param assembled whether the rows come from several invocations of the command
 */
record Report(List<Row> rows, boolean assembled) {

    private static final String HEAD =
            "| case | Tidemark | peer | times as good | target | met |\n|---|---|---|---:|---:|---|\n";

    String toMarkdown(Effort effort, String machine) {
        StringBuilder text = new StringBuilder(HEAD);
        rows.forEach(row -> text.append(row.toLine()).append('\n'));
        text.append('\n');
        if (effort.equals(Effort.QUICK)) {
            text.append("Quick mode: these figures show only that everything runs and agrees.\n");
        } else {
            text.append("Each figure is the median of ").append(effort.runs());
            text.append(" runs. Its spread is their range as a share of the median,");
            text.append(" and p is the engine's best parallelism.\n");
        }
        if (assembled) {
            text.append(
                    "The table was assembled from several invocations. Both sides of a row come from the same one.\n");
        }
        return text.append(machine).append('\n').toString();
    }
}
