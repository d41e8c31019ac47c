package dev.tidemark.format;

import dev.tidemark.format.internal.value.TimeGuess;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a decoder has learned from the records so far, and the liberties that it has taken.
 *
 * @param decimalMarks what is known of the decimal mark in each column of numbers
 * @param usualFields how many fields the first CSV record had, or 1 within a JSON array; else 0
 */
record DecoderState(
        @Nullable TimeGuess guess,
        String decimalMarks,
        int usualFields,
        long repeatedHeaders,
        long totalsRows,
        long wordsForNoNumber,
        long ambiguousTimes) {

    static final DecoderState INITIAL = new DecoderState(null, "", 0, 0, 0, 0, 0);

    /** What was learned. The liberties are counted by an {@link Account}. */
    static DecoderState readFrom(Fields fields) {
        String guess = fields.text("time");
        return new DecoderState(
                guess == null ? null : TimeGuess.valueOf(guess),
                Objects.requireNonNullElse(fields.text("marks"), ""),
                (int) fields.number("fields"),
                0,
                0,
                0,
                0);
    }

    Fields writeTo(Fields fields) {
        return fields.put("time", guess)
                .put("marks", decimalMarks.isEmpty() ? null : decimalMarks)
                .put("fields", usualFields);
    }

    long count(Note note) {
        return switch (note) {
            case REPEATED_HEADER -> repeatedHeaders;
            case TOTALS_ROW -> totalsRows;
            case NO_NUMBER -> wordsForNoNumber;
            case AMBIGUOUS_TIME -> ambiguousTimes;
            default -> 0;
        };
    }
}
