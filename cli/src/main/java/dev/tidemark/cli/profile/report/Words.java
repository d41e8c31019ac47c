package dev.tidemark.cli.profile.report;

import dev.tidemark.format.Durations;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Figures as the reports write them. */
final class Words {
    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES, ChronoUnit.SECONDS);

    private Words() {}

    /** Exact, and as an option takes it. */
    static String duration(long millis) {
        return Durations.format(Duration.ofMillis(millis));
    }

    /** Cut down to its two largest units. */
    static String roughly(long millis) {
        for (int i = 0; i < UNITS.size() - 1; i++) {
            if (millis >= UNITS.get(i).getDuration().toMillis()) {
                return duration(millis - millis % UNITS.get(i + 1).getDuration().toMillis());
            }
        }
        return duration(millis);
    }

    /** With two decimals, and never 0% or 100% unless it is. */
    static String percent(long part, long whole) {
        if (part == 0 || part == whole) {
            return part == 0 ? "0%" : "100%";
        }
        BigDecimal percent =
                BigDecimal.valueOf(100 * part)
                        .divide(BigDecimal.valueOf(whole), 2, RoundingMode.HALF_UP);
        if (percent.signum() == 0) {
            return "<0.01%";
        }
        return percent.intValue() == 100 ? ">99.99%" : percent + "%";
    }

    static String time(long millis, ZoneId zone) {
        Instant instant = Instant.ofEpochMilli(millis);
        return zone.getRules().getOffset(instant).getTotalSeconds() == 0
                ? instant.toString()
                : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(zone));
    }

    /** An option and its value, so that a POSIX shell passes the value on as it is. */
    static String option(String name, String value) {
        boolean plain = !value.isEmpty();
        for (int i = 0; i < value.length(); i++) {
            char character = value.charAt(i);
            plain &= Character.isLetterOrDigit(character) || "._-/:@".indexOf(character) >= 0;
        }
        return name + " " + (plain ? value : "'" + value.replace("'", "'\\''") + "'");
    }

    static String java(long millis) {
        for (ChronoUnit unit : UNITS) {
            long unitMillis = unit.getDuration().toMillis();
            if (millis > 0 && millis % unitMillis == 0) {
                return "Duration.of" + unit + "(" + millis / unitMillis + ")";
            }
        }
        return millis == 0 ? "Duration.ZERO" : "Duration.ofMillis(" + millis + ")";
    }
}
