package dev.tidemark.conformance.random;

import dev.tidemark.config.Configuration;
import dev.tidemark.job.JobClient;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs random jobs on Tidemark, in this JVM. */
final class TidemarkResults implements AutoCloseable {
    private final URLClassLoader loader;
    private final Method build;

    TidemarkResults(Path directory) throws Exception {
        JobSources.compileForTidemark(directory);
        loader =
                new URLClassLoader(
                        new URL[] {directory.toUri().toURL()}, getClass().getClassLoader());
        build =
                loader.loadClass("JobBuilder")
                        .getMethod("build", StreamExecutionEnvironment.class, RandomJob.class);
    }

    /** A failure becomes a row, so that it is reported with its job like any other difference. */
    SortedMap<String, List<String>> of(RandomJob job, boolean repeatable) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(1);
        env.setRepeatable(repeatable);
        return of(job, env);
    }

    SortedMap<String, List<String>> onFlinkRunner(RandomJob job) throws Exception {
        Configuration settings = new Configuration();
        // Sources that take turns wait for each other, and should not wait for buffers too.
        settings.setString("execution.buffer-timeout.interval", "1 ms");
        return of(
                job,
                StreamExecutionEnvironment.createLocalEnvironment(1, settings).setRunner("flink"));
    }

    private SortedMap<String, List<String>> of(RandomJob job, StreamExecutionEnvironment env)
            throws Exception {
        ClassLoader testLoader = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        // Most jobs have late records on purpose, and the warnings would bury a mismatch.
        PrintStream console = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        try {
            build.invoke(null, env, job);
            JobClient client = env.executeAsync();
            try {
                client.getJobExecutionResult().get(1, TimeUnit.MINUTES);
            } catch (TimeoutException e) {
                client.cancel().get();
                throw e;
            }
        } catch (ReflectiveOperationException | ExecutionException | TimeoutException e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            Observations.of(job.seed()).inOrder("failure", trace.toString());
        } finally {
            System.setErr(console);
            Thread.currentThread().setContextClassLoader(testLoader);
        }
        return Observations.take(job.seed());
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
