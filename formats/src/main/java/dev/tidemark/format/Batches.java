package dev.tidemark.format;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of one file, parsed on the caller's thread or ahead of it. */
interface Batches extends Closeable {

    /** The next batch, or null if it is not ready. */
    @Nullable Batch poll() throws IOException;

    /** Parses when asked. */
    record OnDemand(RowParser parser) implements Batches {
        @Override
        public @Nullable Batch poll() throws IOException {
            return parser.nextBatch();
        }

        @Override
        public void close() throws IOException {
            parser.close();
        }
    }
}
