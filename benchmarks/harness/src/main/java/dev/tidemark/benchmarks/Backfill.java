package dev.tidemark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Topic;
import dev.tidemark.benchmarks.workload.Totals;
import dev.tidemark.benchmarks.workload.Windows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/** The events per second with which a full topic is read, from a broker in a process of its own. */
record Backfill(Topic topic) implements Scenario {
    private static final String MODULE = "kafka";

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, InterruptedException, WrongResultException {
        long events = topic.events() / effort.inputDivisor();
        Totals expected =
                Model.totals(
                        Windows.TUMBLING, LongStream.range(0, events).mapToObj(topic::at).toList());
        List<String> contents = List.of(topic.name(), Long.toString(events));
        Process broker = launcher.java(MODULE, List.of("-Xmx1g"), "FullBroker", contents).start();
        try {
            String address = broker.inputReader(UTF_8).readLine();
            if (address == null) {
                throw new IOException("The broker failed. See benchmarks/target/FullBroker.log.");
            }
            ProcessBuilder reader =
                    launcher.java(
                            engine == Engine.FLINK ? engine.module() : MODULE,
                            WorkerProcess.flags(topic.heapMegabytes()),
                            engine == Engine.CONSUMER ? "BareLoop" : "KafkaBackfill",
                            List.of(topic.name(), address));
            try (WorkerProcess worker =
                    new WorkerProcess(engine, Task.TUMBLING.with(), launcher, reader)) {
                return time(engine, worker, events, expected, effort);
            }
        } finally {
            // It deletes its data when its input ends.
            broker.getOutputStream().close();
            broker.waitFor(1, TimeUnit.MINUTES);
            broker.destroyForcibly();
        }
    }

    private Figure time(
            Engine engine, Throughput.Runs worker, long events, Totals expected, Effort effort)
            throws IOException, WrongResultException {
        List<Figure> figures = new ArrayList<>();
        // The aligned topic is about memory, and takes long.
        boolean isRace = topic == Topic.EVEN;
        for (int parallelism : isRace ? effort.parallelisms() : List.of(2)) {
            List<Double> rates = new ArrayList<>();
            // The first runs warm up the reader, the broker and the page cache.
            int warmUps = isRace ? effort.runs() : 0;
            for (int i = -warmUps; i < effort.runs(); i++) {
                Run run = worker.run(events, parallelism);
                // The bare loop has no windows, and only adds up what it has read.
                if (engine == Engine.CONSUMER
                        ? run.totals().sum() != expected.sum()
                        : !run.totals().equals(expected)) {
                    throw new WrongResultException(
                            engine,
                            "the topic at parallelism " + parallelism,
                            run.totals(),
                            expected);
                }
                if (i >= 0) {
                    rates.add(events / run.seconds() / 1e6);
                }
            }
            figures.add(new Figure(Figure.Unit.MILLION_EVENTS_PER_SECOND, rates, parallelism));
        }
        return Collections.max(figures, Comparator.comparingDouble(Figure::median));
    }
}
