package dev.tidemark.format.internal.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column of one file, and the words that stand for none. */
public final class NumberColumn {
    private static final List<String> USUAL_WORDS =
            List.of(
                    "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "-nan", "null", "(null)", "none",
                    "nil", "\\n", "-", "--", "\u2013", "\u2014");

    private final DecimalMark mark;
    private final Set<String> missingWords = new HashSet<>();

    /** Those of the words that are numbers, such as -999. */
    private final List<BigDecimal> missingNumbers = new ArrayList<>();

    private final boolean packsAtOnce;
    private @Nullable BigDecimal wide;
    private long missing;

    /**
     * @param words what stands for a missing number, or null for the usual words
     */
    public NumberColumn(DecimalMark mark, @Nullable List<String> words) {
        this.mark = mark;
        for (String word : words == null ? USUAL_WORDS : words) {
            missingWords.add(word.strip().toLowerCase(Locale.ROOT));
            BigDecimal number = words == null ? null : Numerals.parseEither(word.strip());
            if (number != null) {
                missingNumbers.add(number);
            }
        }
        this.packsAtOnce = missingNumbers.isEmpty();
    }

    /** The number in its packed form. If that is {@link Decimals#WIDE}, {@link #wide} has it. */
    public long read(Cell cell) throws BadValue {
        long packed = packsAtOnce ? mark.pack(cell) : Decimals.WIDE;
        return packed != Decimals.WIDE ? packed : readUnusual(cell);
    }

    private long readUnusual(Cell cell) throws BadValue {
        if (packsAtOnce && mark.isJsonNumber()) {
            long packed = Decimals.pack(cell, '.');
            if (packed != Decimals.WIDE) {
                return packed;
            }
        }
        String text = cell.stripped();
        if (text.isEmpty()) {
            return Decimals.EMPTY;
        }
        if (missingWords.contains(text.toLowerCase(Locale.ROOT))) {
            missing++;
            return Decimals.EMPTY;
        }
        BigDecimal number = mark.parse(text);
        if (number == null) {
            throw new BadValue(
                    "not a number", "Write a number like -1234.5, or leave the cell empty.");
        }
        for (BigDecimal sentinel : missingNumbers) {
            if (sentinel.compareTo(number) == 0) {
                missing++;
                return Decimals.EMPTY;
            }
        }
        wide = number;
        return Decimals.pack(number);
    }

    /** The last number that could not be packed. */
    public @Nullable BigDecimal wide() {
        return wide;
    }

    /** How many cells held a word for a missing number. */
    public long missing() {
        return missing;
    }
}
