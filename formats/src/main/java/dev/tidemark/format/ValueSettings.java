package dev.tidemark.format;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How times and numbers are written. Null means "detect it".
 *
 * @param missing the words for a number that is not there, or null for the usual ones
 */
record ValueSettings(
        @Nullable String timeFormat,
        ZoneId zone,
        @Nullable DateOrder dateOrder,
        @Nullable Character decimalMark,
        @Nullable List<String> missing,
        Siblings siblings)
        implements Serializable {}
