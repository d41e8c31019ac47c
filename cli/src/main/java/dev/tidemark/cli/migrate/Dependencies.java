package dev.tidemark.cli.migrate;

import dev.tidemark.cli.console.Versions;
import dev.tidemark.cli.migrate.rewrite.Library;
import dev.tidemark.cli.migrate.rewrite.Rewrite;
import java.util.List;
import java.util.Properties;
import java.util.Set;

/** Says what a migrated job needs in its build. */
final class Dependencies {
    private Dependencies() {}

    static String advice(List<Rewrite> files) {
        Set<Library> libraries = Library.namedIn(files);
        Properties versions = Versions.load();
        StringBuilder text =
                new StringBuilder("In the build, replace Flink's dependencies with:\n");
        text.append("  dev.tidemark:tidemark-engine:")
                .append(versions.get("tidemark"))
                .append('\n');
        if (files.stream().anyMatch(Rewrite::needsKafka)) {
            text.append("  dev.tidemark:tidemark-kafka:")
                    .append(versions.get("tidemark"))
                    .append('\n');
        }
        if (!libraries.isEmpty()) {
            text.append(
                    "The job also uses these, which came with Flink. Add those that the build lacks:\n");
        }
        for (Library library : libraries) {
            text.append("  ").append(library.group()).append(':').append(library.artifact());
            text.append(':').append(versions.get(library.family()));
            text.append(library == Library.SLF4J ? " (or another logger for SLF4J 2)\n" : "\n");
        }
        return text.toString();
    }
}
