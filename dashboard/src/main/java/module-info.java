import org.jspecify.annotations.NullMarked;

/** Web pages that show event time, and the export of metrics. */
@NullMarked
@SuppressWarnings("requires-transitive-automatic") // Micrometer has no descriptor.
module dev.tidemark.dashboard {
    requires transitive dev.tidemark.api;
    requires transitive micrometer.core;
    requires jdk.httpserver;
    requires micrometer.registry.prometheus;

    exports dev.tidemark.dashboard;
}
