package dev.tidemark.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an input was understood, in words.
 *
 * @param unseen the wanted columns that no record has had
 * @param known columns that exist, if any is unseen
 */
record Form(
        @Nullable String header,
        @Nullable String format,
        @Nullable String timeFormat,
        @Nullable String numberFormat,
        List<String> unseen,
        List<String> known) {

    static final Form UNKNOWN = new Form(null, null, null, null, List.of(), List.of());

    Form withFormat(String words) {
        return new Form(header, words, timeFormat, numberFormat, unseen, known);
    }
}
