package dev.tidemark.conformance.signature;

import static java.util.stream.Collectors.joining;

import dev.tidemark.conformance.signature.Difference.Kind;
import dev.tidemark.conformance.signature.KnownDifferences.Entry;
import dev.tidemark.conformance.signature.KnownDifferences.Reason;
import dev.tidemark.internal.FlinkNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the compatibility page from the list of differences, the table and the API's Javadoc. */
final class CompatibilityPage {

    static final String COMMAND =
            "mvn -Dquick -pl conformance -am test -Dtest=CompatibilityPageTest -Dsurefire.failIfNoSpecifiedTests=false -Dtidemark.writeDocs";

    /** Javadoc that starts "Has no effect", with its first sentence and the name of its member. */
    private static final Pattern NO_EFFECT =
            Pattern.compile(
                    "/\\*\\*[\\s*]*Has no effect[^:/]*: (.*?\\.)\\s.*?(?<=\\*/)[^(=]*?(\\w+)\\s*[(=]",
                    Pattern.DOTALL);

    private static final Pattern NESTED_CLASS =
            Pattern.compile("^ {4}(?:\\w+ )*(?:class|interface) (\\w+)", Pattern.MULTILINE);

    private final Path root;
    private final KnownDifferences known;
    private final StringBuilder page = new StringBuilder();

    private CompatibilityPage(Path root, KnownDifferences known) {
        this.root = root;
        this.known = known;
    }

    static String of(Path root, KnownDifferences known) throws IOException {
        return new CompatibilityPage(root, known).write();
    }

    private String write() throws IOException {
        page.append(
                String.format(
                                """
                <!-- Generated. To update it, run: %s -->
                # Compatibility with Flink's API

                Tidemark offers the classes of Apache Flink 1.20.5 that are [listed below](#classes), under the same simple
                names. A test compares each with Flink's by reflection: supertypes, type parameters, constructors, fields,
                methods, generics, `throws` clauses, modifiers and nested classes. This page has every difference, with one
                exception: the classes in %s have only the members
                that jobs call, and what they lack is not listed.

                A name stands for all overloads, `*` for any text, `{a, b}` for each of the two, and `A as B` for
                the supertype `B` of `A`. Packages are under `org.apache.flink`.
                """,
                                COMMAND, code(FlinkSignaturesTest.PARTLY_OFFERED))
                        .replace(System.lineSeparator(), "\n"));
        section("Missing", Set.of(Kind.LACKS, Kind.OMITS));
        section("Different", Set.of(Kind.ALTERS, Kind.IMPLEMENTS));
        section("Added", Set.of(Kind.ADDS));
        withoutEffect();
        classes();
        return page.toString();
    }

    private void section(String title, Set<Kind> kinds) {
        page.append("\n## ").append(title).append("\n\n| What | Why |\n|---|---|\n");
        for (Reason reason : known.reasons()) {
            List<Entry> entries =
                    reason.entries().stream()
                            .filter(entry -> kinds.contains(entry.kind()))
                            .toList();
            if (!entries.isEmpty()) {
                row(
                        entries.stream().map(CompatibilityPage::describe).collect(joining("<br>")),
                        reason.text());
            }
        }
    }

    private static String describe(Entry entry) {
        return (entry.isByType() ? "members that name `" : "`") + entry.glob() + "`";
    }

    private void withoutEffect() throws IOException {
        page.append(
                """

                ## Accepted without effect

                A setting that asks for batch mode is refused by name. Of the other keys of a `Configuration`, only these take
                effect: `parallelism.default`, `execution.runtime-mode`, `pipeline.{max-parallelism, name, object-reuse,
                time-characteristic, auto-watermark-interval, global-job-parameters}`, and the keys of `CheckpointingOptions`,
                `StateBackendOptions`, `StateRecoveryOptions` and `RestartStrategyOptions`. Metrics can be
                exported [through Micrometer](dashboard.md#metrics), not through Flink's reporters. These have no effect either:

                | What | Why |
                |---|---|
                """);
        Map<String, Set<String>> membersByReason = new TreeMap<>();
        for (String ours : FlinkNames.load().asMap().values()) {
            String name = ours.substring(ours.lastIndexOf('.') + 1);
            String source = sourceOf(ours);
            for (Matcher found = NO_EFFECT.matcher(source); found.find(); ) {
                String reason =
                        found.group(1)
                                .replaceAll("\\s+\\*\\s+", " ")
                                .replaceAll("\\{@\\w+ ([^}]*)}", "`$1`");
                membersByReason
                        .computeIfAbsent(reason, unused -> new TreeSet<>())
                        .add(name + nestedClassAt(source, found.start()) + "." + found.group(2));
            }
        }
        membersByReason.forEach(
                (reason, members) ->
                        row(
                                code(members),
                                Character.toUpperCase(reason.charAt(0)) + reason.substring(1)));
    }

    /** A member of a nested class is indented twice, and follows that class's first line. */
    private static String nestedClassAt(String source, int javadoc) {
        if (!source.startsWith(" ".repeat(8), javadoc - 8)) {
            return "";
        }
        return NESTED_CLASS
                .matcher(source.substring(0, javadoc))
                .results()
                .reduce((earlier, later) -> later)
                .map(last -> "." + last.group(1))
                .orElseThrow();
    }

    private String sourceOf(String className) throws IOException {
        String file = "src/main/java/" + className.replace('.', '/') + ".java";
        return Files.readString(
                Stream.of("api", "time", "kafka")
                        .map(module -> root.resolve(module).resolve(file))
                        .filter(Files::exists)
                        .findFirst()
                        .orElseThrow());
    }

    private void classes() {
        page.append(
                "\n## Classes\n\n| Flink's package | Tidemark's package | Classes |\n|---|---|---|\n");
        Map<String, Set<String>> namesByPackages = new TreeMap<>();
        FlinkNames.load()
                .asMap()
                .forEach(
                        (flink, ours) -> {
                            String packages =
                                    "`"
                                            + packageOf(flink).replace("org.apache.flink.", "")
                                            + "` | `"
                                            + packageOf(ours)
                                            + "`";
                            namesByPackages
                                    .computeIfAbsent(packages, unused -> new TreeSet<>())
                                    .add(ours.substring(ours.lastIndexOf('.') + 1));
                        });
        namesByPackages.forEach((packages, names) -> row(packages, String.join(", ", names)));
    }

    private void row(String left, String right) {
        page.append("| ").append(left).append(" | ").append(right).append(" |\n");
    }

    private static String code(Collection<String> names) {
        return names.stream().collect(joining("`, `", "`", "`"));
    }

    private static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('.'));
    }
}
