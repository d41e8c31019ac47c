package dev.tidemark.acceptance.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A checked-in {@link Surface}, which can be added to and never taken from. */
record Promise(Path file) {
    static final String RECORD =
            "mvn -Dquick -pl acceptance/api -am test -Dtest=PublicApiTest -Dtidemark.recordApi";

    /** Fails unless the surface is as promised. With {@code record}, additions are written down. */
    void check(Surface current, boolean record) throws IOException {
        Surface promised = Surface.parse(Files.readString(file));
        List<String> breaks = current.breaksOf(promised);
        if (!breaks.isEmpty()) {
            throw failure(
                    "These changes break what %s promises to users:",
                    breaks, "Keep the old form beside the new, and give a new method a body.");
        }
        List<String> additions = current.additionsTo(promised);
        if (record) {
            Files.writeString(file, current.text());
        } else if (!additions.isEmpty()) {
            throw failure(
                    "These are public, and not yet in %s:",
                    additions, "Hide them, or promise them for good with: " + RECORD);
        }
    }

    private AssertionError failure(String heading, List<String> lines, String remedy) {
        return new AssertionError(
                heading.formatted(file.getFileName())
                        + "\n  "
                        + String.join("\n  ", lines)
                        + "\n"
                        + remedy);
    }
}
