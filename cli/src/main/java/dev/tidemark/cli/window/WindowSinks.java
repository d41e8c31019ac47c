package dev.tidemark.cli.window;

import dev.tidemark.format.Row;
import dev.tidemark.sink.Sink;
import org.jspecify.annotations.Nullable;

/** Where the streams of the job end. Each runs at parallelism 1. */
record WindowSinks(
        Sink<Result> results,
        boolean toTopic,
        @Nullable Sink<Row> late,
        @Nullable Sink<Row> rejects) {}
