package dev.tidemark.testkit;

import dev.tidemark.file.FileInputFormat;
import dev.tidemark.internal.source.FileMonitor;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.NumberSequenceSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A plan as a test sees it: sources, sinks and operators that go by their name or uid. */
record Outline(Plan plan) {

    static Set<String> namesOf(Node node) {
        Set<String> names = new LinkedHashSet<>(List.of(node.name()));
        if (node.uid() != null) {
            names.add(node.uid());
        }
        return names;
    }

    static String quoted(List<String> names) {
        return names.isEmpty() ? "none" : "'" + String.join("', '", names) + "'";
    }

    /** Of the two nodes of {@code readFile}, the second is the one that a job can name. */
    static boolean isSource(Node node) {
        return node.operation() instanceof Operation.ReadSplits
                || (node.inputs().isEmpty() && !isFileMonitor(node));
    }

    static boolean isFileMonitor(Node node) {
        return node.operation() instanceof Operation.FunctionSource source
                && source.function() instanceof FileMonitor;
    }

    static boolean isSink(Node node) {
        return node.operation().isSink();
    }

    Node source(String name) {
        List<Node> found = find("source", name, Outline::isSource);
        if (found.size() > 1) {
            throw new IllegalArgumentException(
                    found.size()
                            + " sources are called '"
                            + name
                            + "'. Give each its own name or uid; of a test input, call stream() once.");
        }
        return found.get(0);
    }

    List<Node> sinks(String name) {
        return find("sink", name, Outline::isSink);
    }

    void requireSourceOrSink(String name) {
        find("source or sink", name, node -> isSource(node) || isSink(node));
    }

    void requireOperator(String name) {
        find("operator", name, node -> !node.inputs().isEmpty() && !isSink(node));
    }

    private List<Node> find(String kind, String name, Predicate<Node> isOfKind) {
        List<Node> candidates = plan.nodes().stream().filter(isOfKind).toList();
        List<Node> found =
                candidates.stream().filter(node -> namesOf(node).contains(name)).toList();
        if (found.isEmpty()) {
            List<String> names =
                    candidates.stream().flatMap(node -> namesOf(node).stream()).toList();
            throw new IllegalArgumentException(
                    "The job has no "
                            + kind
                            + " called '"
                            + name
                            + "'. It has "
                            + quoted(names)
                            + ".");
        }
        return found;
    }

    /** Whether a source is one of our own that ends without waiting for anything. */
    boolean endsByItself(Node source) {
        if (source.operation() instanceof Operation.PartitionedSource read) {
            return read.source().getBoundedness() == Boundedness.BOUNDED
                    && isBuiltIn(read.source());
        }
        if (source.operation() instanceof Operation.FunctionSource pushed) {
            return pushed.function() instanceof FileMonitor monitor
                    ? monitor.isBounded()
                    : isBuiltIn(pushed.function());
        }
        return endsByItself(monitorOf(source));
    }

    Node monitorOf(Node fileReader) {
        return plan.nodes().get(fileReader.inputs().get(0).producer());
    }

    private static boolean isBuiltIn(Object source) {
        String where = source.getClass().getPackageName();
        return source.getClass() == NumberSequenceSource.class
                || where.equals(FileMonitor.class.getPackageName())
                || where.equals(FileInputFormat.class.getPackageName());
    }
}
