package dev.tidemark.benchmarks;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Draws ratios and their targets as SVG, in colours that read on light and dark backgrounds. */
final class Chart {

    private static final String INK = "#7a818a";
    private static final String MET = "#2f81f7";
    private static final String MISSED = "#d9730d";
    private static final int WIDTH = 860;
    private static final int LEFT = 380;
    private static final int RIGHT = 800;
    private static final int TOP = 56;
    private static final int ROW_HEIGHT = 20;

    private final StringBuilder svg = new StringBuilder();
    private final int lowestPower;
    private final int highestPower;

    private Chart(List<Row> rows) {
        DoubleSummaryStatistics powers =
                rows.stream()
                        .flatMap(row -> Stream.of(row.ratio(), row.target()))
                        .mapToDouble(number -> Math.log10(Double.parseDouble(number)))
                        .summaryStatistics();
        lowestPower = (int) Math.floor(Math.min(powers.getMin(), 0));
        highestPower = (int) Math.ceil(Math.max(powers.getMax(), 1));
    }

    /** Leaves out the rows that lack a ratio or a target. */
    static String of(List<Row> all) {
        List<Row> rows =
                all.stream()
                        .filter(row -> !row.ratio().isEmpty() && !row.target().isEmpty())
                        .toList();
        return new Chart(rows).draw(rows);
    }

    private String draw(List<Row> rows) {
        int height = TOP + ROW_HEIGHT * rows.size() + 8;
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %s %s' font-family='sans-serif' font-size='13' fill='%s'>",
                WIDTH, height, WIDTH, height, INK);
        text(LEFT - 12, 14, "end", "Times as good as the peer");
        dot(LEFT + 6, 14, true);
        text(LEFT + 18, 14, "start", "met");
        dot(LEFT + 76, 14, false);
        text(LEFT + 88, 14, "start", "missed");
        tick(LEFT + 166, 14);
        text(LEFT + 176, 14, "start", "target");
        for (int power = lowestPower; power <= highestPower; power++) {
            String number = BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
            line(x(number), TOP - 6, x(number), height, INK, power == 0 ? 1 : 0.3);
            text(x(number), TOP - 16, "middle", number);
        }
        int y = TOP + ROW_HEIGHT / 2;
        for (Row row : rows) {
            boolean met = row.met().equals(Row.MET);
            text(LEFT - 12, y, "end", row.title().replace("`", ""));
            line(x("1"), y, x(row.ratio()), y, met ? MET : MISSED, 2);
            dot(x(row.ratio()), y, met);
            tick(x(row.target()), y);
            text(WIDTH - 4, y, "end", row.ratio());
            y += ROW_HEIGHT;
        }
        return svg + "</svg>\n";
    }

    private int x(String ratio) {
        double share =
                (Math.log10(Double.parseDouble(ratio)) - lowestPower)
                        / (highestPower - lowestPower);
        return LEFT + (int) Math.round(share * (RIGHT - LEFT));
    }

    /** A miss differs in shape too, for those who cannot tell the colours apart. */
    private void dot(int x, int y, boolean met) {
        if (met) {
            add("<circle cx='%s' cy='%s' r='5' fill='%s'/>", x, y, MET);
        } else {
            add("<path d='M%s %sl6 6l-6 6l-6 -6z' fill='%s'/>", x, y - 6, MISSED);
        }
    }

    private void tick(int x, int y) {
        line(x, y - 7, x, y + 7, INK, 3);
    }

    private void line(int x1, int y1, int x2, int y2, String colour, double width) {
        add(
                "<path d='M%s %sL%s %s' stroke='%s' stroke-width='%s'/>",
                x1, y1, x2, y2, colour, width);
    }

    private void text(int x, int middle, String anchor, String words) {
        String escaped = words.replace("&", "&amp;").replace("<", "&lt;");
        add("<text x='%s' y='%s' text-anchor='%s'>%s</text>", x, middle + 4, anchor, escaped);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The harness has no dependencies.
    private void add(String format, Object... values) {
        svg.append(format.formatted(values)).append('\n');
    }
}
