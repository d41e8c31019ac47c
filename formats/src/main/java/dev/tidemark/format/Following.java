package dev.tidemark.format;

import dev.tidemark.format.internal.value.TextCache;
import dev.tidemark.source.SourceReaderContext;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The followed files of one reader, which must not read the same records under two names. */
final class Following {
    final ReadSettings settings;
    final SourceReaderContext context;
    final TextCache[] caches;
    final Contents contents;
    final Directories directories = new Directories();
    final Handles handles = new Handles(directories);
    final NameIndex index = new NameIndex();

    Following(ReadSettings settings, SourceReaderContext context) {
        this.settings = settings;
        this.context = context;
        this.contents = new Contents(settings.file().charset());
        this.caches = RowDecoder.newCaches(settings);
    }

    FollowedRows add(Origin origin, Account account, Fields saved) throws IOException {
        FollowedRows rows = new FollowedRows(origin, this, account, saved);
        index.changed(rows);
        return rows;
    }

    /** Whether the file is still being read under a name that it had, or under a link. */
    boolean isBeingRead(FileStatus file) throws IOException {
        byte[] head = contents.head(file.path());
        for (FollowedRows name : index.candidates(file, head)) {
            if (name.isReading(file, head)) {
                return true;
            }
        }
        return false;
    }

    /** How far the file was read under names that it has had, or null if it is new. */
    @Nullable Bookmark bookmarkIn(FileStatus file) throws IOException {
        byte[] head = contents.head(file.path());
        Bookmark furthest = null;
        for (FollowedRows name : index.candidates(file, head)) {
            for (Bookmark left : name.leftBehind()) {
                if ((furthest == null || left.offset() > furthest.offset())
                        && left.fitsHead(head)
                        && contents.startsWith(file.path(), left)) {
                    furthest = left;
                }
            }
        }
        return furthest;
    }

    /** Whether any other file in the directory starts with what was read under the name. */
    boolean isContinuedBeside(Path name, @Nullable Bookmark read) throws IOException {
        for (Path neighbour : directories.neighboursOf(name)) {
            if (read != null && contents.startsWith(neighbour, read)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the file that has the name now, or a rotated one, starts with what was read. */
    boolean isContinuedUnder(Path name, @Nullable Bookmark read) throws IOException {
        if (read == null) {
            return false;
        }
        for (FileStatus rotated : directories.pastOf(name, Long.MIN_VALUE)) {
            if (contents.startsWith(rotated.path(), read)) {
                return true;
            }
        }
        return FileStatus.of(name) != null && contents.startsWith(name, read);
    }
}
