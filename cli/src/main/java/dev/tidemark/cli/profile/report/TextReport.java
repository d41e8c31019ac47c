package dev.tidemark.cli.profile.report;

import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.profile.measure.BoundGrid;
import dev.tidemark.cli.profile.measure.Histogram;
import dev.tidemark.cli.profile.measure.Profile;
import java.util.ArrayList;
import java.util.List;

/** The report for a terminal. No control character of the input gets into it. */
final class TextReport {
    private static final int WIDTH = 96;
    private static final int MOST_PARTS = 12;
    private static final int MOST_BARS = 10;
    private static final int BAR_WIDTH = 40;
    private static final String SOLID = "█";
    private static final String SHADED = "░";

    private final Report report;
    private final Profile profile;
    private final List<String> lines = new ArrayList<>();

    TextReport(Report report) {
        this.report = report;
        this.profile = report.profile;
    }

    List<String> lines() {
        if (profile.records() == 0) {
            return List.of("There are no records, so there is nothing to measure.");
        }
        addTotals();
        if (profile.behind.max() > 0) {
            addTrade();
            addPlot();
        }
        addParts();
        addStragglers();
        if (!report.findings.isEmpty()) {
            heading("Worth a look");
            for (Finding finding : report.findings) {
                wrap("  - ", finding.message());
            }
        }
        lines.add("");
        wrap("", report.promise());
        lines.add("  " + Text.visible(report.flags()));
        lines.add("  " + report.java());
        return lines;
    }

    private void addTotals() {
        long outOfOrder = profile.lags.aboveZero();
        String partition = report.question.partition();
        String within =
                partition != null
                        ? " within their " + partition
                        : profile.sources() > 1 ? " within their partition" : "";
        wrap(
                "",
                (Text.number(outOfOrder) + " of " + Text.count(profile.records(), "record"))
                        + (outOfOrder == 1 ? " is" : " are")
                        + (" out of order" + within)
                        + (outOfOrder == 0
                                ? "."
                                : (" ("
                                                + Words.percent(outOfOrder, profile.records())
                                                + "), by up to ")
                                        + (Words.duration(profile.lags.max()) + ".")));
        wrap(
                "",
                ("The input spans " + Words.roughly(profile.newest() - profile.oldest()))
                        + (", from " + Words.time(profile.oldest(), report.question.zone()))
                        + (" to " + Words.time(profile.newest(), report.question.zone()) + "."));
        if (partition != null) {
            wrap(
                    "",
                    "On top of the bound, the slowest producer holds time back by "
                            + (Words.roughly(profile.meanHeldBackMillis()) + " on average.")
                            + " A producer that is new or was forgotten can start behind it.");
        }
    }

    private void addTrade() {
        String windows = report.question.windows();
        heading("Waiting or losing" + (windows == null ? "" : ", with " + windows));
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                List.of(
                        "bound",
                        "on time",
                        "behind the watermark",
                        windows == null ? "" : dropped()));
        for (long bound : report.bounds()) {
            long behind = report.behind(bound);
            rows.add(
                    List.of(
                            Words.duration(bound),
                            Words.percent(profile.records() - behind, profile.records()),
                            Text.number(behind),
                            windows == null ? "" : Text.number(report.dropped(bound))));
        }
        table(rows, 0);
    }

    private String dropped() {
        return report.dropsAreExact() ? "dropped" : "dropped at most";
    }

    private void addPlot() {
        Histogram losses = profile.behind;
        heading(
                report.hasWindows()
                        ? "Records behind the watermark ("
                                + SHADED
                                + ") and "
                                + dropped()
                                + " ("
                                + SOLID
                                + "), by bound"
                        : "Records behind the watermark, by bound");
        long[] round = BoundGrid.roundBoundsUpTo(losses.max());
        // Of the bounds that lose the same, the longest says most.
        List<Long> bounds = new ArrayList<>();
        for (int i = 1; i < round.length; i++) {
            if (i == round.length - 1 || losses.beyond(round[i]) > losses.beyond(round[i + 1])) {
                bounds.add(round[i]);
            }
        }
        while (bounds.size() >= MOST_BARS
                && losses.beyond(bounds.get(0)) > 0.9 * (double) losses.aboveZero()) {
            bounds.remove(0);
        }
        int stride = (bounds.size() + MOST_BARS - 2) / (MOST_BARS - 1);
        List<List<String>> rows = new ArrayList<>();
        for (int i = bounds.size() - 1; i >= 0; i -= stride) {
            rows.add(0, bar(bounds.get(i)));
        }
        rows.add(0, bar(0));
        table(rows, 1 << 1);
    }

    private List<String> bar(long bound) {
        long behind = report.behind(bound);
        long solid = report.hasWindows() ? report.dropped(bound) : behind;
        String bar = SOLID.repeat(length(solid)) + SHADED.repeat(length(behind) - length(solid));
        String counts =
                Text.number(behind) + (report.hasWindows() ? " / " + Text.number(solid) : "");
        return List.of(Words.duration(bound), (bar + " " + counts).strip());
    }

    /** Rounded up, so that a single record shows. */
    private int length(long records) {
        return (int) Math.ceil(BAR_WIDTH * (double) records / (double) profile.behind.aboveZero());
    }

    private void addParts() {
        List<Profile.Part> parts = report.parts();
        if (parts.size() < 2) {
            return;
        }
        String partition = report.question.partition();
        heading("By " + (partition == null ? "partition" : partition));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "records", "out of order", "99% within", "all within"));
        for (Profile.Part part : parts.subList(0, Math.min(parts.size(), MOST_PARTS))) {
            Histogram lags = part.lags();
            rows.add(
                    List.of(
                            Text.visible(report.nameOf(part)),
                            Text.number(lags.count()),
                            Text.number(lags.aboveZero()),
                            lags.isWhole() ? bound(lags.quantile(0.99)) : "",
                            bound(lags.max())));
        }
        table(rows, 1);
        if (parts.size() > MOST_PARTS) {
            lines.add(
                    "  and "
                            + Text.number(parts.size() - MOST_PARTS)
                            + " more that lag no further");
        }
    }

    private static String bound(long lag) {
        return Words.duration(BoundGrid.roundUp(lag));
    }

    private void addStragglers() {
        List<List<String>> rows = new ArrayList<>();
        for (Profile.Straggler straggler : profile.stragglers()) {
            rows.add(
                    List.of(
                            Words.duration(straggler.lagMillis()),
                            Words.time(straggler.row().timestamp(), report.question.zone()),
                            Text.visible(straggler.row().toString())));
        }
        if (!rows.isEmpty()) {
            heading("Furthest out of order");
            table(rows, 1 << 1 | 1 << 2);
        }
    }

    private void heading(String text) {
        lines.add("");
        lines.add(Text.visible(text));
    }

    /** Bit n of {@code leftAligned} stands for column n. */
    private void table(List<List<String>> rows, int leftAligned) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], Text.width(row.get(column)));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - Text.width(cell));
                boolean left = (leftAligned >> column & 1) == 1;
                line.append("  ").append(left ? cell + padding : padding + cell);
            }
            lines.add(line.toString().stripTrailing());
        }
    }

    /** Never parts an option from its value. */
    private void wrap(String bullet, String text) {
        StringBuilder line = new StringBuilder(bullet);
        for (String word : Text.visible(text).split("(?<!--[a-z-]{1,20}) ", -1)) {
            if (line.length() > bullet.length() && line.length() + word.length() > WIDTH) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(bullet.length()));
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString().stripTrailing());
    }
}
