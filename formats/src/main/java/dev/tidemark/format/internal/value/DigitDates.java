package dev.tidemark.format.internal.value;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells dates that are written in digits alone, such as 20240131, from numbers since 1970. */
final class DigitDates {
    private static final String PATTERN = "yyyyMMddHHmmssSSS";

    // Where each part of the pattern ends.
    private static final int DATE = 8;
    private static final int HOUR = 10;
    private static final int MINUTE = 12;
    private static final int SECOND = 14;

    private DigitDates() {}

    /**
     * The form that most of the values have, or null if they are numbers. A mistyped date or a
     * placeholder such as 99991231 is no reason to read the others as numbers.
     */
    static @Nullable TimeGuess formOf(String first, List<String> following) {
        int length = first.length();
        if (length == HOUR || !isDigits(first)) {
            return null;
        }
        int lead = formsDate(first) ? 1 : -1;
        for (String text : following) {
            if (text.length() == length && isDigits(text)) {
                lead += formsDate(text) ? 1 : -1;
            }
        }
        if (lead <= 0) {
            return null;
        }
        return switch (length) {
            case DATE -> TimeGuess.DATE_DIGITS;
            case MINUTE -> TimeGuess.DATE_MINUTE_DIGITS;
            case SECOND -> TimeGuess.DATE_TIME_DIGITS;
            default -> TimeGuess.DATE_MILLI_DIGITS;
        };
    }

    /** A pattern that fits all the values, though they would pass as numbers too, or null. */
    static @Nullable String possiblePattern(String first, List<String> following) {
        int length = first.length();
        if (length == HOUR && all(first, following, DigitDates::formsDate)) {
            return PATTERN.substring(0, HOUR);
        }
        if (length == DATE && all(first, following, text -> formsDateWithYearLast(text, 0, 2))) {
            return "ddMMyyyy";
        }
        if (length == DATE && all(first, following, text -> formsDateWithYearLast(text, 2, 0))) {
            return "MMddyyyy";
        }
        int point = first.indexOf('.');
        if (point < 0 || !all(first, following, text -> formsDate(text.substring(0, point)))) {
            return null;
        }
        if (first.substring(point).equals(".0")) {
            return PATTERN.substring(0, point) + ".0";
        }
        return point == SECOND
                ? PATTERN.substring(0, point) + "." + "S".repeat(length - point - 1)
                : null;
    }

    /** Values of another length are not asked, as they may be bad records. */
    private static boolean all(String first, List<String> following, Predicate<String> fits) {
        if (!fits.test(first)) {
            return false;
        }
        for (String text : following) {
            if (text.length() == first.length() && !fits.test(text)) {
                return false;
            }
        }
        return true;
    }

    private static boolean formsDateWithYearLast(String text, int day, int month) {
        return formsDate(
                text.substring(4)
                        + text.substring(month, month + 2)
                        + text.substring(day, day + 2));
    }

    /** Whether it is a date from 1900 to 2100, with its year first and any time of day. */
    static boolean formsDate(String text) {
        int length = text.length();
        boolean fits =
                length == DATE
                        || length == HOUR
                        || length == MINUTE
                        || length == SECOND
                        || length == PATTERN.length();
        if (!fits || !isDigits(text)) {
            return false;
        }
        int year = Integer.parseInt(text, 0, 4, 10);
        if (year < 1900 || year > 2100) {
            return false;
        }
        int month = pair(text, 4);
        return month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(pair(text, 6))
                && pair(text, DATE) < 24
                && pair(text, HOUR) < 60
                && pair(text, MINUTE) < 60;
    }

    /** Zero if the text ends before it. */
    private static int pair(String digits, int from) {
        return from < digits.length() ? Integer.parseInt(digits, from, from + 2, 10) : 0;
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
