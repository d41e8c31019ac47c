package dev.tidemark.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The program behind {@code bin/benchmark}. */
public final class Benchmark {

    private final Launcher launcher;
    private final Effort effort;
    private final Map<Measurement, Figure> measured = new HashMap<>();

    Benchmark(Launcher launcher, Effort effort) {
        this.launcher = launcher;
        this.effort = effort;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Options options;
        try {
            options = Options.parse(List.of(args));
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + "\n\n" + Options.usage());
            System.exit(2);
            return;
        }
        if (options.has(Options.HELP)) {
            System.out.println(Options.usage());
            return;
        }
        Path root = Path.of(System.getProperty("tidemark.root", "."));
        Launcher launcher = new Launcher(root);
        Results results =
                new Results(launcher.workFile("results.txt"), root.resolve("docs/performance.md"));
        Benchmark benchmark = new Benchmark(launcher, options.effort());
        List<Row> rows = new ArrayList<>();
        for (Case each : options.cases()) {
            Row row = benchmark.run(each, options.has(Options.ONLY_TIDEMARK));
            System.err.println(row.toLine());
            rows.add(row);
            if (options.saves()) {
                results.save(row);
            }
        }
        Report report = options.has(Options.SAVED) ? results.latest() : new Report(rows, false);
        System.out.print(report.toMarkdown(options.effort(), Machine.describe()));
        if (options.has(Options.WRITE_DOCS)) {
            results.writeDocs(Machine.describe());
        }
        System.exit(rows.stream().anyMatch(Row::isVoid) ? 1 : 0);
    }

    Row run(Case subject, boolean onlyTidemark) throws InterruptedException {
        try {
            Figure ours = measure(subject, subject.ours());
            Case.Side peer = subject.peer();
            return peer == null || (onlyTidemark && peer.engine().isAnotherProduct())
                    ? Row.alone(subject, ours)
                    : Row.compared(subject, ours, peer.label(), measure(subject, peer));
        } catch (IOException | WrongResultException e) {
            return Row.failed(subject, String.valueOf(e.getMessage()));
        }
    }

    private Figure measure(Case subject, Case.Side side)
            throws IOException, InterruptedException, WrongResultException {
        Measurement measurement = new Measurement(side.scenario(), side.engine());
        Figure figure = measured.get(measurement);
        if (figure == null) {
            System.err.println(subject.title() + ": " + side.label());
            figure = side.scenario().measure(side.engine(), launcher, effort);
            measured.put(measurement, figure);
        }
        return figure;
    }

    private record Measurement(Scenario scenario, Engine engine) {}
}
