package dev.tidemark.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The time and memory of a process that counts and sums files by device and tumbling window. */
final class FileWindows {

    static final String HEAP = "-Xmx256m";

    private static final Integer DUCKDB_THREADS = 2;

    private record Figures(Figure time, Figure memory) {}

    private final EventFile.Shape shape;
    private final @Nullable Integer fixedParallelism;
    private final Map<Engine, Figures> measured = new EnumMap<>(Engine.class);

    /** Tidemark runs at this parallelism, or at its best if that is null. */
    FileWindows(EventFile.Shape shape, @Nullable Integer parallelism) {
        this.fixedParallelism = parallelism;
        this.shape = shape;
    }

    Scenario time() {
        return (engine, launcher, effort) -> figuresOf(engine, launcher, effort).time();
    }

    Scenario memory() {
        return (engine, launcher, effort) -> {
            Figure memory = figuresOf(engine, launcher, effort).memory();
            if (memory.median() == 0) {
                throw new IOException("Peak memory is read from /proc, which this system lacks.");
            }
            return memory;
        };
    }

    private Figures figuresOf(Engine engine, Launcher launcher, Effort effort)
            throws IOException, InterruptedException, WrongResultException {
        Figures figures = measured.get(engine);
        if (figures == null) {
            figures = measure(engine, launcher, effort);
            measured.put(engine, figures);
        }
        return figures;
    }

    private Figures measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, InterruptedException, WrongResultException {
        if (engine == Engine.TIDEMARK) {
            // The launcher builds on first use, which must not count against the first trial.
            ProcessBuilder build = launcher.tidemark(HEAP, List.of("--help"));
            launcher.time(engine, build.redirectOutput(ProcessBuilder.Redirect.DISCARD));
        }
        EventFile input = EventFile.of(shape, launcher, effort);
        Integer fixed = engine == Engine.DUCKDB ? DUCKDB_THREADS : fixedParallelism;
        List<Double> peaks = new ArrayList<>();
        Figure time =
                Figure.atBestParallelism(
                        Figure.Unit.SECONDS,
                        fixed == null ? effort : effort.at(fixed),
                        parallelism -> {
                            Launcher.Cost cost = runOnce(engine, launcher, input, parallelism);
                            peaks.add(cost.peakMegabytes());
                            return cost.seconds();
                        });
        List<Double> timedPeaks = peaks.subList(peaks.size() - effort.runs(), peaks.size());
        return new Figures(time, new Figure(Figure.Unit.MEGABYTES, timedPeaks, time.parallelism()));
    }

    private static Launcher.Cost runOnce(
            Engine engine, Launcher launcher, EventFile input, int parallelism)
            throws IOException, InterruptedException, WrongResultException {
        Path output = launcher.workFile(engine.module() + "-windows.csv");
        Files.deleteIfExists(output);
        List<String> files = input.paths().stream().map(Path::toString).toList();
        String threads = String.valueOf(parallelism);
        ProcessBuilder process;
        if (engine == Engine.TIDEMARK) {
            process = launcher.tidemark(HEAP, windowCommand(files, threads));
            process.redirectOutput(output.toFile());
        } else {
            List<String> arguments = List.of(files.get(0), output.toString(), threads);
            process = launcher.java(engine, List.of(HEAP), "WindowFile", arguments);
            process.redirectOutput(ProcessBuilder.Redirect.DISCARD);
        }
        Launcher.Cost cost = launcher.run(engine, process);
        input.check(engine, Files.readAllLines(output));
        System.err.printf("  parallelism %d: %.2f s%n", parallelism, cost.seconds());
        return cost;
    }

    private static List<String> windowCommand(List<String> files, String parallelism) {
        List<String> words = new ArrayList<>(List.of("window"));
        words.addAll(files);
        words.addAll(List.of("--time", "time", "--out-of-order", "2s", "--tumble", "10s"));
        words.addAll(List.of("--key", "device", "--agg", "count,sum:amount"));
        words.addAll(List.of("--parallelism", parallelism));
        return words;
    }
}
