package dev.tidemark.engine.codec;

import static dev.tidemark.engine.codec.LeafType.mutable;
import static dev.tidemark.engine.codec.LeafType.text;
import static dev.tidemark.engine.codec.LeafType.value;

import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The JDK's dates, times and zones. */
@SuppressWarnings({"JavaUtilDate", "JavaInstantGetSecondsGetNano", "JavaDurationGetSecondsGetNano"})
final class TimeTypes {
    private TimeTypes() {}

    static @Nullable StoredType named(String name) {
        return switch (name) {
            case "java.time.Instant" ->
                    value(Instant.class, TimeTypes::writeInstant, TimeTypes::readInstant);
            case "java.time.Duration" ->
                    value(
                            Duration.class,
                            (duration, out) -> {
                                out.writeLong(duration.getSeconds());
                                out.writeInt(duration.getNano());
                            },
                            in -> Duration.ofSeconds(in.readLong(), in.readInt()));
            case "java.time.LocalDate" ->
                    value(
                            LocalDate.class,
                            (date, out) -> out.writeLong(date.toEpochDay()),
                            in -> LocalDate.ofEpochDay(in.readLong()));
            case "java.time.LocalTime" ->
                    value(
                            LocalTime.class,
                            (time, out) -> out.writeLong(time.toNanoOfDay()),
                            in -> LocalTime.ofNanoOfDay(in.readLong()));
            case "java.time.LocalDateTime" ->
                    value(
                            LocalDateTime.class,
                            (time, out) -> writeInstant(time.toInstant(ZoneOffset.UTC), out),
                            in ->
                                    LocalDateTime.ofEpochSecond(
                                            in.readLong(), in.readInt(), ZoneOffset.UTC));
            case "java.time.OffsetDateTime" ->
                    value(
                            OffsetDateTime.class,
                            TimeTypes::writeOffsetTime,
                            TimeTypes::readOffsetTime);
            case "java.time.ZonedDateTime" ->
                    value(
                            ZonedDateTime.class,
                            (time, out) -> {
                                writeOffsetTime(time.toOffsetDateTime(), out);
                                out.writeString(time.getZone().getId());
                            },
                            in -> readOffsetTime(in).atZoneSameInstant(ZoneId.of(in.readString())));
            case "java.time.OffsetTime" -> text(OffsetTime.class, OffsetTime::parse);
            case "java.time.ZoneId" -> text(ZoneId.class, ZoneId::of);
            case "java.time.Period" -> text(Period.class, Period::parse);
            case "java.time.MonthDay" -> text(MonthDay.class, MonthDay::parse);
            case "java.time.Year" ->
                    value(
                            Year.class,
                            (year, out) -> out.writeInt(year.getValue()),
                            in -> Year.of(in.readInt()));
            case "java.time.YearMonth" ->
                    value(
                            YearMonth.class,
                            (month, out) -> {
                                out.writeInt(month.getYear());
                                out.writeInt(month.getMonthValue());
                            },
                            in -> YearMonth.of(in.readInt(), in.readInt()));
            case "java.util.Date" ->
                    mutable(Date.class, TimeTypes::writeMillis, in -> new Date(in.readLong()));
            case "java.sql.Date" ->
                    mutable(
                            java.sql.Date.class,
                            TimeTypes::writeMillis,
                            in -> new java.sql.Date(in.readLong()));
            case "java.sql.Time" ->
                    mutable(Time.class, TimeTypes::writeMillis, in -> new Time(in.readLong()));
            case "java.sql.Timestamp" ->
                    mutable(
                            Timestamp.class,
                            (time, out) -> writeInstant(time.toInstant(), out),
                            in -> Timestamp.from(readInstant(in)));
            case "java.util.TimeZone" ->
                    mutable(
                            TimeZone.class,
                            (zone, out) -> out.writeString(idOf(zone)),
                            in -> TimeZone.getTimeZone(in.readString()));
            case "java.util.GregorianCalendar" ->
                    mutable(
                            GregorianCalendar.class,
                            TimeTypes::writeCalendar,
                            TimeTypes::readCalendar);
            default -> null;
        };
    }

    private static void writeMillis(Date date, ValueOutput out) {
        out.writeLong(date.getTime());
    }

    private static void writeInstant(Instant instant, ValueOutput out) {
        out.writeLong(instant.getEpochSecond());
        out.writeInt(instant.getNano());
    }

    private static Instant readInstant(ValueInput in) {
        return Instant.ofEpochSecond(in.readLong(), in.readInt());
    }

    private static void writeOffsetTime(OffsetDateTime time, ValueOutput out) {
        writeInstant(time.toInstant(), out);
        out.writeInt(time.getOffset().getTotalSeconds());
    }

    private static OffsetDateTime readOffsetTime(ValueInput in) {
        return readInstant(in).atOffset(ZoneOffset.ofTotalSeconds(in.readInt()));
    }

    private static String idOf(TimeZone zone) {
        if (!TimeZone.getTimeZone(zone.getID()).hasSameRules(zone)) {
            throw new IllegalArgumentException(
                    "the zone '" + zone.getID() + "' has rules of its own");
        }
        return zone.getID();
    }

    private static void writeCalendar(GregorianCalendar calendar, ValueOutput out) {
        out.writeString(idOf(calendar.getTimeZone()));
        out.writeBoolean(calendar.isLenient());
        out.writeInt(calendar.getFirstDayOfWeek());
        out.writeInt(calendar.getMinimalDaysInFirstWeek());
        writeMillis(calendar.getGregorianChange(), out);
        out.writeLong(calendar.getTimeInMillis());
    }

    private static GregorianCalendar readCalendar(ValueInput in) {
        GregorianCalendar calendar = new GregorianCalendar(TimeZone.getTimeZone(in.readString()));
        calendar.setLenient(in.readBoolean());
        calendar.setFirstDayOfWeek(in.readInt());
        calendar.setMinimalDaysInFirstWeek(in.readInt());
        calendar.setGregorianChange(new Date(in.readLong()));
        calendar.setTimeInMillis(in.readLong());
        return calendar;
    }
}
