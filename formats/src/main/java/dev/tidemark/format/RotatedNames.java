package dev.tidemark.format;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows the names that rotation gives to the earlier contents of {@code app.log}: {@code
 * app.log.1}, {@code app.log-20240131}, {@code app.log.old}, and each of them with {@code .gz}.
 */
final class RotatedNames {
    private static final Pattern ROTATED =
            Pattern.compile("(.+?)[._-](?:[0-9][0-9._T:-]*|old|bak)(?:\\.gz)?");

    private RotatedNames() {}

    /** The file whose earlier contents would have this name, if any would. */
    static @Nullable Path liveFileOf(Path path) {
        Matcher name = ROTATED.matcher(String.valueOf(path.getFileName()));
        if (!name.matches()) {
            return null;
        }
        // Without an extension, "sensor-2" is more likely a neighbour of "sensor" than its past.
        boolean hasExtension = name.group(1).indexOf('.') > 0;
        return hasExtension || name.group().charAt(name.end(1)) == '.'
                ? path.resolveSibling(name.group(1))
                : null;
    }

    static boolean isRotated(Path candidate, Path followed) {
        return followed.equals(liveFileOf(candidate));
    }

    /** All regular files in the same directory. */
    static List<Path> neighboursOf(Path file) throws IOException {
        List<Path> neighbours = new ArrayList<>();
        Path parent = file.getParent();
        try (DirectoryStream<Path> directory =
                Files.newDirectoryStream(parent == null ? Path.of("") : parent)) {
            for (Path entry : directory) {
                if (!entry.equals(file) && Files.isRegularFile(entry) && Files.isReadable(entry)) {
                    neighbours.add(entry);
                }
            }
        } catch (NoSuchFileException e) {
            return List.of();
        }
        return neighbours;
    }
}
