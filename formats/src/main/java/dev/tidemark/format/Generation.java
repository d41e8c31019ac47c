package dev.tidemark.format;

import dev.tidemark.format.internal.scan.TailBytes;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** One of the files that have had a followed name. It is held open, so a rename does not matter. */
final class Generation implements Closeable {
    final FileStatus file;
    final TailBytes bytes;
    final RowParser parser;
    final Pass pass;
    final @Nullable Bookmark start;

    private Generation(
            FileStatus file,
            TailBytes bytes,
            RowParser parser,
            Trail trail,
            @Nullable Bookmark start) {
        this.file = file;
        this.bytes = bytes;
        this.parser = parser;
        this.pass = new Pass(new Batches.OnDemand(parser), trail, start);
        this.start = start;
    }

    /** Returns null if the path now means another file, or one without that start. */
    static @Nullable Generation open(
            FileStatus file, Origin origin, Following following, @Nullable Bookmark start)
            throws IOException {
        TailBytes bytes;
        try {
            bytes = new TailBytes(file.path());
        } catch (NoSuchFileException e) {
            return null;
        }
        if (!file.isSameFile(FileStatus.of(file.path()))) {
            bytes.close();
            return null;
        }
        if (bytes.isGzip()) {
            bytes.seal();
        }
        Trail trail = new Trail();
        ByteSource source =
                () -> {
                    bytes.rewind();
                    return bytes;
                };
        RowParser parser =
                new RowParser(origin, following.settings, following.caches, source, trail, start);
        if (start != null && !parser.findStart()) {
            parser.close();
            return null;
        }
        return new Generation(file, bytes, parser, trail, start);
    }

    @Override
    public void close() throws IOException {
        try (bytes) {
            pass.close();
        }
    }
}
