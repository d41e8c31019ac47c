package dev.tidemark.format.internal.value;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reads numbers of seconds or finer units since 1970, in decimal arithmetic. */
final class EpochTimeParser implements TimeParser {

    /** How the unit became known. A guess is checked against every value. */
    enum Evidence {
        DECLARED,
        SIZE,
        SMALL_WHOLE_NUMBERS,
        SMALL_FRACTIONS
    }

    private static final int MAX_LONG_DIGITS = 19;

    /** September 2001 in seconds, and twelve days in milliseconds. */
    private static final long LEAP = 1_000_000_000L;

    private final EpochUnit unit;
    private final Evidence evidence;
    private final DecimalMark mark;
    private long largest = -1;

    EpochTimeParser(EpochUnit unit, Evidence evidence, DecimalMark mark) {
        this.mark = mark;
        this.unit = unit;
        this.evidence = evidence;
    }

    @Override
    public long parse(Cell cell) throws BadValue {
        byte[] bytes = cell.bytes;
        int index = cell.from;
        long whole = 0;
        for (; index < cell.to && bytes[index] >= '0' && bytes[index] <= '9'; index++) {
            whole = whole * 10 + (bytes[index] - '0');
        }
        int digits = index - cell.from;
        boolean hasFraction = index < cell.to;
        if (digits == 0
                || digits > MAX_LONG_DIGITS
                || whole < 0
                || (hasFraction && (bytes[index] != '.' || mark.isComma()))) {
            return parseAny(cell.stripped());
        }
        int thousandths = 0;
        int weight = 100;
        for (index++; index < cell.to; index++) {
            if (bytes[index] < '0' || bytes[index] > '9') {
                return parseAny(cell.stripped());
            }
            thousandths += (bytes[index] - '0') * weight;
            weight /= 10;
        }
        checkGuess(whole, hasFraction && bytes[cell.to - 1] != '.');
        long millis =
                switch (unit) {
                    case SECONDS -> Math.min(whole, MAX_MILLIS) * 1000 + thousandths;
                    case MILLIS -> whole;
                    case MICROS -> whole / 1000;
                    case NANOS -> whole / 1_000_000;
                };
        if (millis > MAX_MILLIS) {
            throw outOfRange();
        }
        return millis;
    }

    private long parseAny(String text) throws BadValue {
        BigDecimal number = mark.parse(text);
        if (number == null) {
            throw new BadValue(
                    "not a number of " + unit.word,
                    evidence == Evidence.DECLARED
                            ? "Correct the value, or give another format with --time-format."
                            : "Write all times of a file in one format.");
        }
        checkGuess(EpochUnit.magnitude(number), number.scale() > 0);
        BigDecimal millis = number.scaleByPowerOfTen(unit.exponent).setScale(0, RoundingMode.FLOOR);
        if (millis.compareTo(BigDecimal.valueOf(MIN_MILLIS)) < 0
                || millis.compareTo(BigDecimal.valueOf(MAX_MILLIS)) > 0) {
            throw outOfRange();
        }
        return millis.longValue();
    }

    private void checkGuess(long magnitude, boolean hasFraction) throws BadValue {
        if (evidence == Evidence.SMALL_WHOLE_NUMBERS) {
            if (hasFraction) {
                throw mixedUnits(EpochUnit.SECONDS);
            }
            // Milliseconds from the start of a recording grow to any size, but not in one leap. A
            // leap shows that the first time was a placeholder, such as -1.
            if (largest >= 0
                    && EpochUnit.isSmall(largest)
                    && magnitude >= LEAP
                    && EpochUnit.bySize(magnitude) != unit) {
                throw mixedUnits(EpochUnit.bySize(magnitude));
            }
            largest = Math.max(largest, magnitude);
        } else if (evidence != Evidence.DECLARED
                && !EpochUnit.isSmall(magnitude)
                && EpochUnit.bySize(magnitude) != unit) {
            throw mixedUnits(EpochUnit.bySize(magnitude));
        }
    }

    private BadValue mixedUnits(EpochUnit apparent) {
        return new BadValue(
                "looks like " + apparent.word + ", but earlier times were read as " + unit.word,
                "If all have one unit, name it: --time-format "
                        + unit.symbol
                        + " or --time-format "
                        + apparent.symbol
                        + ".");
    }

    private BadValue outOfRange() {
        return new BadValue(
                "as " + unit.word + " since 1970, this is not between the years 0 and 9999",
                "Correct the value, or name its unit with --time-format s, ms, us or ns.");
    }

    @Override
    public String describe() {
        return "epoch " + unit.word;
    }
}
