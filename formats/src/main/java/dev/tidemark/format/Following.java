package dev.tidemark.format;

import dev.tidemark.format.internal.value.TextCache;
import dev.tidemark.source.SourceReaderContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The followed files of one reader, which must not read the same records under two names. */
final class Following {
    final ReadSettings settings;
    final SourceReaderContext context;
    final TextCache[] caches;
    final Contents contents;

    private final List<FollowedRows> names = new ArrayList<>();

    Following(ReadSettings settings, SourceReaderContext context) {
        this.settings = settings;
        this.context = context;
        this.contents = new Contents(settings.file().charset());
        this.caches = RowDecoder.newCaches(settings);
    }

    FollowedRows add(Origin origin, Account account, Fields saved) throws IOException {
        FollowedRows rows = new FollowedRows(origin, this, account, saved);
        names.add(rows);
        return rows;
    }

    /** Whether the file is still being read under a name that it had, or under a link. */
    boolean isBeingRead(FileStatus file) throws IOException {
        byte[] head = contents.head(file.path());
        for (FollowedRows name : names) {
            if (name.isReading(file, head)) {
                return true;
            }
        }
        return false;
    }

    /** How far the file was read under names that it has had, or null if it is new. */
    @Nullable Bookmark bookmarkIn(Path file) throws IOException {
        byte[] head = contents.head(file);
        Bookmark furthest = null;
        for (FollowedRows name : names) {
            for (Bookmark left : name.leftBehind()) {
                if ((furthest == null || left.offset() > furthest.offset())
                        && left.fitsHead(head)
                        && contents.startsWith(file, left)) {
                    furthest = left;
                }
            }
        }
        return furthest;
    }
}
