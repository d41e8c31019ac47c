import org.jspecify.annotations.NullMarked;

/** What a job is written against. It describes jobs, and a runner such as the engine runs them. */
@NullMarked
module dev.tidemark.api {
    requires transitive dev.tidemark.time;
    requires static transitive org.jspecify;
    requires transitive java.sql;
    requires jdk.unsupported; // for Objenesis, which has no descriptor to say so
    requires org.objenesis;
    requires org.slf4j;

    exports dev.tidemark.accumulator;
    exports dev.tidemark.annotation;
    exports dev.tidemark.async;
    exports dev.tidemark.checkpoint;
    exports dev.tidemark.checkpoint.legacy;
    exports dev.tidemark.config;
    exports dev.tidemark.file;
    exports dev.tidemark.file.sink;
    exports dev.tidemark.function;
    exports dev.tidemark.job;
    exports dev.tidemark.serialization;
    exports dev.tidemark.sink;
    exports dev.tidemark.sink.legacy;
    exports dev.tidemark.source;
    exports dev.tidemark.source.legacy;
    exports dev.tidemark.state;
    exports dev.tidemark.status;
    exports dev.tidemark.stream;
    exports dev.tidemark.time.legacy;
    exports dev.tidemark.tuple;
    exports dev.tidemark.type;
    exports dev.tidemark.util;
    exports dev.tidemark.window;
    exports dev.tidemark.internal to
            dev.tidemark.dashboard,
            dev.tidemark.engine,
            dev.tidemark.format,
            dev.tidemark.kafka,
            dev.tidemark.testkit;
    exports dev.tidemark.internal.copy to
            dev.tidemark.engine,
            dev.tidemark.testkit;
    exports dev.tidemark.internal.reflect to
            dev.tidemark.engine;
    exports dev.tidemark.internal.source to
            dev.tidemark.engine,
            dev.tidemark.format,
            dev.tidemark.testkit;
    exports dev.tidemark.internal.status to
            dev.tidemark.dashboard,
            dev.tidemark.engine;
    exports dev.tidemark.internal.type to
            dev.tidemark.kafka,
            dev.tidemark.engine;
    exports dev.tidemark.plan to
            dev.tidemark.engine,
            dev.tidemark.testkit;

    uses dev.tidemark.plan.Runner;
    uses org.slf4j.spi.SLF4JServiceProvider;
}
