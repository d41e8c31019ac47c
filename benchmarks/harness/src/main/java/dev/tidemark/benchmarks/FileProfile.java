package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Events;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The time of a process that profiles the file of {@link FileWindows}, which is its peer. */
record FileProfile() implements Scenario {

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, InterruptedException, WrongResultException {
        long events = EventFile.Shape.CSV.rows() / effort.inputDivisor();
        Path input = EventFile.of(EventFile.Shape.CSV, launcher, effort).paths().get(0);
        String expected = expectedStart(events);
        // The first run warms up, and builds the command if that is needed.
        runOnce(launcher, input, expected);
        List<Double> seconds = new ArrayList<>();
        for (int i = 0; i < effort.runs(); i++) {
            seconds.add(runOnce(launcher, input, expected));
        }
        return new Figure(Figure.Unit.SECONDS, seconds, 1);
    }

    private static double runOnce(Launcher launcher, Path input, String expected)
            throws IOException, InterruptedException, WrongResultException {
        Path output = launcher.workFile("profile.json");
        List<String> words =
                List.of("profile", input.toString(), "--time", "time", "--tumble", "10s", "--json");
        ProcessBuilder process = launcher.tidemark(FileWindows.HEAP, words);
        double seconds = launcher.time(Engine.TIDEMARK, process.redirectOutput(output.toFile()));
        String report = Files.readString(output);
        if (!report.startsWith(expected)) {
            throw new WrongResultException(Engine.TIDEMARK, "the profile", report, expected);
        }
        System.err.printf("  %.2f s%n", seconds);
        return seconds;
    }

    private static String expectedStart(long events) {
        long newest = Long.MIN_VALUE;
        long outOfOrder = 0;
        long maxLag = 0;
        for (long index = 0; index < events; index++) {
            long time = Events.at(index).time;
            newest = Math.max(newest, time);
            outOfOrder += time < newest ? 1 : 0;
            maxLag = Math.max(maxLag, newest - time);
        }
        return "{\"records\":%s,\"out_of_order\":%s,\"max_lag_ms\":%s,"
                .formatted(events, outOfOrder, maxLag);
    }
}
