package dev.tidemark.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts the engines' processes from a built checkout, all on this JDK. */
final class Launcher {

    /** After this long, a run is taken to hang. */
    static final long TIMEOUT_MINUTES = 3;

    private static final String JAVA_HOME = System.getProperty("java.home");

    private final Path root;

    Launcher(Path root) {
        this.root = root.toAbsolutePath();
    }

    Path workFile(String name) throws IOException {
        return Files.createDirectories(root.resolve("benchmarks/target")).resolve(name);
    }

    /** A JVM that has only this engine's class path, and runs a class of its module. */
    ProcessBuilder java(Engine engine, List<String> flags, String mainClass, List<String> arguments)
            throws IOException {
        return java(engine.module(), flags, mainClass, arguments)
                .redirectError(logOf(engine).toFile());
    }

    /** A JVM that runs a class of a module, and logs to a file that is named after that class. */
    ProcessBuilder java(String module, List<String> flags, String mainClass, List<String> arguments)
            throws IOException {
        Path target = root.resolve("benchmarks").resolve(module).resolve("target");
        String libraries = Files.readString(target.resolve("benchmark.classpath")).strip();
        List<String> command = new ArrayList<>();
        command.add(Path.of(JAVA_HOME, "bin", "java").toString());
        command.addAll(flags);
        command.add("-cp");
        command.add(target.resolve("classes") + File.pathSeparator + libraries);
        command.add("dev.tidemark.benchmarks." + module + "." + mainClass);
        command.addAll(arguments);
        return new ProcessBuilder(command).redirectError(workFile(mainClass + ".log").toFile());
    }

    /** The command line, as a user starts it. */
    ProcessBuilder tidemark(String javaOptions, List<String> arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(root.resolve("bin/tidemark").toString());
        builder.command().addAll(arguments);
        builder.environment().put("JAVA_HOME", JAVA_HOME);
        builder.environment().put("JAVA_OPTS", javaOptions);
        return builder.redirectError(logOf(Engine.TIDEMARK).toFile());
    }

    /** What a process took. Its peak of resident memory is 0 where the system does not tell. */
    record Cost(double seconds, double peakMegabytes) {}

    /** Runs a process to its end. */
    Cost run(Engine engine, ProcessBuilder builder) throws IOException, InterruptedException {
        long start = System.nanoTime();
        long deadline = start + TimeUnit.MINUTES.toNanos(TIMEOUT_MINUTES);
        Process process = builder.start();
        try {
            double peak = 0;
            while (!process.waitFor(20, TimeUnit.MILLISECONDS) && System.nanoTime() < deadline) {
                peak = Math.max(peak, Machine.peakMegabytes(process));
            }
            if (process.isAlive() || process.exitValue() != 0) {
                throw failureOf(engine);
            }
            return new Cost((System.nanoTime() - start) / 1e9, peak);
        } finally {
            process.destroyForcibly();
        }
    }

    double time(Engine engine, ProcessBuilder builder) throws IOException, InterruptedException {
        return run(engine, builder).seconds();
    }

    /** Sets the log aside, since the engine's next process would overwrite it. */
    IOException failureOf(Engine engine) throws IOException {
        Path kept = workFile(engine.module() + "-failed-" + System.currentTimeMillis() + ".log");
        Files.copy(logOf(engine), kept);
        return new IOException(
                engine.title()
                        + " failed, or took over "
                        + TIMEOUT_MINUTES
                        + " minutes. See "
                        + root.relativize(kept)
                        + ".");
    }

    Path logOf(Engine engine) throws IOException {
        return workFile(engine.module() + ".log");
    }
}
