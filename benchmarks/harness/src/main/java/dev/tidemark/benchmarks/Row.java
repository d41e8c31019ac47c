package dev.tidemark.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/** What came of a case, as the cells of a Markdown table. Rows are also saved in that form. */
record Row(String title, String ours, String peer, String ratio, String target, String met) {

    static final String MET = "yes";
    private static final String VOID = "**void**";

    static Row compared(Case subject, Figure ours, String label, Figure peer) {
        double ratio = ours.ratioTo(peer);
        String met = ratio >= subject.target() ? MET : "**no**";
        return new Row(
                subject.title(),
                cell(ours),
                label + " " + cell(peer),
                // Rounded down, so that a near miss never reads as the target.
                threeDigits(ratio, RoundingMode.DOWN),
                targetOf(subject),
                subject.target() == Case.NO_TARGET ? "" : met);
    }

    static Row alone(Case subject, Figure ours) {
        boolean hasPeer = subject.peer() != null;
        return new Row(
                subject.title(),
                cell(ours),
                hasPeer ? "not run" : "none",
                "",
                targetOf(subject),
                hasPeer ? "" : MET);
    }

    static Row failed(Case subject, String reason) {
        return new Row(
                subject.title(),
                reason.replaceAll("[|\\s]+", " "),
                "",
                "",
                targetOf(subject),
                VOID);
    }

    /** Reads what {@link #toLine} wrote. */
    static Row parse(String line) {
        List<String> cells = Arrays.stream(line.split("\\|", -1)).map(String::strip).toList();
        return new Row(
                cells.get(1), cells.get(2), cells.get(3), cells.get(4), cells.get(5), cells.get(6));
    }

    String toLine() {
        return "| " + String.join(" | ", title, ours, peer, ratio, target, met) + " |";
    }

    boolean isVoid() {
        return met.equals(VOID);
    }

    private static String targetOf(Case subject) {
        if (subject.target() == Case.NO_TARGET) {
            return subject.peer() == null ? "finishes" : "";
        }
        return BigDecimal.valueOf(subject.target()).stripTrailingZeros().toPlainString();
    }

    private static String cell(Figure figure) {
        String spread =
                figure.samples().size() > 1
                        ? "spread " + Math.round(figure.spread() * 100) + "%, "
                        : "";
        return "%s %s (%sp=%s%s)"
                .formatted(
                        threeDigits(figure.median(), RoundingMode.HALF_UP),
                        figure.unit().symbol,
                        spread,
                        figure.parallelism(),
                        figure.setting().isEmpty() ? "" : ", " + figure.setting());
    }

    private static String threeDigits(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(3, mode)).toPlainString();
    }
}
