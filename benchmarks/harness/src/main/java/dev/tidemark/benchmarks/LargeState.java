package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.ManyKeys;
import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Tally;
import dev.tidemark.benchmarks.workload.Totals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checkpoints of 5 million keys. One measurement of an engine serves three cases. */
final class LargeState {
    private static final int KEYS = 5_000_000;

    private record Figures(Figure pause, Figure size, Figure restore) {}

    private final Map<Engine, Figures> measured = new EnumMap<>(Engine.class);

    Scenario pause() {
        return (engine, launcher, effort) -> figuresOf(engine, launcher, effort).pause();
    }

    Scenario size() {
        return (engine, launcher, effort) -> figuresOf(engine, launcher, effort).size();
    }

    Scenario restore() {
        return (engine, launcher, effort) -> figuresOf(engine, launcher, effort).restore();
    }

    private Figures figuresOf(Engine engine, Launcher launcher, Effort effort)
            throws IOException, InterruptedException, WrongResultException {
        Figures figures = measured.get(engine);
        if (figures == null) {
            try (ScratchDirectory directory = new ScratchDirectory(launcher)) {
                figures = measure(engine, launcher, effort, directory.path());
            }
            measured.put(engine, figures);
        }
        return figures;
    }

    private static Figures measure(Engine engine, Launcher launcher, Effort effort, Path directory)
            throws IOException, InterruptedException, WrongResultException {
        int keys = KEYS / effort.inputDivisor();
        List<Double> pauses = new ArrayList<>();
        ManyKeys.Taken last = null;
        for (String line : run(engine, launcher, ManyKeys.SAVE, keys, effort.runs(), directory)) {
            last = ManyKeys.Taken.parse(line);
            pauses.add(last.pauseNanos() / 1e6);
        }
        if (last == null) {
            throw launcher.failureOf(engine);
        }
        Path checkpoint = find(directory, last.id());
        double megabytes = bytesOf(checkpoint) / 1e6;
        Totals expected = totals(keys, last.events() + ManyKeys.EVENTS_AFTER_RESTORE);
        List<Double> restores = new ArrayList<>();
        for (String line :
                run(engine, launcher, ManyKeys.RESTORE, keys, effort.runs(), checkpoint)) {
            Run restored = Run.parse(line);
            if (!restored.totals().equals(expected)) {
                throw new WrongResultException(
                        engine, keys + " restored keys", restored.totals(), expected);
            }
            restores.add(restored.seconds());
        }
        return new Figures(
                new Figure(Figure.Unit.MILLISECONDS, pauses, 1),
                new Figure(Figure.Unit.MEGABYTES, List.of(megabytes), 1),
                new Figure(Figure.Unit.SECONDS, restores, 1));
    }

    private static List<String> run(
            Engine engine, Launcher launcher, String task, int keys, int times, Path path)
            throws IOException, InterruptedException {
        Path answers = launcher.workFile("large-state.txt");
        List<String> arguments =
                List.of(task, Integer.toString(keys), Integer.toString(times), path.toString());
        List<String> flags = WorkerProcess.flags(WorkerProcess.HEAP_GIGABYTES * 1024);
        double seconds =
                launcher.time(
                        engine,
                        launcher.java(engine, flags, "ManyKeysJob", arguments)
                                .redirectOutput(answers.toFile()));
        System.err.printf("  %s %,d keys %d times: %.1f s%n", task, keys, times, seconds);
        return Files.readAllLines(answers);
    }

    /** Flink's is a directory, and Tidemark's a file. */
    private static Path find(Path directory, long id) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(
                            file ->
                                    file.endsWith("chk-" + id)
                                            || file.endsWith("checkpoint-" + id + ".tidemark"))
                    .findAny()
                    .orElseThrow(() -> new IOException("Checkpoint " + id + " was not kept."));
        }
    }

    private static long bytesOf(Path checkpoint) throws IOException {
        try (Stream<Path> files = Files.walk(checkpoint)) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    private static Totals totals(int keys, long events) {
        long[] sums = new long[keys];
        for (long index = 0; index < events; index++) {
            Event event = ManyKeys.eventAt(index, keys);
            sums[(int) event.key] += event.value;
        }
        Tally tally = new Tally();
        for (long sum : sums) {
            tally.add(sum);
        }
        return tally.totals();
    }
}
