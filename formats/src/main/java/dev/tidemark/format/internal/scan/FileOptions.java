package dev.tidemark.format.internal.scan;

import java.io.Serializable;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how input was saved. Null means "detect it".
 *
 * @param encoding the name of a charset
 * @param skipLines how many lines stand above the header or the first record
 * @param totalsRow whether CSV ends with a row of totals
 * @param exactNames whether a column must be spelled as it was asked for
 */
public record FileOptions(
        @Nullable String encoding,
        @Nullable Integer skipLines,
        @Nullable Boolean totalsRow,
        boolean exactNames)
        implements Serializable {

    public @Nullable Charset charset() {
        return encoding == null ? null : Charset.forName(encoding);
    }
}
