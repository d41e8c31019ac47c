package dev.tidemark.cli.window;

import dev.tidemark.cli.console.UsageException;
import dev.tidemark.cli.input.InputOptions;
import dev.tidemark.cli.kafka.TopicAddress;
import dev.tidemark.cli.state.CheckpointOptions;

/** What {@code window} cannot do on a cluster, whose processes share nothing with the command. */
final class FlinkLimits {
    private static final String REMEDY =
            " With --runner flink and no --cluster, the job runs in this process.";

    private FlinkLimits() {}

    static void checkForCluster(
            InputOptions input, String output, AsideOptions aside, CheckpointOptions checkpoints) {
        String local = input.firstThatIsNoTopic();
        if (local != null) {
            throw new UsageException(
                    "with --cluster, sources must be topics: the job runs on other machines, and '"
                            + local
                            + "' is a name on this one."
                            + REMEDY);
        }
        if (!TopicAddress.isOne(output)) {
            throw new UsageException(
                    "with --cluster, give --output kafka://HOST:PORT/TOPIC: the job cannot write to this machine."
                            + REMEDY);
        }
        if (aside.lateFile != null || aside.rejectsFile != null) {
            throw new UsageException(
                    (aside.lateFile != null ? "--late" : "--rejects")
                            + " writes a file on this machine, which a job on a cluster cannot."
                            + REMEDY);
        }
        if (!input.stopsAtEnd()
                && checkpoints.directory() == null
                && checkpoints.savepointDirectory() == null) {
            throw new UsageException(
                    "Flink stops an endless job only with a savepoint. Add --checkpoint DIR or --savepoint DIR, in a place that the cluster's machines share, or --until-end.");
        }
    }
}
