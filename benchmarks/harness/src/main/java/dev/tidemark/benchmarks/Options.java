package dev.tidemark.benchmarks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The command line. */
record Options(List<Case> cases, Set<String> flags) {

    static final String ONLY_TIDEMARK = "--only-tidemark";
    static final String QUICK = "--quick";
    static final String SAVED = "--saved";
    static final String WRITE_DOCS = "--write-docs";
    static final String HELP = "--help";

    private static final List<String> FLAGS =
            List.of(ONLY_TIDEMARK, QUICK, SAVED, WRITE_DOCS, HELP, "--no-build");

    static Options parse(List<String> arguments) {
        Set<String> flags = arguments.stream().filter(FLAGS::contains).collect(Collectors.toSet());
        Set<Case> chosen = new HashSet<>();
        arguments.stream()
                .filter(word -> !flags.contains(word))
                .forEach(name -> chosen.addAll(named(name)));
        Predicate<Case> byDefault =
                each ->
                        !flags.contains(SAVED)
                                && !(flags.contains(ONLY_TIDEMARK) && each.needsFlink());
        Options options =
                new Options(
                        Cases.ALL.stream()
                                .filter(chosen.isEmpty() ? byDefault : chosen::contains)
                                .toList(),
                        flags);
        if (!options.saves() && (options.has(WRITE_DOCS) || options.has(SAVED))) {
            throw new IllegalArgumentException(
                    "--write-docs and --saved show full measurements. Leave out --quick and --only-tidemark.");
        }
        return options;
    }

    private static List<Case> named(String name) {
        List<Case> cases =
                Cases.GROUPS.getOrDefault(
                        name, Cases.ALL.stream().filter(each -> each.name().equals(name)).toList());
        if (cases.isEmpty()) {
            throw new IllegalArgumentException("There is no case, group or option '" + name + "'.");
        }
        return cases;
    }

    boolean has(String flag) {
        return flags.contains(flag);
    }

    Effort effort() {
        return has(QUICK) ? Effort.QUICK : Effort.FULL;
    }

    boolean saves() {
        return !has(QUICK) && !has(ONLY_TIDEMARK);
    }

    static String usage() {
        StringBuilder text =
                new StringBuilder(
                        """
        Usage: bin/benchmark [OPTION...] [GROUP or CASE...]

          --only-tidemark  Leave out Flink, Jet and DuckDB.
          --quick          Short inputs and one run each: a check, not a measurement.
          --saved          Print the last saved row of every case, and run only those named.
          --write-docs     Put those rows and their chart into docs/performance.md.
          --no-build       Run what the last invocation built.

        Groups and their cases, by default all:
        """);
        Cases.GROUPS.forEach(
                (group, cases) ->
                        text.append(
                                "\n  %-12s %s"
                                        .formatted(
                                                group,
                                                cases.stream()
                                                        .map(Case::name)
                                                        .distinct()
                                                        .collect(Collectors.joining(" ")))));
        return text.toString();
    }
}
