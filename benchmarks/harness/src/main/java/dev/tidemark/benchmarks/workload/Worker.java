package dev.tidemark.benchmarks.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;

/** The main loop of an engine's JVM: answers each request on standard input with a {@link Run}. */
public final class Worker {

    private Worker() {}

    public static String request(Job job, long events, int parallelism) {
        return job + " " + events + " " + parallelism;
    }

    /** Serves until the input ends or a job fails, and then ends the JVM. */
    @SuppressWarnings("CatchAndPrintStackTrace") // Standard error is the worker's log.
    public static void serve(JobRunner runner) {
        PrintStream answers = System.out;
        System.setOut(System.err);
        try {
            BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            for (String line = requests.readLine(); line != null; line = requests.readLine()) {
                String[] words = line.split(" ", -1);
                answers.println(
                        run(
                                        runner,
                                        Job.parse(words[0]),
                                        Long.parseLong(words[1]),
                                        Integer.parseInt(words[2]))
                                .toLine());
                answers.flush();
            }
        } catch (Throwable e) {
            e.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }

    private static Run run(JobRunner runner, Job job, long events, int parallelism)
            throws Exception {
        if (job.pace() > 0) {
            Pace.prepare(job, events, parallelism);
        }
        // No run pays for the garbage of the one before.
        System.gc();
        runner.run(job, events, parallelism);
        if (job.pace() > 0) {
            Stopwatch.probeReads(Pace.p99Millis());
        }
        return Stopwatch.take();
    }
}
