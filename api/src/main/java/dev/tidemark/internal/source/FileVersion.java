package dev.tidemark.internal.source;

import dev.tidemark.file.FileStatus;
import java.io.File;
import java.io.IOException;

/**
 * A file as it was when its reading began.
 *
 * @param length tells apart two writes within the resolution of the file system's clock
 * @param fingerprint a {@link FileFingerprint}, or {@code -} if none was taken
 */
record FileVersion(File file, long modifiedMillis, long length, String fingerprint) {

    private static final String NO_FINGERPRINT = "-";

    static FileVersion of(FileStatus status) throws IOException {
        return new FileVersion(
                LocalFiles.toFile(status.getPath()),
                status.getModificationTime(),
                status.getLen(),
                NO_FINGERPRINT);
    }

    static FileVersion parse(String text) {
        String[] parts = text.split(" ", 4);
        return new FileVersion(
                new File(parts[3]), Long.parseLong(parts[0]), Long.parseLong(parts[1]), parts[2]);
    }

    String text() {
        return modifiedMillis + " " + length + " " + fingerprint + " " + file;
    }

    boolean looksLike(FileVersion other) {
        return modifiedMillis == other.modifiedMillis && length == other.length;
    }

    FileVersion withFingerprint() throws IOException {
        return new FileVersion(
                file, modifiedMillis, length, FileFingerprint.of(file.toPath(), length));
    }

    void requireNotReplaced() throws IOException {
        if (!fingerprint.equals(NO_FINGERPRINT)) {
            FileFingerprint.requireUnchanged(file.toPath(), fingerprint);
        }
    }
}
