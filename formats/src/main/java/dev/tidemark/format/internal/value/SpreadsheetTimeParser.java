package dev.tidemark.format.internal.value;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reads a spreadsheet's dates: local days since 30 December 1899, with the time as a fraction. */
final class SpreadsheetTimeParser implements TimeParser {
    static final String NAME = "excel";

    private static final long DAYS_TO_1970 = 25_569;
    private static final long DAYS_TO_2000 = 36_526;
    private static final long DAYS_TO_2050 = 54_789;
    private static final long DAYS_TO_2100 = 73_051;
    private static final long DAYS_TO_10000 = 2_958_466;

    /** Before March 1900 spreadsheets disagree, as Excel counts a leap day that never was. */
    private static final long FIRST_DAY = 61;

    private static final long SECONDS_PER_DAY = 86_400;

    /** A fraction of a day with fewer places cannot tell milliseconds apart. */
    private static final int PLACES_FOR_MILLIS = 8;

    private final LocalTimes localTimes;
    private final DecimalMark mark;

    SpreadsheetTimeParser(LocalTimes localTimes, DecimalMark mark) {
        this.localTimes = localTimes;
        this.mark = mark;
    }

    /** Whether a number would be a date from 1970 to 2099. */
    static boolean isLikely(BigDecimal days) {
        return isBetween(days, DAYS_TO_1970, DAYS_TO_2100);
    }

    /** Whether a number would be a date from 2000 to 2049. */
    static boolean isRecent(BigDecimal days) {
        return isBetween(days, DAYS_TO_2000, DAYS_TO_2050);
    }

    private static boolean isBetween(BigDecimal number, long least, long end) {
        return number.compareTo(BigDecimal.valueOf(least)) >= 0
                && number.compareTo(BigDecimal.valueOf(end)) < 0;
    }

    @Override
    public long parse(Cell cell) throws BadValue {
        BigDecimal days = mark.parse(cell.stripped());
        if (days == null || !isBetween(days, FIRST_DAY, DAYS_TO_10000)) {
            throw new BadValue(
                    "not a spreadsheet's date between March 1900 and the year 9999",
                    "Correct the value, or give another format with --time-format.");
        }
        // Flooring would put 11:00, which is saved as .45833, into the hour before.
        long localMillis =
                days.subtract(BigDecimal.valueOf(DAYS_TO_1970))
                        .multiply(BigDecimal.valueOf(SECONDS_PER_DAY))
                        .setScale(days.scale() < PLACES_FOR_MILLIS ? 0 : 3, RoundingMode.HALF_UP)
                        .movePointRight(3)
                        .longValue();
        return localTimes.toEpochSecond(Math.floorDiv(localMillis, 1000)) * 1000
                + Math.floorMod(localMillis, 1000);
    }

    @Override
    public String describe() {
        return "spreadsheet dates";
    }
}
