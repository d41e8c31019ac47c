package dev.tidemark.cli.runner;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.cli.console.Versions;
import dev.tidemark.config.RunnerOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a job runs. {@code bin/tidemark} looks for them too. */
public final class RunnerChoice {
    /** The property that names what the launcher has added to the class path for Flink. */
    public static final String FLINKS_JARS = "tidemark.flink";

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
            requireFlinksJars();
            System.setProperty(RunnerOptions.RUNNER.key(), "flink");
        }
        if (cluster != null) {
            System.setProperty(RunnerOptions.CLUSTER.key(), cluster);
        }
    }

    /** The archive of the command holds no Flink. Its launcher says where that would lie. */
    private static void requireFlinksJars() {
        String jars = System.getProperty(FLINKS_JARS, "");
        if (jars.endsWith("*")
                && !Files.isDirectory(Path.of(jars.substring(0, jars.length() - 1)))) {
            String name = "tidemark-" + Versions.load().get("tidemark");
            throw new CommandException(
                    ("Flink's jars are not installed. They come in %s-flink.zip, which 'mvn package'"
                                    + " builds beside the archive of the command.\nUnpack it where"
                                    + " you unpacked that, so that there are jars at %s")
                            .formatted(name, jars));
        }
    }
}
