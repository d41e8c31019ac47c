package dev.tidemark.engine.measure;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Times, spans, counts and names as explanations write them. */
public final class Words {
    /** Before 1971 a timestamp is most likely a plain number, and is shown as the user wrote it. */
    private static final long FIRST_DATE = TimeUnit.DAYS.toMillis(365);

    private static final long[] UNIT_MILLIS = {86_400_000, 3_600_000, 60_000, 1_000};
    private static final String[] UNIT_NAMES = {"d", "h", "min", "s"};
    private static final long MOST_SHOWN_AS_MILLIS = 9_999;

    private Words() {}

    /** A timestamp or watermark. */
    public static String time(long millis) {
        return millis > -FIRST_DATE && millis < FIRST_DATE
                ? Long.toString(millis)
                : Instant.ofEpochMilli(millis).toString();
    }

    /** Such as {@code 14 November 2023}. */
    public static String day(long millis) {
        return DateTimeFormatter.ofPattern("d MMMM u", Locale.ENGLISH)
                .format(LocalDate.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC));
    }

    /** Such as {@code 7000 ms} or {@code 2 h 5 min}. */
    public static String span(long millis) {
        if (millis <= MOST_SHOWN_AS_MILLIS) {
            return millis + " ms";
        }
        int unit = 0;
        while (millis < UNIT_MILLIS[unit]) {
            unit++;
        }
        String whole = millis / UNIT_MILLIS[unit] + " " + UNIT_NAMES[unit];
        long rest =
                unit + 1 < UNIT_MILLIS.length
                        ? millis % UNIT_MILLIS[unit] / UNIT_MILLIS[unit + 1]
                        : 0;
        return rest == 0 ? whole : whole + " " + rest + " " + UNIT_NAMES[unit + 1];
    }

    /** Such as {@code 1 window} or {@code 1,200 windows}. */
    public static String count(long number, String noun) {
        return String.format(Locale.ENGLISH, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** A user's name for something, which cannot start a line of a log or steer a terminal. */
    public static String quoted(String name) {
        StringBuilder quoted = new StringBuilder("'");
        for (int index = 0; index < name.length(); index++) {
            char next = name.charAt(index);
            quoted.append(steers(next) ? ' ' : next);
        }
        return quoted.append('\'').toString();
    }

    /** Control characters, and those that break a line or turn the direction of what follows. */
    private static boolean steers(char character) {
        return Character.isISOControl(character)
                || (character >= 0x2028 && character <= 0x202E)
                || (character >= 0x2066 && character <= 0x2069);
    }
}
