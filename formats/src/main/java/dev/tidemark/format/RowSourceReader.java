package dev.tidemark.format;

import dev.tidemark.format.internal.value.TextCache;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Reads one subtask's partitions. Complete files share a parsing thread, and each pipe or
 * connection has one of its own. Followed files need none.
 */
final class RowSourceReader implements SourceReader<Row, Origin> {
    /** With more files, batches get too small to be worth a change of thread. */
    private static final int MAX_FILES_READ_AHEAD = 256;

    private final ReadSettings settings;
    private final SourceReaderContext context;
    private final TextCache[] fileCaches;
    private final List<ExecutorService> threads = new ArrayList<>();
    private @Nullable ExecutorService fileThread;
    private @Nullable Following following;

    RowSourceReader(ReadSettings settings, SourceReaderContext context) {
        this.settings = settings;
        this.context = context;
        this.fileCaches = RowDecoder.newCaches(settings);
    }

    @Override
    public PartitionReader<Row> open(Origin origin) throws IOException {
        return open(origin, new Fields());
    }

    @Override
    public PartitionReader<Row> resume(Origin origin, String position) throws IOException {
        return open(origin, Fields.parse(position));
    }

    private PartitionReader<Row> open(Origin origin, Fields saved) throws IOException {
        Account account = new Account(origin, settings, saved);
        if (origin.kind == Origin.Kind.FOLLOWED_FILE) {
            if (following == null) {
                following = new Following(settings, context);
            }
            return following.add(origin, account, saved);
        }
        Bookmark start = origin.isLive() ? null : Bookmark.readFrom(saved);
        if (start != null
                && settings.rereadChanged()
                && !new Contents(settings.file().charset()).startsWith(origin, start)) {
            account.count(Note.TRUNCATION);
            start = null;
        }
        boolean marks = !origin.isLive() && (start != null || context.isCheckpointing());
        Trail trail = marks ? new Trail() : null;
        TextCache[] caches = origin.isLive() ? RowDecoder.newCaches(settings) : fileCaches;
        RowParser parser =
                new RowParser(origin, settings, caches, new Opener(origin), trail, start);
        return new FileRows(
                origin,
                settings,
                new Pass(batchesOf(origin, parser), trail, start),
                account,
                saved.number("skip"));
    }

    private Batches batchesOf(Origin origin, RowParser parser) {
        if (origin.isLive()) {
            return new ReadAhead(parser, newThread(origin.name()), context::wakeUp);
        }
        if (origin.listed.siblings() > MAX_FILES_READ_AHEAD) {
            return new Batches.OnDemand(parser);
        }
        if (fileThread == null) {
            fileThread = newThread("files " + context.getIndexOfSubtask());
        }
        return new ReadAhead(parser, fileThread, context::wakeUp);
    }

    private ExecutorService newThread(String name) {
        ExecutorService executor =
                Executors.newSingleThreadExecutor(
                        task -> {
                            Thread thread = new Thread(task, "tidemark parser of " + name);
                            // A read from a silent pipe cannot be interrupted.
                            thread.setDaemon(true);
                            return thread;
                        });
        threads.add(executor);
        return executor;
    }

    @Override
    public void close() {
        for (ExecutorService thread : threads) {
            thread.shutdown();
        }
    }
}
