import org.jspecify.annotations.NullMarked;

/** Web pages that show event time. */
@NullMarked
module dev.tidemark.dashboard {
    requires transitive dev.tidemark.api;
}
