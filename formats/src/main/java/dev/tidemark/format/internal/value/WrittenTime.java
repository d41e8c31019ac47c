package dev.tidemark.format.internal.value;

import dev.tidemark.format.DateOrder;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A date with its time of day, before it is known which of its numbers is the day.
 *
 * @param order null if the text does not show it
 * @param millisOfDay -1 if there is no such time of day
 * @param zone null for a local time
 */
record WrittenTime(
        Date date,
        @Nullable DateOrder order,
        @Nullable DayOfWeek weekday,
        int millisOfDay,
        @Nullable ZoneId zone) {

    /** As in POSIX, 68 is 2068 and 69 is 1969. */
    private static final int FIRST_SHORT_YEAR = 69;

    /** A number of a date, and how many digits it was written with. */
    record Part(int value, int digits) {}

    /** The numbers of a date as they were written, a month's name as its number. */
    record Date(Part first, Part second, Part third, boolean dotted) {}

    /** The date under an order, or null if there is no such day. */
    @Nullable LocalDate dateIn(DateOrder reading) {
        Part year = reading == DateOrder.YMD ? date.first : date.third;
        Part month = reading == DateOrder.MDY ? date.first : date.second;
        Part day =
                switch (reading) {
                    case DMY -> date.first;
                    case MDY -> date.second;
                    case YMD -> date.third;
                };
        if ((year.digits != 2 && year.digits != 4) || month.digits > 2 || day.digits > 2) {
            return null;
        }
        int century = year.digits == 4 ? 0 : year.value < FIRST_SHORT_YEAR ? 2000 : 1900;
        if (month.value < 1
                || month.value > 12
                || day.value < 1
                || day.value > Month.of(month.value).length(Year.isLeap(century + year.value))) {
            return null;
        }
        LocalDate found = LocalDate.of(century + year.value, month.value, day.value);
        return weekday == null || weekday == found.getDayOfWeek() ? found : null;
    }

    long toMillis(DateOrder reading, LocalTimes localTimes) throws BadValue {
        LocalDate day = dateIn(reading);
        if (day == null || millisOfDay < 0) {
            throw noSuchTime();
        }
        LocalTime time = LocalTime.ofSecondOfDay(millisOfDay / 1000);
        long seconds =
                zone != null
                        ? day.atTime(time).atZone(zone).toEpochSecond()
                        : localTimes.toEpochSecond(day.toEpochSecond(time, ZoneOffset.UTC));
        return seconds * 1000 + millisOfDay % 1000;
    }

    BadValue noSuchTime() {
        return new BadValue(
                weekday == null
                        ? "there is no such date or time"
                        : "there is no such date or time on that day of the week",
                "Correct the value.");
    }
}
