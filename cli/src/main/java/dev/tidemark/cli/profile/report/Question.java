package dev.tidemark.cli.profile.report;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked, as far as the report repeats it.
 *
 * @param windows the window options as they would be typed, or null if there are none
 * @param unit the unit that times were read in without being checked, or null
 * @param completeness the share of records to keep on time, or null to choose one
 * @param bounds further bounds for the table, in milliseconds
 */
public record Question(
        ZoneId zone,
        @Nullable String windows,
        @Nullable String partition,
        long forgetAfterMillis,
        @Nullable String unit,
        @Nullable Double completeness,
        List<Long> bounds) {}
