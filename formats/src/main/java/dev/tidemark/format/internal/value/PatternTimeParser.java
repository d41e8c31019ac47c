package dev.tidemark.format.internal.value;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;

/** Reads times by a {@link DateTimeFormatter} pattern, with English names, and strictly. */
final class PatternTimeParser implements TimeParser {
    private static final ZonedDateTime EXAMPLE =
            ZonedDateTime.of(2024, 1, 31, 13, 45, 30, 0, ZoneOffset.UTC);

    private final String pattern;
    private final DateTimeFormatter formatter;
    private final LocalTimes localTimes;

    /**
     * @throws IllegalArgumentException if the pattern is malformed or does not fix a time
     */
    PatternTimeParser(String pattern, LocalTimes localTimes) {
        this.pattern = pattern;
        this.localTimes = localTimes;
        // Strict parsing refuses 31 February, but wants an era with "yyyy".
        this.formatter =
                new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .appendPattern(pattern)
                        .parseDefaulting(ChronoField.ERA, 1)
                        .toFormatter(Locale.US)
                        .withResolverStyle(ResolverStyle.STRICT);
        try {
            CalendarTimes.toMillis(
                    formatter.parse(formatter.format(EXAMPLE)), new LocalTimes(ZoneOffset.UTC));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    @Override
    public long parse(Cell cell) throws BadValue {
        try {
            return CalendarTimes.toMillis(formatter.parse(cell.stripped()), localTimes);
        } catch (DateTimeException e) {
            throw new BadValue(
                    "not a time of the form " + pattern,
                    "Write it like "
                            + formatter.format(EXAMPLE)
                            + ", or give another format with --time-format.");
        }
    }

    @Override
    public String describe() {
        return pattern;
    }
}
