package dev.tidemark.format;

import dev.tidemark.format.internal.scan.StoredBytes;
import dev.tidemark.format.internal.scan.TailBytes;
import dev.tidemark.format.internal.scan.UnreadableInput;
import dev.tidemark.format.internal.scan.Utf8Text;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Recognises a file by what it holds, whatever it is called and whether or not it is gzipped. */
final class Contents {
    private static final int BUFFER_BYTES = 8 << 10;

    private final @Nullable Charset encoding;

    Contents(@Nullable Charset encoding) {
        this.encoding = encoding;
    }

    /** The text as the parser sees it, which is what bookmarks count. */
    private InputStream open(Path path) throws IOException {
        StoredBytes stored = openStored(path);
        try {
            return Utf8Text.of(stored, encoding);
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    private static StoredBytes openStored(Path path) throws IOException {
        TailBytes file = new TailBytes(path);
        try {
            file.seal();
            return new StoredBytes(file, BUFFER_BYTES);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** The first bytes: none of a file that is gone, or whose gzip data is not whole yet. */
    byte[] head(Path path) throws IOException {
        try (InputStream content = open(path)) {
            return content.readNBytes(Bookmark.HEAD_BYTES);
        } catch (NoSuchFileException | UnreadableInput | TailBytes.Truncated e) {
            return new byte[0];
        }
    }

    boolean startsWith(Origin file, Bookmark bookmark) throws IOException {
        return startsWith(Path.of(file.address), bookmark);
    }

    boolean startsWith(Path path, Bookmark bookmark) throws IOException {
        if (!bookmark.fitsHead(head(path))) {
            return false;
        }
        try (InputStream content = open(path)) {
            return bookmark.isStartOf(content);
        } catch (NoSuchFileException | UnreadableInput | TailBytes.Truncated e) {
            return false;
        }
    }

    /** Whether a file that must start with what was read now has more than blank lines after it. */
    boolean hasGrown(Origin file, Bookmark end) throws IOException {
        try (InputStream content = open(Path.of(file.address))) {
            if (!end.isStartOf(content)) {
                throw changed(file);
            }
            int next = content.read();
            while (next >= 0 && next <= ' ') {
                next = content.read();
            }
            return next >= 0;
        } catch (UnreadableInput e) {
            throw changed(file);
        }
    }

    /** Whether it is gzip data that is cut short, as while it is being written. */
    static boolean isUnfinishedGzip(Path path) throws IOException {
        try (StoredBytes content = openStored(path)) {
            if (content.isCompressed()) {
                content.transferTo(OutputStream.nullOutputStream());
            }
            return false;
        } catch (UnreadableInput e) {
            return e.getCause() instanceof EOFException;
        }
    }

    static InputException changed(Origin file) {
        return InputException.ofChangedFile(
                file.name()
                        + ": the file was replaced or changed in the part that was read before the"
                        + " checkpoint.\nPut the earlier file back, or start afresh with an empty"
                        + " checkpoint directory.");
    }
}
