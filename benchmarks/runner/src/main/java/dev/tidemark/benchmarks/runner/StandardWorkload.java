package dev.tidemark.benchmarks.runner;

import dev.tidemark.config.RunnerOptions;

/** The embedded engine's job, with the one setting that sends it to Flink. */
public final class StandardWorkload {
    private StandardWorkload() {}

    public static void main(String[] args) {
        System.setProperty(RunnerOptions.RUNNER.key(), "flink");
        dev.tidemark.benchmarks.embedded.StandardWorkload.main(args);
    }
}
