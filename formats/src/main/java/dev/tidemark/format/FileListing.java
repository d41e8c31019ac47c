package dev.tidemark.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the paths that a user gave into the files to read. */
final class FileListing {
    private record Entry(
            Origin.Kind kind, String path, long size, int given, boolean withHistory) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Object, String> namesByIdentity = new HashMap<>();
    private final Set<Path> followed;
    private final boolean follows;

    /** Whether the job is already running, so that files may come and go under the listing. */
    private final boolean lenient;

    private FileListing(boolean follows, boolean lenient, Set<Path> followed) {
        this.follows = follows;
        this.lenient = lenient;
        this.followed = new HashSet<>(followed);
    }

    static List<Origin> of(List<String> paths, boolean follows) throws InputException {
        FileListing listing = new FileListing(follows, false, Set.of());
        for (int given = 0; given < paths.size(); given++) {
            listing.addGiven(paths.get(given), given);
        }
        return listing.after(List.of());
    }

    /** The known files, and after them those that have appeared in the directories. */
    static List<Origin> again(List<String> directories, List<Origin> known) throws InputException {
        Set<Path> paths = new HashSet<>();
        for (Origin file : known) {
            if (file.kind == Origin.Kind.FOLLOWED_FILE) {
                paths.add(Path.of(file.address));
            }
        }
        FileListing listing = new FileListing(true, true, paths);
        for (String directory : directories) {
            listing.add(Path.of(directory), 0, false);
        }
        listing.entries.removeIf(entry -> paths.contains(Path.of(entry.path)));
        return listing.after(known);
    }

    private List<Origin> after(List<Origin> known) {
        if (follows) {
            leaveOutRotated();
        }
        List<Origin> files = new ArrayList<>(known);
        int count = known.size() + entries.size();
        for (Entry entry : entries) {
            Origin.Listed listed =
                    new Origin.Listed(files.size(), entry.given, count, entry.withHistory);
            files.add(Origin.of(entry.kind, entry.path, entry.size, listed));
        }
        return List.copyOf(files);
    }

    /** The earlier contents of a followed file are read as part of it. */
    private void leaveOutRotated() {
        for (Entry entry : entries) {
            if (entry.kind == Origin.Kind.FOLLOWED_FILE) {
                followed.add(Path.of(entry.path));
            }
        }
        Set<Path> rotated = new HashSet<>();
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : entries) {
            Path live =
                    entry.kind == Origin.Kind.FOLLOWED_FILE
                            ? RotatedNames.liveFileOf(Path.of(entry.path))
                            : null;
            if (live != null && followed.contains(live)) {
                rotated.add(live);
            } else {
                kept.add(entry);
            }
        }
        entries.clear();
        for (Entry entry : kept) {
            boolean named =
                    entry.kind == Origin.Kind.FOLLOWED_FILE
                            && rotated.contains(Path.of(entry.path));
            entries.add(
                    named
                            ? new Entry(entry.kind, entry.path, entry.size, entry.given, true)
                            : entry);
        }
    }

    private void addGiven(String name, int origin) throws InputException {
        if (name.equals(Origin.STANDARD_INPUT)) {
            claim(name, "standard input");
            entries.add(new Entry(Origin.Kind.PIPE, name, Origin.UNKNOWN_SIZE, origin, false));
            return;
        }
        if (name.startsWith(TcpAddress.SCHEME)) {
            claim(TcpAddress.parse(name), name);
            entries.add(new Entry(Origin.Kind.SOCKET, name, Origin.UNKNOWN_SIZE, origin, false));
            return;
        }
        if (name.isEmpty()) {
            throw new InputException("The name of a source is empty.\nName a file or directory.");
        }
        int before = entries.size();
        try {
            add(Path.of(name), origin, true);
        } catch (InvalidPathException e) {
            throw new InputException(
                    name + ": not a valid path here.\nFor names beyond ASCII, use a UTF-8 locale.",
                    e);
        }
        if (entries.size() == before && !follows) {
            throw new InputException(
                    name
                            + ": the directory holds no file.\nNames that start with . or _ are"
                            + " left out; name such a file itself to read it.");
        }
    }

    private void add(Path path, int origin, boolean given) throws InputException {
        List<Path> children = new ArrayList<>();
        BasicFileAttributes attributes;
        Object identity;
        try {
            attributes = Files.readAttributes(path, BasicFileAttributes.class);
            identity = attributes.fileKey() != null ? attributes.fileKey() : path.toRealPath();
            if (attributes.isDirectory()) {
                try (DirectoryStream<Path> directory = Files.newDirectoryStream(path)) {
                    directory.forEach(children::add);
                }
            }
        } catch (IOException e) {
            if (follows && !given && e instanceof NoSuchFileException) {
                return;
            }
            throw cannotRead(path.toString(), e);
        }
        // This also ends a loop of links.
        if ((lenient || (follows && !given)) && namesByIdentity.containsKey(identity)) {
            return;
        }
        claim(identity, path.toString());
        if (attributes.isRegularFile()) {
            // A file named "-" in the working directory is not standard input.
            String name = path.toString().equals(Origin.STANDARD_INPUT) ? "./-" : path.toString();
            entries.add(
                    follows
                            ? new Entry(
                                    Origin.Kind.FOLLOWED_FILE,
                                    name,
                                    Origin.UNKNOWN_SIZE,
                                    origin,
                                    !given)
                            : new Entry(Origin.Kind.FILE, name, attributes.size(), origin, !given));
        } else if (attributes.isOther() && given) {
            entries.add(
                    new Entry(
                            Origin.Kind.PIPE, path.toString(), Origin.UNKNOWN_SIZE, origin, false));
        }
        Collections.sort(children);
        for (Path child : children) {
            String name = child.getFileName().toString();
            if (!name.startsWith(".") && !name.startsWith("_")) {
                add(child, origin, false);
            }
        }
    }

    private void claim(Object identity, String name) throws InputException {
        String earlier = namesByIdentity.putIfAbsent(identity, name);
        if (earlier != null) {
            throw new InputException(
                    name
                            + (earlier.equals(name) ? ": named twice" : ": the same as " + earlier)
                            + ", so its records would count twice.\nName each source once.");
        }
    }

    static InputException cannotRead(String name, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem =
                    "there is no such file or directory.\nCheck the path; the working directory is "
                            + Path.of("").toAbsolutePath()
                            + ".";
        } else if (cause instanceof AccessDeniedException) {
            problem = "permission denied.\nMake it readable for this user.";
        } else {
            // A disk or a network may recover, so a restart is worth trying.
            return new InputException(
                    name + ": cannot be read: " + cause.getMessage() + ".", cause);
        }
        return InputException.ofContent(name + ": " + problem, cause);
    }
}
