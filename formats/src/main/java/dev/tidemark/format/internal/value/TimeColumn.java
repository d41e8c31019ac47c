package dev.tidemark.format.internal.value;

import dev.tidemark.format.internal.value.EpochTimeParser.Evidence;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file, in the format that was declared or that its first time shows. */
public final class TimeColumn {
    private final LocalTimes localTimes;
    private final @Nullable TimeGuess suggestion;
    private final Supplier<List<String>> following;
    private @Nullable TimeGuess guess;
    private @Nullable TimeParser parser;

    /**
     * @param format a unit, "iso", a pattern, or null to detect it
     * @param suggestion what was detected in a sibling file, which holds here too if it fits
     * @param following gives the times after the current one, as far as they are at hand
     * @throws IllegalArgumentException if the format is none
     */
    public TimeColumn(
            @Nullable String format,
            ZoneId zone,
            @Nullable TimeGuess suggestion,
            Supplier<List<String>> following) {
        this.localTimes = new LocalTimes(zone);
        this.suggestion = suggestion;
        this.following = following;
        this.parser = format == null ? null : declared(format, localTimes);
    }

    /** Throws {@link IllegalArgumentException} unless this is a unit, "iso" or a pattern. */
    public static void checkFormat(String format) {
        declared(format, new LocalTimes(ZoneOffset.UTC));
    }

    private static TimeParser declared(String format, LocalTimes localTimes) {
        if (format.toLowerCase(Locale.ROOT).equals("iso")) {
            return new IsoTimeParser(localTimes);
        }
        for (EpochUnit unit : EpochUnit.values()) {
            if (format.equals(unit.symbol)) {
                return new EpochTimeParser(unit, Evidence.DECLARED);
            }
        }
        try {
            return new PatternTimeParser(format, localTimes);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "'"
                            + format
                            + "' is not a time format: "
                            + e.getMessage()
                            + ". Use s, ms, us, ns, iso or a pattern such as 'dd/MM/yyyy"
                            + " HH:mm:ss'.",
                    e);
        }
    }

    public long read(Cell cell) throws BadValue {
        if (cell.isEmpty()) {
            throw new BadValue("the time is missing", "Give every record a time.");
        }
        return parser != null ? parser.parse(cell) : detect(cell);
    }

    private long detect(Cell cell) throws BadValue {
        String text = cell.toString().strip();
        BigDecimal number = TimeGuess.numberIn(text);
        if (number != null && number.signum() == 0) {
            // Zero is the same time in every unit, so it says nothing about the rest.
            return 0;
        }
        TimeGuess candidate =
                suggestion != null && suggestion.canRead(cell)
                        ? suggestion
                        : TimeGuess.of(text, following);
        TimeParser candidateParser = candidate.parser(localTimes);
        long millis = candidateParser.parse(cell);
        guess = candidate;
        parser = candidateParser;
        return millis;
    }

    /** Goes on with what an earlier run detected, unless a format is declared. */
    public void restore(TimeGuess earlier) {
        if (parser == null) {
            guess = earlier;
            parser = earlier.parser(localTimes);
        }
    }

    /** What was detected, or null if the format was declared or no time has shown it yet. */
    public @Nullable TimeGuess guess() {
        return guess;
    }

    /** The format in words, or null while it is unknown. */
    public @Nullable String describe() {
        if (parser == null) {
            return null;
        }
        return localTimes.used()
                ? parser.describe() + " in " + localTimes.zoneName()
                : parser.describe();
    }

    /** How many local times the zone's clocks skipped or repeated. */
    public long ambiguousLocalTimes() {
        return localTimes.ambiguous();
    }
}
