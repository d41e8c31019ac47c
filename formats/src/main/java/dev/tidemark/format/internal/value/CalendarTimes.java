package dev.tidemark.format.internal.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;

/** Turns what a {@code DateTimeFormatter} parsed into a point in time. */
final class CalendarTimes {
    private CalendarTimes() {}

    /** A date alone means its midnight. */
    static long toMillis(TemporalAccessor parsed, LocalTimes localTimes) {
        LocalDate date = parsed.query(TemporalQueries.localDate());
        if (date == null) {
            throw new DateTimeException("it gives no whole date (yyyy, MM and dd)");
        }
        if (date.getYear() < 0 || date.getYear() > 9999) {
            throw new DateTimeException("the year is not between 0 and 9999");
        }
        LocalTime time = parsed.query(TemporalQueries.localTime());
        if (time == null) {
            for (ChronoField field : ChronoField.values()) {
                if (field.isTimeBased() && parsed.isSupported(field)) {
                    throw new DateTimeException("it gives no time of day (HH, or hh with a)");
                }
            }
            time = LocalTime.MIDNIGHT;
        }
        ZoneId zone = parsed.query(TemporalQueries.offset());
        if (zone == null) {
            zone = parsed.query(TemporalQueries.zoneId());
        }
        if (zone != null) {
            return date.atTime(time).atZone(zone).toInstant().toEpochMilli();
        }
        long localSeconds = date.toEpochSecond(time, ZoneOffset.UTC);
        return localTimes.toEpochSecond(localSeconds) * 1000
                + time.get(ChronoField.MILLI_OF_SECOND);
    }
}
