package dev.tidemark.cli.profile.measure;

import dev.tidemark.engine.measure.SecondsWarning;
import dev.tidemark.format.Rejection;
import dev.tidemark.format.Row;
import org.jspecify.annotations.Nullable;

/** Looks for times in another unit than the one that they are read in. */
public final class Units {
    private final long nowMillis = System.currentTimeMillis();
    private long tooSmall;
    private @Nullable Row firstTooSmall;
    private long refused;
    private @Nullable Rejection firstRefused;

    Units() {}

    void add(Row row) {
        if (SecondsWarning.looksLikeSeconds(row.timestamp(), nowMillis) && tooSmall++ == 0) {
            firstTooSmall = row;
        }
    }

    /** Counts the record if it was rejected for its unit, and says whether it was. */
    public boolean explains(Rejection rejection) {
        if (!rejection.cause().contains("but earlier times were read as")) {
            return false;
        }
        if (refused++ == 0) {
            firstRefused = rejection;
        }
        return true;
    }

    /** How many times would be of our age if they were a thousand times as large. */
    public long tooSmall() {
        return tooSmall;
    }

    public @Nullable Row firstTooSmall() {
        return firstTooSmall;
    }

    /** How many records the reader refused, because their unit is not the one that it detected. */
    public long refused() {
        return refused;
    }

    public @Nullable Rejection firstRefused() {
        return firstRefused;
    }
}
