package dev.tidemark.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Writes the results as Markdown. */
final class Report {

    private Report() {}

    static String of(List<Row> rows, Effort effort, String machine) {
        StringBuilder text = new StringBuilder();
        text.append("| case | Tidemark | peer | times as fast | target | met |\n");
        text.append("|---|---|---|---:|---:|---|\n");
        for (Row row : rows) {
            text.append("| ").append(row.subject().title()).append(" | ");
            text.append(String.join(" | ", cells(row))).append(" |\n");
        }
        text.append('\n');
        for (Row row : rows) {
            if (row instanceof Row.Failed failed) {
                text.append("Void: ").append(row.subject().title()).append(". ");
                text.append(failed.reason()).append("\n\n");
            }
        }
        if (effort.equals(Effort.QUICK)) {
            text.append("Quick mode: these figures show only that everything runs and agrees.\n");
        } else {
            text.append("Each figure is the median of ").append(effort.runs());
            text.append(" runs. Its spread is their range as a share of the median,");
            text.append(" and p is the engine's best parallelism.\n");
        }
        return text.append(machine).append('\n').toString();
    }

    private static List<String> cells(Row row) {
        String target =
                BigDecimal.valueOf(row.subject().target()).stripTrailingZeros().toPlainString();
        Engine peer = row.subject().peer();
        if (peer == null) {
            return row instanceof Row.Alone alone
                    ? List.of(cell(alone.tidemark()), "none", "", "finishes", "yes")
                    : List.of("", "", "", "finishes", "**void**");
        }
        if (row instanceof Row.Compared compared) {
            double ratio = compared.tidemark().ratioTo(compared.peer());
            return List.of(
                    cell(compared.tidemark()),
                    peer.title() + " " + cell(compared.peer()),
                    // Rounded down, so that a near miss never reads as the target.
                    threeDigits(ratio, RoundingMode.DOWN),
                    target,
                    ratio >= row.subject().target() ? "yes" : "**no**");
        }
        if (row instanceof Row.Alone alone) {
            return List.of(cell(alone.tidemark()), "not run", "", target, "");
        }
        return List.of("", "", "", target, "**void**");
    }

    private static String cell(Figure figure) {
        String spread =
                figure.samples().size() > 1
                        ? "spread " + Math.round(figure.spread() * 100) + "%, "
                        : "";
        return "%s %s (%sp=%s)"
                .formatted(
                        threeDigits(figure.median(), RoundingMode.HALF_UP),
                        figure.unit().symbol,
                        spread,
                        figure.parallelism());
    }

    private static String threeDigits(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(3, mode)).toPlainString();
    }
}
