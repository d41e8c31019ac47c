package dev.tidemark.cli.migrate.rewrite;

import java.util.List;

/** Says why Tidemark lacks a class or member of Flink, and what to do about it. */
final class Reasons {

    /** Applies to a name that contains one of the words. */
    private record Rule(String reason, List<String> words) {
        Rule(String reason, String... words) {
            this(reason, List.of(words));
        }
    }

    /** The first rule that applies wins. */
    private static final List<Rule> RULES =
            List.of(
                    new Rule("Flink's Scala API is not offered. Use the Java classes.", ".scala."),
                    new Rule(
                            "Of the libraries shaded inside Flink, only Jackson and Guava are mapped. Import the plain library.",
                            ".shaded."),
                    new Rule(
                            "This part of Flink's Kafka connector is not offered. KafkaSource, KafkaSink, FlinkKafkaConsumer and FlinkKafkaProducer are.",
                            "connector.kafka.",
                            "connectors.kafka."),
                    new Rule(
                            "The Table API and SQL are not offered.",
                            "flink.table.",
                            "flink.types.Row",
                            "RowTypeInfo",
                            "Types#ROW"),
                    new Rule(
                            "CEP is not offered. Match patterns with a KeyedProcessFunction.",
                            "flink.cep."),
                    new Rule(
                            "The DataSet API is not offered. Use a DataStream with a source that ends.",
                            "api.java.DataSet",
                            "api.java.ExecutionEnvironment",
                            "api.java.operators.",
                            "api.java.aggregation.",
                            "api.common.operators.Order",
                            "GroupReduceFunction",
                            "MapPartitionFunction",
                            "flink.graph."),
                    new Rule(
                            "Flink's test harnesses and mini cluster are not offered. Use Tidemark's test kit.",
                            "TestHarness",
                            "flink.test.",
                            ".testutils.",
                            ".minicluster."),
                    new Rule(
                            "Flink's split enumerators and source readers are not offered. Write the source as a SourceFunction, or on dev.tidemark.source.Source.",
                            "SplitEnumerator",
                            "SourceReader",
                            "SourceSplit",
                            "ReaderOutput",
                            "InputStatus",
                            "connector.base.source.reader.",
                            "api.connector.source.Source#"),
                    new Rule(
                            "Flink's committers are not offered. Write the sink as a SinkFunction, or on dev.tidemark.sink.Sink.",
                            "Committer",
                            "Committing",
                            "Committable",
                            "TwoPhaseCommit",
                            "StatefulSink",
                            "SupportsWriterState"),
                    new Rule(
                            "Flink's operators and runtime are internals that Tidemark does not have. Use a process function.",
                            "#transform",
                            "#getTransformation",
                            "#getStreamGraph",
                            "#addOperator",
                            ".api.operators.",
                            ".api.graph.",
                            ".api.transformations.",
                            ".api.dag.",
                            "streaming.runtime."),
                    new Rule(
                            "Flink's runtime and clients are internals that Tidemark does not have.",
                            "flink.runtime.",
                            "flink.client."),
                    new Rule(
                            "This part of Flink's file connector is not offered.",
                            "flink.connector.file.",
                            "sink.filesystem."),
                    new Rule(
                            "Flink's connectors and formats for other systems are not offered. Call the system's own library from a SourceFunction or SinkFunction.",
                            "flink.connector.",
                            ".connectors.",
                            "flink.formats.",
                            "flink.cdc.",
                            "io.jdbc."));

    private static final List<String> FLINK_PACKAGES =
            List.of(
                    "annotation",
                    "api",
                    "cdc",
                    "cep",
                    "client",
                    "configuration",
                    "connector",
                    "contrib",
                    "core",
                    "datastream",
                    "dropwizard",
                    "formats",
                    "graph",
                    "hadoop",
                    "metrics",
                    "ml",
                    "optimizer",
                    "queryablestate",
                    "runtime",
                    "shaded",
                    "state",
                    "streaming",
                    "table",
                    "test",
                    "types",
                    "util");

    private Reasons() {}

    static String why(String name) {
        if (name.startsWith(Rewriter.FLINK) && !isInFlinksOwnPackages(name)) {
            return "This is no class that Tidemark knows. If it is your own, add its source or name it in --classpath.";
        }
        for (Rule rule : RULES) {
            for (String word : rule.words()) {
                if (name.contains(word)) {
                    return rule.reason();
                }
            }
        }
        return name.contains("#")
                ? "Tidemark's class has no such member, or none with these parameters."
                : "Tidemark has no class in its place.";
    }

    /** Whether a name under {@code org.apache.flink} is where Flink keeps its classes. */
    static boolean isInFlinksOwnPackages(String name) {
        for (String packageName : FLINK_PACKAGES) {
            if (name.startsWith(packageName + ".", Rewriter.FLINK.length())) {
                return !name.contains(".examples.");
            }
        }
        return false;
    }
}
