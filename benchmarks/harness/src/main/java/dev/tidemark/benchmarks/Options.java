package dev.tidemark.benchmarks;

import java.util.List;
import java.util.stream.Collectors;

/** The command line. */
record Options(List<Case> cases, boolean onlyTidemark, Effort effort, boolean help) {

    private static final List<String> FLAGS = List.of("--only-tidemark", "--quick", "--help");

    static Options parse(List<String> arguments) {
        List<String> names = arguments.stream().filter(word -> !FLAGS.contains(word)).toList();
        for (String name : names) {
            if (Case.ALL.stream().noneMatch(known -> known.name().equals(name))) {
                throw new IllegalArgumentException("There is no case or option '" + name + "'.");
            }
        }
        boolean onlyTidemark = arguments.contains("--only-tidemark");
        return new Options(
                Case.ALL.stream()
                        .filter(
                                each ->
                                        names.isEmpty()
                                                ? !onlyTidemark || each.ours() == Engine.TIDEMARK
                                                : names.contains(each.name()))
                        .toList(),
                onlyTidemark,
                arguments.contains("--quick") ? Effort.QUICK : Effort.FULL,
                arguments.contains("--help"));
    }

    static String usage() {
        return """
        Usage: bin/benchmark [--only-tidemark] [--quick] [CASE...]

          --only-tidemark  Leave out Flink, Jet and DuckDB.
          --quick          Short inputs and one run each: a check, not a measurement.

        Cases, by default all:\s"""
                + Case.ALL.stream().map(Case::name).distinct().collect(Collectors.joining(", "));
    }
}
