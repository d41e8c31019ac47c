package dev.tidemark.cli.window;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.cli.Local;
import dev.tidemark.cli.state.NamedTexts;
import dev.tidemark.function.MapFunction;
import java.util.Map;

/**
 * Counts the results, and keeps the {@link Books} in checkpoints. It has one subtask and comes
 * after all sources, so by the time it saves, each that has ended has said so.
 */
final class Bookkeeper implements MapFunction<Result, Result>, CheckpointedFunction {
    private static final long serialVersionUID = 1L;

    private final Local<Books> handle;

    private transient Books books;
    private transient NamedTexts settings;
    private transient NamedTexts reading;
    private transient NamedTexts counts;

    @SuppressWarnings("NullAway.Init") // The engine calls initializeState first.
    Bookkeeper(Local<Books> handle) {
        this.handle = handle;
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        books = handle.get();
        settings = new NamedTexts(context, "settings");
        reading = new NamedTexts(context, "reading");
        counts = new NamedTexts(context, "counts");
        if (context.isRestored()) {
            books.resume(settings.read(), reading.read());
            books.results.set(NamedTexts.number(counts.read(), "results"));
        }
    }

    @Override
    public Result map(Result result) {
        books.results.lazySet(books.results.get() + 1);
        return result;
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        settings.write(books.settings);
        reading.write(books.reading.save());
        counts.write(Map.of("results", Long.toString(books.results.get())));
    }
}
