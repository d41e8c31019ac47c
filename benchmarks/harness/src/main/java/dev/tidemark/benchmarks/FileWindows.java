package dev.tidemark.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The time of a process that counts and sums a CSV file by device and tumbling window. */
record FileWindows() implements Scenario {

    static final long EVENTS = 10_000_000;
    static final String HEAP = "-Xmx256m";

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, InterruptedException, WrongResultException {
        if (engine == Engine.TIDEMARK) {
            // The launcher builds on first use, which must not count against the first trial.
            ProcessBuilder build = launcher.tidemark(HEAP, List.of("--help"));
            launcher.time(engine, build.redirectOutput(ProcessBuilder.Redirect.DISCARD));
        }
        EventFile input =
                EventFile.write(launcher.workFile("events.csv"), EVENTS / effort.inputDivisor());

        // One trial at each parallelism warms up, and chooses the one that is timed.
        int best = 0;
        double bestSeconds = Double.POSITIVE_INFINITY;
        for (int parallelism : effort.parallelisms()) {
            double seconds = runOnce(engine, launcher, input, parallelism);
            if (seconds < bestSeconds) {
                best = parallelism;
                bestSeconds = seconds;
            }
        }
        List<Double> seconds = new ArrayList<>();
        for (int i = 0; i < effort.runs(); i++) {
            seconds.add(runOnce(engine, launcher, input, best));
        }
        return new Figure(Figure.Unit.SECONDS, seconds, best);
    }

    private static double runOnce(
            Engine engine, Launcher launcher, EventFile input, int parallelism)
            throws IOException, InterruptedException, WrongResultException {
        Path output = launcher.workFile(engine.module() + "-windows.csv");
        Files.deleteIfExists(output);
        String file = input.path().toString();
        String threads = String.valueOf(parallelism);
        ProcessBuilder process;
        if (engine == Engine.TIDEMARK) {
            process = launcher.tidemark(HEAP, windowCommand(file, threads));
            process.redirectOutput(output.toFile());
        } else {
            List<String> arguments = List.of(file, output.toString(), threads);
            process = launcher.java(engine, List.of(HEAP), "WindowFile", arguments);
            process.redirectOutput(ProcessBuilder.Redirect.DISCARD);
        }
        double seconds = launcher.time(engine, process);
        input.check(engine, Files.readAllLines(output));
        System.err.printf("  parallelism %d: %.2f s%n", parallelism, seconds);
        return seconds;
    }

    private static List<String> windowCommand(String file, String parallelism) {
        List<String> words = new ArrayList<>(List.of("window", file));
        words.addAll(List.of("--time", "time", "--out-of-order", "2s", "--tumble", "10s"));
        words.addAll(List.of("--key", "device", "--agg", "count,sum:amount"));
        words.addAll(List.of("--parallelism", parallelism));
        return words;
    }
}
