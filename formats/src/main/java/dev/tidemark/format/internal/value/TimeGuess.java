package dev.tidemark.format.internal.value;

import dev.tidemark.format.internal.value.EpochTimeParser.Evidence;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Supplier;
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
    NANOS;

    /**
     * Guesses from a file's first time. The ones that follow only settle what it leaves open:
     * whether digits are dates, and whether small numbers have fractions.
     */
    static TimeGuess of(String first, Supplier<List<String>> following) throws BadValue {
        BigDecimal number = numberIn(first);
        if (number == null) {
            if (first.length() >= 10 && first.charAt(4) == '-' && first.charAt(7) == '-') {
                return ISO;
            }
            throw new BadValue(
                    "neither an ISO 8601 time nor a number",
                    "If it is a time, give its pattern, such as --time-format 'dd/MM/yyyy"
                            + " HH:mm:ss'.");
        }
        if (formsDate(first) && allFormDates(following.get(), first.length())) {
            return first.length() == 8 ? DATE_DIGITS : DATE_TIME_DIGITS;
        }
        long magnitude = EpochUnit.magnitude(number);
        if (EpochUnit.isSmall(magnitude)) {
            return number.scale() > 0 || anyFraction(following.get())
                    ? SMALL_SECONDS
                    : SMALL_MILLIS;
        }
        return switch (EpochUnit.bySize(magnitude)) {
            case SECONDS -> SECONDS;
            case MILLIS -> MILLIS;
            case MICROS -> MICROS;
            case NANOS -> NANOS;
        };
    }

    TimeParser parser(LocalTimes localTimes) {
        return switch (this) {
            case ISO -> new IsoTimeParser(localTimes);
            case DATE_DIGITS -> new PatternTimeParser("yyyyMMdd", localTimes);
            case DATE_TIME_DIGITS -> new PatternTimeParser("yyyyMMddHHmmss", localTimes);
            case SMALL_MILLIS ->
                    new EpochTimeParser(EpochUnit.MILLIS, Evidence.SMALL_WHOLE_NUMBERS);
            case SMALL_SECONDS -> new EpochTimeParser(EpochUnit.SECONDS, Evidence.SMALL_FRACTIONS);
            case SECONDS -> new EpochTimeParser(EpochUnit.SECONDS, Evidence.SIZE);
            case MILLIS -> new EpochTimeParser(EpochUnit.MILLIS, Evidence.SIZE);
            case MICROS -> new EpochTimeParser(EpochUnit.MICROS, Evidence.SIZE);
            case NANOS -> new EpochTimeParser(EpochUnit.NANOS, Evidence.SIZE);
        };
    }

    boolean canRead(Cell cell) {
        try {
            parser(new LocalTimes(ZoneOffset.UTC)).parse(cell);
            return true;
        } catch (BadValue e) {
            return false;
        }
    }

    static @Nullable BigDecimal numberIn(String text) {
        try {
            return Decimals.parse(text);
        } catch (BadValue e) {
            return null;
        }
    }

    private static boolean anyFraction(List<String> texts) {
        for (String text : texts) {
            BigDecimal number = numberIn(text);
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
