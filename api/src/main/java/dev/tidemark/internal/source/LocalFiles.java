package dev.tidemark.internal.source;

import dev.tidemark.file.FileInputFormat;
import dev.tidemark.file.FileStatus;
import dev.tidemark.file.Path;
import dev.tidemark.internal.Incurable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the files that an input format reads. */
public final class LocalFiles {

    private LocalFiles() {}

    /** The absolute local file that a path names. Other file systems are refused. */
    public static File toFile(Path path) throws IOException {
        String scheme = path.toUri().getScheme();
        if (scheme != null && !scheme.equalsIgnoreCase("file")) {
            throw new IOException(
                    "Cannot use "
                            + path
                            + ": the scheme '"
                            + scheme
                            + "' is not supported. Copy or mount the files, and give a local path.");
        }
        String host = path.toUri().getAuthority();
        if (host != null && !host.equals("localhost")) {
            throw new IOException(
                    "Cannot use "
                            + path
                            + ": it names the host '"
                            + host
                            + "'. A local file has three slashes, as in file:///data/events.");
        }
        return new File(path.getPath()).getAbsoluteFile();
    }

    /**
     * Lists the format's file, or the accepted files of its directory in order of name.
     *
     * @throws FileNotFoundException if the format's path does not exist
     */
    public static List<FileStatus> list(FileInputFormat<?> format) throws IOException {
        Path path = format.getFilePath();
        if (path == null) {
            throw new IllegalStateException("The input format has no path. Call setFilePath.");
        }
        java.nio.file.Path root = toFile(path).toPath();
        try {
            Status status = statusOf(root);
            List<FileStatus> files = new ArrayList<>();
            if (status.isDir()) {
                addDirectory(root, format, new HashSet<>(), files);
            } else if (status.attributes.isRegularFile()) {
                files.add(status);
            } else {
                throw new IOException(
                        "Cannot read "
                                + root
                                + ": it is a pipe or a device, which cannot be cut into splits."
                                + " Save it to a file, or read it in a SourceFunction.");
            }
            return files;
        } catch (NoSuchFileException e) {
            throw Incurable.mark(
                    new FileNotFoundException(
                            "Cannot read "
                                    + root
                                    + ": it does not exist. Check the path, or create it before the job"
                                    + " starts."));
        }
    }

    private static void addDirectory(
            java.nio.file.Path directory,
            FileInputFormat<?> format,
            Set<java.nio.file.Path> ancestors,
            List<FileStatus> files)
            throws IOException {
        java.nio.file.Path real = directory.toRealPath();
        if (!ancestors.add(real)) {
            return; // A link back to a directory that is being listed.
        }
        try {
            for (java.nio.file.Path entry : entriesOf(directory)) {
                try {
                    Status status = statusOf(entry);
                    if (!status.isDir()) {
                        if (status.attributes.isRegularFile() && format.acceptFile(status)) {
                            files.add(status);
                        }
                    } else if (format.getNestedFileEnumeration() && format.acceptFile(status)) {
                        addDirectory(entry, format, ancestors, files);
                    }
                } catch (NoSuchFileException ignored) {
                    // Renamed or deleted since it was listed, as temporary files are.
                }
            }
        } finally {
            ancestors.remove(real);
        }
    }

    private static List<java.nio.file.Path> entriesOf(java.nio.file.Path directory)
            throws IOException {
        List<java.nio.file.Path> entries = new ArrayList<>();
        try (DirectoryStream<java.nio.file.Path> listing = Files.newDirectoryStream(directory)) {
            for (java.nio.file.Path entry : listing) {
                entries.add(entry);
            }
        }
        Collections.sort(entries);
        return entries;
    }

    private static Status statusOf(java.nio.file.Path file) throws IOException {
        return new Status(
                Path.fromLocalFile(file.toFile()),
                Files.readAttributes(file, BasicFileAttributes.class));
    }

    private record Status(Path path, BasicFileAttributes attributes) implements FileStatus {

        @Override
        public Path getPath() {
            return path;
        }

        @Override
        public long getLen() {
            return attributes.size();
        }

        @Override
        public long getModificationTime() {
            return attributes.lastModifiedTime().toMillis();
        }

        @Override
        public long getAccessTime() {
            return attributes.lastAccessTime().toMillis();
        }

        @Override
        public boolean isDir() {
            return attributes.isDirectory();
        }
    }
}
