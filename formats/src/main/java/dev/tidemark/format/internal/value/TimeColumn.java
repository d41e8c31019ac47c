package dev.tidemark.format.internal.value;

import dev.tidemark.format.DateOrder;
import dev.tidemark.format.internal.value.EpochTimeParser.Evidence;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file, in the format that was declared or that its first time shows. */
public final class TimeColumn {
    private static final String ISO = "iso";

    private final LocalTimes localTimes;
    private final @Nullable DateOrder declaredOrder;
    private final @Nullable TimeGuess suggestion;
    private final Context context;
    private final DecimalMark mark;
    private @Nullable TimeGuess guess;
    private @Nullable TimeParser parser;
    private @Nullable Boolean datesFollow;

    /**
     * @param format one that passed {@link #checkFormat}, or null to detect it
     * @param order null to detect it
     * @param suggestion what was detected in a sibling file, which holds here too if it fits
     * @param mark that of times which are numbers
     */
    public TimeColumn(
            @Nullable String format,
            @Nullable DateOrder order,
            LocalTimes localTimes,
            @Nullable TimeGuess suggestion,
            Context context,
            DecimalMark mark) {
        this.localTimes = localTimes;
        this.declaredOrder = order;
        this.suggestion = suggestion;
        this.context = context;
        this.mark = mark;
        this.parser = format == null ? null : declared(format);
    }

    /** Throws {@link IllegalArgumentException} unless this is a format's name or a pattern. */
    public static void checkFormat(String format) {
        if (format.equalsIgnoreCase(ISO)
                || format.equalsIgnoreCase(SpreadsheetTimeParser.NAME)
                || EpochUnit.named(format) != null) {
            return;
        }
        try {
            new PatternTimeParser(format, new LocalTimes(ZoneOffset.UTC));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "'"
                            + format
                            + "' is not a time format: "
                            + e.getMessage()
                            + ". Use s, ms, us, ns, iso, excel or a pattern such as 'dd/MM/yyyy"
                            + " HH:mm:ss'.",
                    e);
        }
    }

    private TimeParser declared(String format) {
        if (format.equalsIgnoreCase(ISO)) {
            return new IsoTimeParser(localTimes);
        }
        if (format.equalsIgnoreCase(SpreadsheetTimeParser.NAME)) {
            return new SpreadsheetTimeParser(localTimes, mark);
        }
        EpochUnit unit = EpochUnit.named(format);
        return unit != null
                ? new EpochTimeParser(unit, Evidence.DECLARED, mark)
                : new PatternTimeParser(format, localTimes);
    }

    private TimeParser detected(TimeGuess format) {
        return switch (format) {
            case ISO -> new IsoTimeParser(localTimes);
            case DATE_DIGITS -> new PatternTimeParser("yyyyMMdd", localTimes);
            case DATE_MINUTE_DIGITS -> new PatternTimeParser("yyyyMMddHHmm", localTimes);
            case DATE_MILLI_DIGITS -> new PatternTimeParser("yyyyMMddHHmmssSSS", localTimes);
            case DATE_TIME_DIGITS -> new PatternTimeParser("yyyyMMddHHmmss", localTimes);
            case SMALL_MILLIS -> epoch(EpochUnit.MILLIS, Evidence.SMALL_WHOLE_NUMBERS);
            case SMALL_SECONDS -> epoch(EpochUnit.SECONDS, Evidence.SMALL_FRACTIONS);
            case SECONDS -> epoch(EpochUnit.SECONDS, Evidence.SIZE);
            case MILLIS -> epoch(EpochUnit.MILLIS, Evidence.SIZE);
            case MICROS -> epoch(EpochUnit.MICROS, Evidence.SIZE);
            case NANOS -> epoch(EpochUnit.NANOS, Evidence.SIZE);
            case CALENDAR, DAY_FIRST, MONTH_FIRST ->
                    new WrittenTimeParser(
                            localTimes,
                            context,
                            declaredOrder != null ? declaredOrder : format.order(),
                            declaredOrder != null,
                            suggestion == null ? null : suggestion.order());
        };
    }

    private TimeParser epoch(EpochUnit unit, Evidence evidence) {
        return new EpochTimeParser(unit, evidence, mark);
    }

    public long read(Cell cell) throws BadValue {
        if (cell.isEmpty()) {
            throw new BadValue("the time is missing", "Give every record a time.");
        }
        return parser != null ? parser.parse(cell) : detect(cell.stripped());
    }

    private long detect(String text) throws BadValue {
        // A look at other values may move the cursor's own cell.
        Cell cell = Cell.of(text);
        BigDecimal number = mark.parse(text);
        if (number != null && number.signum() == 0) {
            return zero();
        }
        TimeGuess candidate;
        if (number == null) {
            candidate = TimeGuess.ofText(text);
        } else if (suggestion != null && suggestion.mayHoldFor(text) && canRead(suggestion, cell)) {
            candidate = suggestion;
        } else {
            candidate = TimeGuess.ofNumber(text, number, context);
        }
        TimeParser candidateParser = detected(candidate);
        long millis = candidateParser.parse(cell);
        guess = candidate;
        parser = candidateParser;
        return millis;
    }

    /** Zero is the same time in every unit, so it says nothing about the rest. */
    private long zero() throws BadValue {
        if (datesFollow == null) {
            datesFollow = TimeGuess.startWithDate(context.following());
        }
        if (datesFollow) {
            throw new BadValue(
                    "not a date, as the times below it are", "Give every record a time.");
        }
        return 0;
    }

    private boolean canRead(TimeGuess format, Cell cell) {
        try {
            detected(format).parse(cell);
            return true;
        } catch (BadValue e) {
            return false;
        }
    }

    /** Goes on with what an earlier run detected, unless a format is declared. */
    public void restore(TimeGuess earlier) {
        if (parser == null) {
            guess = earlier;
            parser = detected(earlier);
        }
    }

    /** What was detected, or null if the format was declared or no time has shown it yet. */
    public @Nullable TimeGuess guess() {
        return parser instanceof WrittenTimeParser written ? written.guess() : guess;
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
}
