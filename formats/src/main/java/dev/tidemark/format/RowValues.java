package dev.tidemark.format;

import dev.tidemark.format.internal.scan.Records;
import dev.tidemark.format.internal.value.BadValue;
import dev.tidemark.format.internal.value.Cell;
import dev.tidemark.format.internal.value.Context;
import dev.tidemark.format.internal.value.DecimalMark;
import dev.tidemark.format.internal.value.Decimals;
import dev.tidemark.format.internal.value.LocalTimes;
import dev.tidemark.format.internal.value.NumberColumn;
import dev.tidemark.format.internal.value.TimeColumn;
import dev.tidemark.format.internal.value.TimeGuess;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the time and the numbers of the record under a cursor. */
final class RowValues {
    private static final int TIME_COLUMN = 0;

    private final Records records;
    private final List<String> columns;
    private final boolean hasTimeColumn;
    private final LocalTimes localTimes;
    private final TimeColumn times;
    private final NumberColumn[] numbers;

    /** That of the times, and then those of the numbers. */
    private final List<DecimalMark> marks = new ArrayList<>();

    /** Whether a column's name has the form A+B. */
    private final boolean mayJoin;

    private String markLetters = "";

    RowValues(Origin file, ReadSettings settings, Records records) {
        ValueSettings values = settings.values();
        this.records = records;
        this.columns = settings.columns();
        this.hasTimeColumn = settings.time() != null;
        this.mayJoin = String.join("", columns).contains("+");
        this.localTimes = new LocalTimes(values.zone());
        this.numbers = new NumberColumn[settings.numbers().size()];

        List<Context> contexts = new ArrayList<>();
        for (int column = columns.size() - numbers.length; column < columns.size(); column++) {
            contexts.add(new Lookahead(file, settings, records, column));
        }
        Context timeContext = new Lookahead(file, settings, records, TIME_COLUMN);
        this.times =
                new TimeColumn(
                        values.timeFormat(),
                        values.dateOrder(),
                        localTimes,
                        // Files that are complete are asked themselves, and must all agree.
                        file.isLive() || isEpoch(file.timeGuess) ? file.timeGuess : null,
                        timeContext,
                        addMark(values, timeContext, contexts));
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] =
                    new NumberColumn(addMark(values, contexts.get(i), contexts), values.missing());
        }
    }

    private static boolean isEpoch(@Nullable TimeGuess guess) {
        return guess != null && guess.isEpoch();
    }

    private DecimalMark addMark(ValueSettings values, Context own, List<Context> all) {
        DecimalMark mark = new DecimalMark(values.decimalMark(), own, all, this::noteMarks);
        marks.add(mark);
        return mark;
    }

    private void noteMarks() {
        StringBuilder letters = new StringBuilder();
        for (DecimalMark mark : marks) {
            letters.append(mark.letter());
        }
        markLetters = letters.toString();
    }

    void restore(DecoderState earlier) {
        if (earlier.guess() != null) {
            times.restore(earlier.guess());
        }
        // With other columns than before, the letters could not be matched to them.
        String letters = earlier.decimalMarks();
        for (int i = 0; letters.length() == marks.size() && i < marks.size(); i++) {
            marks.get(i).restore(letters.charAt(i));
        }
    }

    long time(Cell cell) throws BadValue {
        return times.read(mayJoin ? joinedTime() : cell);
    }

    private Cell joinedTime() throws BadValue {
        refuseJoinedValues();
        Cell second = records.secondCell(TIME_COLUMN);
        if (second == null) {
            return records.cell(TIME_COLUMN);
        }
        String timeOfDay = second.stripped();
        String date = records.cell(TIME_COLUMN).stripped();
        if (date.isEmpty() || timeOfDay.isEmpty()) {
            throw new BadValue(
                    date.isEmpty() ? "the date is missing" : "the time of day is missing",
                    "Give every record a date and a time.");
        }
        return Cell.of(date + " " + timeOfDay);
    }

    private void refuseJoinedValues() throws BadValue {
        for (int column = hasTimeColumn ? 1 : 0; column < columns.size(); column++) {
            if (records.secondCell(column) != null) {
                throw BadValue.ofColumn(
                        "there is no column '" + columns.get(column) + "'",
                        "Only the time can be in two columns. Name each of these by itself.");
            }
        }
    }

    /** The timestamp of a message, for records that have no time of their own. */
    long timeOfMessage(long timestamp) throws BadValue {
        if (mayJoin) {
            refuseJoinedValues();
        }
        return MessageDecoder.checkTimestamp(timestamp);
    }

    /** The number in its packed form. If that is {@link Decimals#WIDE}, {@link #wide} has it. */
    long number(int index, Cell cell) throws BadValue {
        return numbers[index].read(cell);
    }

    @Nullable BigDecimal wide(int index) {
        return index < numbers.length ? numbers[index].wide() : null;
    }

    /** The text to show for a column that could not be read. */
    String textOf(int column) throws BadValue {
        String first = records.cell(column).toString();
        Cell second = records.secondCell(column);
        return second == null ? first : (first + " " + second).strip();
    }

    @Nullable TimeGuess timeGuess() {
        return times.guess();
    }

    /** What was learned of the numbers. It is the same object for as long as nothing changes. */
    String decimalMarks() {
        return markLetters;
    }

    long wordsForNoNumber() {
        long words = 0;
        for (NumberColumn column : numbers) {
            words += column.missing();
        }
        return words;
    }

    long ambiguousLocalTimes() {
        return localTimes.ambiguous();
    }

    @Nullable String describeTimes() {
        return times.describe();
    }

    /** Such as "fare and tip with a decimal comma (detected)", or null if nothing was guessed. */
    @Nullable String describeNumbers() {
        Map<String, Set<String>> columnsByGuess = new LinkedHashMap<>();
        for (int i = 0; i < marks.size(); i++) {
            String guess = marks.get(i).describe();
            if (guess != null) {
                int column = i == 0 ? TIME_COLUMN : columns.size() - marks.size() + i;
                columnsByGuess
                        .computeIfAbsent(guess, absent -> new LinkedHashSet<>())
                        .add(columns.get(column));
            }
        }
        List<String> phrases = new ArrayList<>();
        for (Map.Entry<String, Set<String>> guess : columnsByGuess.entrySet()) {
            phrases.add(String.join(" and ", guess.getValue()) + " with " + guess.getKey());
        }
        return phrases.isEmpty() ? null : String.join(", ", phrases);
    }
}
