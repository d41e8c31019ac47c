package dev.tidemark.cli.runner;

import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.config.RunnerOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a job runs. {@code bin/tidemark} looks for them too. */
public final class RunnerChoice {
    private enum Name {
        EMBEDDED,
        FLINK
    }

    @Option(
            names = "--runner",
            paramLabel = "NAME",
            order = 55,
            description =
                    "embedded, or flink for a Flink cluster in this process. Default: embedded.")
    @Nullable String runner;

    @Option(
            names = "--cluster",
            paramLabel = "HOST:PORT",
            order = 56,
            description = "Submit the job to the Flink cluster with this REST address.")
    @Nullable String cluster;

    /** Checks the options, and says whether they choose Flink. */
    public boolean isFlink() {
        if (runner == null) {
            return cluster != null;
        }
        boolean flink = Text.choice("--runner", runner, Name.values()) == Name.FLINK;
        if (!flink && cluster != null) {
            throw new UsageException("--cluster needs --runner flink, not embedded.");
        }
        return flink;
    }

    /** Whether the job runs in other processes. */
    public boolean isRemote() {
        return cluster != null;
    }

    /** Makes the choice for each job of this process that makes none itself. */
    public void apply() {
        if (cluster != null && cluster.isBlank()) {
            throw new UsageException("--cluster takes HOST:PORT, such as localhost:8081.");
        }
        if (isFlink()) {
            System.setProperty(RunnerOptions.RUNNER.key(), "flink");
        }
        if (cluster != null) {
            System.setProperty(RunnerOptions.CLUSTER.key(), cluster);
        }
    }
}
