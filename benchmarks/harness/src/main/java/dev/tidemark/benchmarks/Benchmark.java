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

    public static void main(String[] args) throws InterruptedException {
        Options options;
        try {
            options = Options.parse(List.of(args));
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + "\n\n" + Options.usage());
            System.exit(2);
            return;
        }
        if (options.help()) {
            System.out.println(Options.usage());
            return;
        }
        Launcher launcher = new Launcher(Path.of(System.getProperty("tidemark.root", ".")));
        Benchmark benchmark = new Benchmark(launcher, options.effort());
        List<Row> rows = new ArrayList<>();
        for (Case each : options.cases()) {
            rows.add(benchmark.run(each, options.onlyTidemark()));
        }
        System.out.print(Report.of(rows, options.effort(), Machine.describe()));
        System.exit(rows.stream().anyMatch(Row.Failed.class::isInstance) ? 1 : 0);
    }

    Row run(Case subject, boolean onlyTidemark) throws InterruptedException {
        try {
            Figure ours = measure(subject, subject.ours());
            Engine peer = subject.peer();
            return onlyTidemark || peer == null
                    ? new Row.Alone(subject, ours)
                    : new Row.Compared(subject, ours, measure(subject, peer));
        } catch (IOException | WrongResultException e) {
            System.err.println(e.getMessage());
            return new Row.Failed(subject, String.valueOf(e.getMessage()));
        }
    }

    private Figure measure(Case subject, Engine engine)
            throws IOException, InterruptedException, WrongResultException {
        Measurement measurement = new Measurement(subject.scenario(), engine);
        Figure figure = measured.get(measurement);
        if (figure == null) {
            System.err.println(subject.title() + ": " + engine.title());
            figure = subject.scenario().measure(engine, launcher, effort);
            measured.put(measurement, figure);
        }
        return figure;
    }

    private record Measurement(Scenario scenario, Engine engine) {}
}
