package dev.tidemark.cli.input;

import dev.tidemark.format.Origin;
import dev.tidemark.format.Row;
import dev.tidemark.format.RowSource;
import dev.tidemark.source.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a command reads.
 *
 * @param streams the files, pipes and connections, if there are any
 * @param topics the source of each topic, by a name that stays the same across restarts
 * @param directories those among the sources
 * @param endless the first source that does not end by itself, if any
 */
public record Inputs(
        @Nullable RowSource streams,
        Map<String, Source<Row, ?, ?>> topics,
        List<Path> directories,
        boolean follows,
        @Nullable String endless) {

    /** The files, pipes and connections that there were at the start. */
    public List<Origin> origins() {
        return streams == null ? List.of() : streams.files();
    }

    /** Whether the next record may take any time to come. */
    public boolean isLive() {
        for (Origin origin : origins()) {
            if (origin.isLive()) {
                return true;
            }
        }
        return endless != null;
    }

    /** Whether there is one partition for good, so that reading in a fixed order waits for none. */
    public boolean isOnePartition() {
        return topics.isEmpty() && origins().size() == 1 && (!follows || directories.isEmpty());
    }
}
