package dev.tidemark.format;

import dev.tidemark.format.internal.scan.TailBytes;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One of the files that have had a followed name. It is read on under any name that it gets. */
final class Generation implements Closeable {
    final FileStatus file;
    final TailBytes bytes;
    final RowParser parser;
    final Pass pass;
    final @Nullable Bookmark start;

    private final Handles.Lease lease;

    private Generation(
            FileStatus file,
            Handles.Lease lease,
            RowParser parser,
            Trail trail,
            @Nullable Bookmark start) {
        this.file = file;
        this.lease = lease;
        this.bytes = lease.bytes;
        this.parser = parser;
        this.pass = new Pass(new Batches.OnDemand(parser), trail, start);
        this.start = start;
    }

    /** Returns null if the path now means another file, or one without that start. */
    static @Nullable Generation open(
            FileStatus file, Origin origin, Following following, @Nullable Bookmark start)
            throws IOException {
        Handles.Lease lease = following.handles.open(file);
        if (lease == null) {
            return null;
        }
        TailBytes bytes = lease.bytes;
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
            try (lease) {
                parser.close();
            }
            return null;
        }
        return new Generation(file, lease, parser, trail, start);
    }

    boolean is(FileStatus other) throws IOException {
        return lease.isFor(other);
    }

    @Override
    public void close() throws IOException {
        try (lease) {
            pass.close();
        }
    }
}
