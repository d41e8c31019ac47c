package dev.tidemark.format;

import java.nio.file.Path;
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
}
