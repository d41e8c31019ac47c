import org.jspecify.annotations.NullMarked;

/** CSV, JSON Lines, and times, durations and numbers as people write them. */
@NullMarked
module dev.tidemark.format {
    requires transitive dev.tidemark.api;
    requires com.fasterxml.jackson.core;

    exports dev.tidemark.format;

    // Checkpoints hold rows and sums by their fields.
    opens dev.tidemark.format to
            dev.tidemark.api;
}
