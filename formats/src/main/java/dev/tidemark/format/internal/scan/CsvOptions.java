package dev.tidemark.format.internal.scan;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about CSV input.
 *
 * @param separator null to detect it
 * @param names the columns of input without a header; if none, they go by position
 */
public record CsvOptions(@Nullable Character separator, boolean hasHeader, List<String> names)
        implements Serializable {}
