package dev.tidemark.internal;

import org.jspecify.annotations.Nullable;

/** Reads the locations of checkpoints and savepoints, which people write as paths or as URIs. */
public final class Locations {

    private static final String FILE = "file:";
    private static final String LOCALHOST = "localhost/";

    private Locations() {}

    /**
     * Turns a {@code file:} URI into a path, and leaves paths and other URIs as they are. As in
     * every path of a job, nothing is percent-decoded.
     *
     * @param what names the location in a message, as in "checkpoint directory"
     */
    public static String normalized(String location, String what) {
        String path =
                location.regionMatches(true, 0, FILE, 0, FILE.length())
                        ? pathOf(location, what)
                        : location;
        if (path.isBlank()) {
            throw new IllegalArgumentException("The " + what + " is empty. Give a path.");
        }
        return path;
    }

    /**
     * The local path that a location names.
     *
     * @throws UnsupportedOperationException if it is on another file system
     */
    public static String local(String location, String what) {
        String path = normalized(location, what);
        String scheme = schemeOf(path);
        if (scheme != null) {
            // The rest of such a URI may hold a password.
            throw new UnsupportedOperationException(
                    "The "
                            + what
                            + " is on "
                            + scheme
                            + "://, which the embedded engine cannot reach. Give a local path or a"
                            + " file:// URI; a mounted network disk will do.");
        }
        return path;
    }

    private static String pathOf(String fileUri, String what) {
        String path = fileUri.substring(FILE.length()).replace('\\', '/');
        if (path.startsWith("//")) {
            path = path.substring(2);
            if (path.startsWith(LOCALHOST)) {
                path = path.substring(LOCALHOST.length() - 1);
            } else if (namesAHost(path)) {
                throw new IllegalArgumentException(
                        "The "
                                + what
                                + " "
                                + fileUri
                                + " starts with the name of a host. A local path has three"
                                + " slashes, as in file:///"
                                + path
                                + ".");
            }
        }
        while (path.startsWith("//")) {
            path = path.substring(1);
        }
        return path.startsWith("/") && isDriveAt(path, 1) ? path.substring(1) : path;
    }

    private static boolean namesAHost(String afterTwoSlashes) {
        return !afterTwoSlashes.isEmpty()
                && !afterTwoSlashes.startsWith("/")
                && !afterTwoSlashes.startsWith("./")
                && !afterTwoSlashes.startsWith("../")
                && !isDriveAt(afterTwoSlashes, 0);
    }

    private static boolean isDriveAt(String path, int at) {
        return path.startsWith(":/", at + 1) && Character.isLetter(path.charAt(at));
    }

    /** A scheme is followed by ":/", and is longer than the one letter of a drive. */
    private static @Nullable String schemeOf(String location) {
        int colon = location.indexOf(':');
        return colon > 1 && location.indexOf('/') == colon + 1
                ? location.substring(0, colon)
                : null;
    }
}
