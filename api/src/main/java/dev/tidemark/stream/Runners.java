package dev.tidemark.stream;

import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.plan.Runner;
import dev.tidemark.plan.RunnerOverride;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutionException;

/** Finds the runner of a job, and waits for a job that it started. */
final class Runners {

    private static final String PREFERRED = "embedded";
    private static final String FLINK = "flink";

    // The keys of RunnerOptions, which a job that sets neither need not load.
    static final String RUNNER_KEY = "tidemark.runner";
    static final String CLUSTER_KEY = "tidemark.cluster";

    private Runners() {}

    /** The given settings, and what system properties add about the runner. */
    static Map<String, String> withProperties(Map<String, String> given) {
        Map<String, String> settings = new HashMap<>(given);
        for (String key : new String[] {RUNNER_KEY, CLUSTER_KEY}) {
            String property = System.getProperty(key, "");
            if (!property.isEmpty()) {
                settings.putIfAbsent(key, property);
            }
        }
        return settings;
    }

    static Runner find(Map<String, String> settings) {
        RunnerOverride override = RunnerOverride.current();
        if (override != null) {
            return override.runner();
        }
        boolean hasCluster = settings.containsKey(CLUSTER_KEY);
        String name =
                settings.getOrDefault(RUNNER_KEY, hasCluster || isLaunchedByFlink() ? FLINK : null);
        if (hasCluster && PREFERRED.equals(name)) {
            throw new IllegalArgumentException(
                    "The job has a cluster ("
                            + CLUSTER_KEY
                            + ") but the embedded runner ("
                            + RUNNER_KEY
                            + "). Leave out one of the two.");
        }
        return name == null ? choose(available()) : named(name, available());
    }

    private static Iterable<Runner> available() {
        ServiceLoader<Runner> beside =
                ServiceLoader.load(Runner.class, Runner.class.getClassLoader());
        return beside.iterator().hasNext() ? beside : ServiceLoader.load(Runner.class);
    }

    /** {@code flink run} calls a program's main method with a class loader of its own. */
    private static boolean isLaunchedByFlink() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return loader != null && loader.getClass().getName().startsWith("org.apache.flink.");
    }

    /** The parallelism that a new environment starts with. */
    static int defaultParallelism(int usual) {
        RunnerOverride override = RunnerOverride.current();
        if (override != null) {
            return override.defaultParallelism();
        }
        int parallelism = usual;
        if (isLaunchedByFlink()) {
            for (Runner runner : available()) {
                parallelism = runner.defaultParallelism(parallelism);
            }
        }
        return parallelism;
    }

    static Runner named(String name, Iterable<Runner> runners) {
        for (Runner runner : runners) {
            if (runner.name().equals(name)) {
                return runner;
            }
        }
        if (!name.equals(PREFERRED) && !name.equals(FLINK)) {
            throw new IllegalArgumentException(
                    "There is no runner '"
                            + name
                            + "' ("
                            + RUNNER_KEY
                            + "). Choose embedded or flink.");
        }
        throw new IllegalStateException(
                "The runner '"
                        + name
                        + "' is not on the class path. Add the dependency dev.tidemark:tidemark-"
                        + (name.equals(FLINK) ? FLINK : "engine")
                        + ". If it is packed into one jar with others, merge their files in META-INF/services.");
    }

    static Runner choose(Iterable<Runner> runners) {
        Runner first = null;
        for (Runner runner : runners) {
            if (runner.name().equals(PREFERRED)) {
                return runner;
            }
            if (first == null) {
                first = runner;
            }
        }
        if (first == null) {
            throw new IllegalStateException(
                    "Nothing on the class path can run a job: tidemark-api only describes one. Add"
                            + " the dependency dev.tidemark:tidemark-engine. If it is packed into one"
                            + " jar with others, keep its files in META-INF/services.");
        }
        return first;
    }

    /**
     * Waits for the job's end. An interrupt cancels the job, since nobody else holds its client.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // An interrupted caller must not wait.
    static JobExecutionResult await(JobClient job) throws Exception {
        try {
            return job.getJobExecutionResult().get();
        } catch (InterruptedException e) {
            job.cancel();
            throw e;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Exception failure ? failure : e;
        }
    }
}
