import org.jspecify.annotations.NullMarked;

/** Runs jobs in this JVM. Jobs reach it through the environment, so it exports nothing to them. */
@NullMarked
module dev.tidemark.engine {
    requires transitive dev.tidemark.api;

    exports dev.tidemark.engine to
            dev.tidemark.testkit;
    exports dev.tidemark.engine.checkpoint to
            dev.tidemark.testkit;
    exports dev.tidemark.engine.flow to
            dev.tidemark.testkit;
    exports dev.tidemark.engine.job to
            dev.tidemark.testkit;
    exports dev.tidemark.engine.schedule to
            dev.tidemark.testkit;

    provides dev.tidemark.plan.Runner with
            dev.tidemark.engine.EmbeddedRunner;
}
