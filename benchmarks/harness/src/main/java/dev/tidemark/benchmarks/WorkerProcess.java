package dev.tidemark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Variant;
import dev.tidemark.benchmarks.workload.Worker;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** An engine's JVM, which runs one job again and again. */
final class WorkerProcess implements Throughput.Runs, AutoCloseable {

    static final int HEAP_GIGABYTES = 2;

    private final Engine engine;
    private final Job job;
    private final Launcher launcher;
    private final Process process;
    private final PrintStream requests;
    private final BufferedReader answers;

    WorkerProcess(Engine engine, Job job, Launcher launcher) throws IOException {
        this(engine, job, launcher, standardWorker(engine, job, launcher));
    }

    WorkerProcess(Engine engine, Job job, Launcher launcher, ProcessBuilder worker)
            throws IOException {
        this.engine = engine;
        this.job = job;
        this.launcher = launcher;
        this.process = worker.redirectError(launcher.logOf(engine).toFile()).start();
        this.requests = new PrintStream(process.getOutputStream(), true, UTF_8);
        this.answers = process.inputReader(UTF_8);
    }

    private static ProcessBuilder standardWorker(Engine engine, Job job, Launcher launcher)
            throws IOException {
        ProcessBuilder worker =
                launcher.java(engine, flags(HEAP_GIGABYTES * 1024), "StandardWorkload", List.of());
        if (job.has(Variant.ONE_CORE)) {
            // A JVM that sees one core would choose another collector.
            worker.command().add(1, "-XX:+UseG1GC");
            worker.command().addAll(0, Machine.oneCoreCommand());
        }
        return worker;
    }

    static List<String> flags(int heapMegabytes) {
        return List.of(
                "-XX:+AlwaysPreTouch",
                "-Xms" + heapMegabytes + "m",
                "-Xmx" + heapMegabytes + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+DisplayVMOutputToStderr");
    }

    @Override
    public Run run(long events, int parallelism) throws IOException {
        return run(job, events, parallelism);
    }

    Run run(Job variant, long events, int parallelism) throws IOException {
        CompletableFuture<Void> watchdog =
                CompletableFuture.runAsync(
                        process::destroyForcibly,
                        CompletableFuture.delayedExecutor(
                                Launcher.TIMEOUT_MINUTES, TimeUnit.MINUTES));
        try {
            requests.println(Worker.request(variant, events, parallelism));
            String answer = answers.readLine();
            if (answer == null) {
                throw launcher.failureOf(engine);
            }
            Run run = Run.parse(answer);
            System.err.printf(
                    "  %s, %,d events at parallelism %d: %.2f s%n",
                    variant, events, parallelism, run.seconds());
            return run;
        } finally {
            watchdog.cancel(false);
        }
    }

    /** Waits until the JVM is gone, so that it does not compete with the next. */
    @Override
    public void close() {
        requests.close();
        process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join().destroyForcibly();
    }
}
