package dev.tidemark.stream;

import dev.tidemark.internal.Warnings;
import dev.tidemark.internal.source.FileMonitor;
import dev.tidemark.internal.source.IteratorFunction;
import dev.tidemark.internal.source.SplitIteratorFunction;
import dev.tidemark.internal.source.SplitReader;
import dev.tidemark.plan.Checkpointing;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.source.SocketTextStreamFunction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What checkpoints mean for the nodes of the built-in sources. */
final class SourceNodes {

    private SourceNodes() {}

    static List<Node> readyForCheckpoints(List<Node> planned, Checkpointing checkpointing) {
        boolean needsPositions = checkpointing.isEnabled() || checkpointing.from() != null;
        List<Node> nodes = new ArrayList<>(planned);
        for (Node node : planned) {
            if (node.operation() instanceof Operation.ReadSplits read) {
                prepareReadFile(node, (SplitReader<?>) read.reader(), needsPositions, nodes);
            } else if (needsPositions
                    && node.operation() instanceof Operation.FunctionSource source) {
                warnIfItCannotReplay(node.name(), source.function());
            }
        }
        return nodes;
    }

    /**
     * A checkpoint would wait behind every split that was handed out, which is all the input. So
     * the monitor then reads the files itself, and the readers only pass its records on.
     */
    private static void prepareReadFile(
            Node reading, SplitReader<?> reader, boolean needsPositions, List<Node> nodes) {
        Node listing = nodes.get(reading.inputs().get(0).producer());
        Operation operation = listing.operation();
        if (needsPositions) {
            FileMonitor monitor = (FileMonitor) ((Operation.FunctionSource) operation).function();
            operation = new Operation.FunctionSource(monitor.readingWith(reader));
            nodes.set(
                    reading.id(),
                    with(
                            reading,
                            reading.uid(),
                            new Operation.ReadSplits(new FileMonitor.PassOn())));
        }
        // The position is the monitor's, but a job can give a uid only to the readers.
        nodes.set(
                listing.id(),
                with(
                        listing,
                        reading.uid() == null ? null : reading.uid() + "/monitor",
                        operation));
    }

    private static void warnIfItCannotReplay(String name, Object source) {
        if (source instanceof SocketTextStreamFunction) {
            Warnings.warn(
                    SourceNodes.class,
                    "'"
                            + name
                            + "' reads a socket, which cannot replay. A restart loses what it has read since the last checkpoint.");
        } else if (source instanceof IteratorFunction || source instanceof SplitIteratorFunction) {
            Warnings.warn(
                    SourceNodes.class,
                    "'"
                            + name
                            + "' reads an iterator, which has no position to save. After a restart it begins again, and its records count twice. Give a collection instead.");
        }
    }

    private static Node with(Node node, @Nullable String uid, Operation operation) {
        return new Node(
                node.id(),
                node.name(),
                uid,
                node.parallelism(),
                node.maxParallelism(),
                node.keyed(),
                operation,
                node.inputs());
    }
}
