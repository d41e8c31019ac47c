import org.jspecify.annotations.NullMarked;

/** Event time with no engine: watermark strategies, generators, clocks and metrics. */
@NullMarked
module dev.tidemark.time {
    requires static transitive org.jspecify;

    exports dev.tidemark.metrics;
    exports dev.tidemark.time;
    exports dev.tidemark.internal.metrics to
            dev.tidemark.engine;
    exports dev.tidemark.time.merge to
            dev.tidemark.engine,
            dev.tidemark.testkit;
}
