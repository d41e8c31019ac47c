package dev.tidemark.format.internal.value;

import dev.tidemark.format.DateOrder;
import dev.tidemark.format.internal.value.Context.Question;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The time formats that can be told from the values alone. Checkpoints store the names. */
public enum TimeGuess {
    ISO,
    DATE_DIGITS,
    DATE_TIME_DIGITS,
    SMALL_MILLIS,
    SMALL_SECONDS,
    SECONDS,
    MILLIS,
    MICROS,
    NANOS,

    /** Dates of which none has needed an order of day and month so far. */
    CALENDAR,
    DAY_FIRST,
    MONTH_FIRST;

    /** Guesses from a file's first time, which is no number. */
    static TimeGuess ofText(String first) throws BadValue {
        if (IsoTimeParser.startsWithDate(first)) {
            return ISO;
        }
        if (TimeGrammar.parse(first) == null) {
            throw new BadValue(
                    "neither a number nor a whole date of a known form",
                    "If it is a time, give its pattern, such as --time-format 'dd/MM/yyyy"
                            + " HH:mm:ss'. For a date and a time in two columns, give --time"
                            + " DATE+TIME.");
        }
        return CALENDAR;
    }

    /**
     * Guesses from a file's first time. The others only settle what it leaves open: whether digits
     * are dates, whether small numbers have fractions, and whether those are a spreadsheet's.
     */
    static TimeGuess ofNumber(String first, BigDecimal number, Context context) throws BadValue {
        if (formsDate(first) && allFormDates(context.following(), first.length())) {
            return first.length() == 8 ? DATE_DIGITS : DATE_TIME_DIGITS;
        }
        long magnitude = EpochUnit.magnitude(number);
        if (!EpochUnit.isSmall(magnitude)) {
            return switch (EpochUnit.bySize(magnitude)) {
                case SECONDS -> SECONDS;
                case MILLIS -> MILLIS;
                case MICROS -> MICROS;
                case NANOS -> NANOS;
            };
        }
        if (number.scale() <= 0 && !anyFraction(context.following())) {
            return SMALL_MILLIS;
        }
        if (SpreadsheetTimeParser.isLikely(number)
                && context.search(Question.NO_SPREADSHEET_DATE, Boolean.class, TimeGuess::isNoDay)
                        == null) {
            throw BadValue.ofColumn(
                    "the times may be a spreadsheet's dates or seconds, and no other tells which",
                    "Add --time-format excel for a spreadsheet's dates, or --time-format s for"
                            + " seconds.");
        }
        return SMALL_SECONDS;
    }

    /** A whole number proves nothing: it may be a placeholder, such as 0 or -1. */
    private static @Nullable Boolean isNoDay(Cell cell) {
        BigDecimal number = Numerals.parseEither(cell.stripped());
        if (number == null || number.scale() <= 0 || SpreadsheetTimeParser.isLikely(number)) {
            return null;
        }
        return true;
    }

    public boolean isEpoch() {
        return switch (this) {
            case SMALL_MILLIS, SMALL_SECONDS, SECONDS, MILLIS, MICROS, NANOS -> true;
            default -> false;
        };
    }

    @Nullable DateOrder order() {
        return this == DAY_FIRST ? DateOrder.DMY : this == MONTH_FIRST ? DateOrder.MDY : null;
    }

    private static boolean anyFraction(List<String> texts) {
        for (String text : texts) {
            BigDecimal number = Numerals.parseEither(text);
            if (number != null && number.scale() > 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean allFormDates(List<String> texts, int length) {
        for (String text : texts) {
            // A value of another shape is a bad record, not a reason to read dates as numbers.
            if (text.length() == length && isDigits(text) && !formsDate(text)) {
                return false;
            }
        }
        return true;
    }

    private static boolean formsDate(String text) {
        if ((text.length() != 8 && text.length() != 14) || !isDigits(text)) {
            return false;
        }
        try {
            LocalDate date = LocalDate.of(part(text, 0, 4), part(text, 4, 6), part(text, 6, 8));
            LocalTime time =
                    text.length() == 8
                            ? LocalTime.MIDNIGHT
                            : LocalTime.of(
                                    part(text, 8, 10), part(text, 10, 12), part(text, 12, 14));
            int year = date.atTime(time).getYear();
            return year >= 1900 && year <= 2100;
        } catch (DateTimeException e) {
            return false;
        }
    }

    private static int part(String digits, int from, int to) {
        return Integer.parseInt(digits, from, to, 10);
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }
}
