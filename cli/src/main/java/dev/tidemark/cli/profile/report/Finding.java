package dev.tidemark.cli.profile.report;

import dev.tidemark.format.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Something in the input that deserves a look.
 *
 * @param kind its name in JSON
 * @param origin with {@code line}, the record that shows it, if one does
 */
record Finding(String kind, String message, @Nullable Origin origin, long line) {}
