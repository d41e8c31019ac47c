package dev.tidemark.acceptance.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files of the checkout, without what a build has made or is making. */
final class Project {
    static final Path ROOT = Path.of(System.getProperty("tidemark.root"));

    private Project() {}

    static List<Path> files(String ending) throws IOException {
        List<Path> found = new ArrayList<>();
        collect(ROOT, ending, found);
        return found;
    }

    private static void collect(Path directory, String ending, List<Path> found)
            throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            for (Path entry : entries.sorted().toList()) {
                String name = entry.getFileName().toString();
                if (!Files.isDirectory(entry)) {
                    if (name.endsWith(ending)) {
                        found.add(entry);
                    }
                } else if (!name.startsWith(".") && !name.equals("target")) {
                    collect(entry, ending, found);
                }
            }
        }
    }
}
