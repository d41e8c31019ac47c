package dev.tidemark.format;

import dev.tidemark.format.internal.scan.Records;
import dev.tidemark.format.internal.value.BadValue;
import dev.tidemark.format.internal.value.Cell;
import dev.tidemark.format.internal.value.Decimals;
import dev.tidemark.format.internal.value.TimeColumn;
import dev.tidemark.format.internal.value.TimeGuess;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the time and the numbers of the record under a cursor. */
final class RowValues {
    private static final int TIME_COLUMN = 0;
    private static final int MAX_TIMES_SAMPLED = 1000;

    private final Records records;
    private final TimeColumn times;
    private final @Nullable BigDecimal[] wide;
    private long wordsForNoNumber;

    RowValues(Origin file, ReadSettings settings, Records records) {
        this.records = records;
        this.wide = new BigDecimal[settings.numbers().size()];
        ValueSettings values = settings.values();
        this.times =
                new TimeColumn(values.timeFormat(), values.zone(), file.timeGuess, this::nextTimes);
    }

    void restore(DecoderState earlier) {
        if (earlier.guess() != null) {
            times.restore(earlier.guess());
        }
    }

    long time(Cell cell) throws BadValue {
        return times.read(cell);
    }

    /** The number in its packed form. If that is {@link Decimals#WIDE}, {@link #wide} has it. */
    long number(int index, Cell cell) throws BadValue {
        long packed = Decimals.pack(cell);
        if (packed != Decimals.WIDE) {
            return packed;
        }
        wide[index] = Decimals.parse(cell.toString());
        if (wide[index] == null) {
            wordsForNoNumber++;
            return Decimals.EMPTY;
        }
        return Decimals.WIDE;
    }

    @Nullable BigDecimal wide(int index) {
        return index < wide.length ? wide[index] : null;
    }

    /** The text to show for a column that could not be read. */
    String textOf(int column) throws BadValue {
        return records.cell(column).toString();
    }

    private List<String> nextTimes() {
        List<String> sample = new ArrayList<>();
        Records ahead = records.lookAhead();
        while (sample.size() < MAX_TIMES_SAMPLED && ahead.next()) {
            try {
                ahead.check();
                sample.add(ahead.cell(TIME_COLUMN).toString());
            } catch (BadValue e) {
                // It is rejected when its turn comes.
                sample.add("");
            }
        }
        return sample;
    }

    @Nullable TimeGuess timeGuess() {
        return times.guess();
    }

    /** What was learned of the numbers. It is the same object for as long as nothing changes. */
    String decimalMarks() {
        return "";
    }

    long wordsForNoNumber() {
        return wordsForNoNumber;
    }

    long ambiguousLocalTimes() {
        return times.ambiguousLocalTimes();
    }

    @Nullable String describeTimes() {
        return times.describe();
    }

    @Nullable String describeNumbers() {
        return null;
    }
}
