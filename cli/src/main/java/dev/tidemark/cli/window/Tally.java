package dev.tidemark.cli.window;

import dev.tidemark.format.ExactSum;
import dev.tidemark.format.Row;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The running state of one aggregate in one window. No result depends on the order or the grouping
 * of the rows.
 */
abstract sealed class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    static Tally of(Aggregate aggregate) {
        int index = aggregate.index();
        return switch (aggregate.kind()) {
            case SUM -> new Sum(index, false);
            case AVG -> new Sum(index, true);
            case MIN -> new Extreme(index, -1);
            case MAX -> new Extreme(index, 1);
            case FIRST -> new Edge(index, -1);
            case LAST -> new Edge(index, 1);
            case DISTINCT -> new Distinct(index);
            case COUNT -> throw new IllegalArgumentException("Totals counts the rows itself.");
        };
    }

    abstract void add(Row row);

    /** Takes in a tally of the same aggregate, and shares nothing mutable with it. */
    abstract void merge(Tally other);

    /** How many values it keeps, if that can grow. */
    int valuesKept() {
        return 0;
    }

    /** The result as text, which is empty if there were no values. */
    abstract String result();

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** A sum, or a mean. */
    static final class Sum extends Tally {
        private static final long serialVersionUID = 1L;
        private static final int MEAN_DIGITS = 16;

        private final int index;
        private final boolean mean;
        private final ExactSum sum = new ExactSum();

        Sum(int index, boolean mean) {
            this.index = index;
            this.mean = mean;
        }

        @Override
        void add(Row row) {
            sum.add(row, index);
        }

        @Override
        void merge(Tally other) {
            sum.add(((Sum) other).sum);
        }

        @Override
        String result() {
            return result(sum, mean);
        }

        static String result(ExactSum sum, boolean mean) {
            if (sum.count() == 0) {
                return "";
            }
            if (!mean) {
                return plain(sum.value());
            }
            BigDecimal total = new BigDecimal(plain(sum.value()));
            int digits = Math.max(MEAN_DIGITS, total.precision() + 1);
            MathContext rounding = new MathContext(digits, RoundingMode.HALF_EVEN);
            return plain(total.divide(BigDecimal.valueOf(sum.count()), rounding));
        }
    }

    /** The greatest number, or with a direction of -1 the least. */
    static final class Extreme extends Tally {
        private static final long serialVersionUID = 1L;

        private final int index;
        private final int direction;
        private @Nullable BigDecimal best;

        Extreme(int index, int direction) {
            this.index = index;
            this.direction = direction;
        }

        @Override
        void add(Row row) {
            offer(row.number(index));
        }

        @Override
        void merge(Tally other) {
            offer(((Extreme) other).best);
        }

        private void offer(@Nullable BigDecimal number) {
            if (number != null && (best == null || number.compareTo(best) * direction > 0)) {
                best = number;
            }
        }

        @Override
        String result() {
            return best == null ? "" : plain(best);
        }
    }

    /** The last text by time, then file, then line; with a direction of -1 the first. */
    static final class Edge extends Tally {
        private static final long serialVersionUID = 1L;

        private final int index;
        private final int direction;
        private String text = "";
        private long timestamp;
        private int file;
        private long line;

        Edge(int index, int direction) {
            this.index = index;
            this.direction = direction;
        }

        @Override
        void add(Row row) {
            offer(row.text(index), row.timestamp(), row.origin().index(), row.line());
        }

        @Override
        void merge(Tally other) {
            Edge edge = (Edge) other;
            offer(edge.text, edge.timestamp, edge.file, edge.line);
        }

        private void offer(String newText, long newTimestamp, int newFile, long newLine) {
            int order =
                    newTimestamp != timestamp
                            ? Long.compare(newTimestamp, timestamp)
                            : newFile != file
                                    ? Integer.compare(newFile, file)
                                    : Long.compare(newLine, line);
            if (!newText.isEmpty() && (text.isEmpty() || order * direction > 0)) {
                text = newText;
                timestamp = newTimestamp;
                file = newFile;
                line = newLine;
            }
        }

        @Override
        String result() {
            return text;
        }
    }

    static final class Distinct extends Tally {
        private static final long serialVersionUID = 1L;

        private final int index;
        private final Set<String> texts = new HashSet<>();

        Distinct(int index) {
            this.index = index;
        }

        @Override
        void add(Row row) {
            String text = row.text(index);
            if (!text.isEmpty()) {
                texts.add(text);
            }
        }

        @Override
        void merge(Tally other) {
            texts.addAll(((Distinct) other).texts);
        }

        @Override
        int valuesKept() {
            return texts.size();
        }

        @Override
        String result() {
            return texts.isEmpty() ? "" : Integer.toString(texts.size());
        }
    }
}
