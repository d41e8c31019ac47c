package dev.tidemark.format.internal.value;

import dev.tidemark.format.DateOrder;
import dev.tidemark.format.internal.value.Context.Question;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The time formats that can be told from the values alone. Checkpoints store the names. */
public enum TimeGuess {
    ISO,
    DATE_DIGITS,
    DATE_MINUTE_DIGITS,
    DATE_TIME_DIGITS,
    DATE_MILLI_DIGITS,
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
        List<String> following = context.following();
        TimeGuess dates = DigitDates.formOf(first, following);
        if (dates != null) {
            return dates;
        }
        TimeGuess unit = unitOf(number, following, context);
        String pattern = DigitDates.possiblePattern(first, following);
        if (pattern != null) {
            throw BadValue.ofColumn(
                    "the times may be dates in digits or numbers since 1970",
                    "Give their pattern, such as --time-format "
                            + pattern
                            + ", or their unit: --time-format s, ms, us or ns.");
        }
        return unit;
    }

    private static TimeGuess unitOf(BigDecimal number, List<String> following, Context context)
            throws BadValue {
        long magnitude = EpochUnit.magnitude(number);
        if (!EpochUnit.isSmall(magnitude)) {
            return switch (EpochUnit.bySize(magnitude)) {
                case SECONDS -> SECONDS;
                case MILLIS -> MILLIS;
                case MICROS -> MICROS;
                case NANOS -> NANOS;
            };
        }
        if (number.scale() <= 0 && !anyFraction(following)) {
            if (areRecentDays(number, following)) {
                throw BadValue.ofColumn(
                        "the times may be a spreadsheet's dates or milliseconds",
                        "Add --time-format excel for a spreadsheet's dates, or name their unit:"
                                + " --time-format ms or s.");
            }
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

    /** Whether all would be days from 2000 to 2049, and not all are round as counts of time are. */
    private static boolean areRecentDays(BigDecimal first, List<String> following) {
        boolean round = first.longValue() % 100 == 0;
        if (!SpreadsheetTimeParser.isRecent(first)) {
            return false;
        }
        for (String text : following) {
            BigDecimal number = Numerals.parseEither(text);
            if (number != null && number.signum() > 0) {
                if (!SpreadsheetTimeParser.isRecent(number)) {
                    return false;
                }
                round &= number.longValue() % 100 == 0;
            }
        }
        return !round;
    }

    /** Whether the first of the values that is not zero is a date. */
    static boolean startWithDate(List<String> texts) {
        for (String text : texts) {
            BigDecimal number = Numerals.parseEither(text);
            if (number == null ? !text.isEmpty() : number.signum() != 0) {
                try {
                    return number == null
                            ? TimeGrammar.parse(text) != null
                            : DigitDates.formOf(text, texts) != null;
                } catch (BadValue unknownZone) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a file whose first time is this may share the guess of another file. */
    boolean mayHoldFor(String first) {
        return this == SMALL_MILLIS || (isEpoch() && !DigitDates.formsDate(first));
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
}
