package dev.tidemark.internal.flink;

import dev.tidemark.internal.flink.kafka.ConnectorSinks;
import dev.tidemark.internal.flink.kafka.KafkaConnector;
import dev.tidemark.internal.flink.source.ConnectorReader;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.source.Boundedness;
import java.util.Set;
import org.apache.flink.api.connector.sink2.Sink;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.jspecify.annotations.Nullable;

/**
 * The sources and sinks that become one of Flink's own connectors. Any other runs as it is, behind
 * an adapter. They are told by name, since a job without Kafka need not have its classes.
 */
final class Connectors {
    private static final Set<String> KAFKA_SOURCES =
            Set.of(
                    "dev.tidemark.kafka.KafkaSource",
                    "dev.tidemark.internal.kafka.source.KafkaInput");

    private Connectors() {}

    /**
     * Returns Flink's source, which makes its own watermarks, or null if there is none for this
     * one.
     */
    static @Nullable Source<Object, ?, ?> source(
            Node node, Operation.PartitionedSource read, Translation job) {
        if (!KAFKA_SOURCES.contains(read.source().getClass().getName())) {
            return null;
        }
        requireKafkaConnector(node);
        var planned =
                new ConnectorReader.Planned(
                        job.setupOf(node),
                        job.shipping.ship(read.strategy()),
                        read.obeysTimeCharacteristic(),
                        read.source().getBoundedness() == Boundedness.BOUNDED,
                        Set.copyOf(job.sideOutputsOf(node)));
        return KafkaConnector.of(read.source(), planned, job.shipping);
    }

    /**
     * Returns Flink's sink, attached to the input, or null if there is none for this one. The
     * caller sets its uid, name and parallelism.
     */
    static @Nullable Transformation<?> sink(Node node, DataStream<Object> input, Translation job) {
        Object sink =
                node.operation() instanceof Operation.WriterSink writer
                        ? writer.sink()
                        : ((Operation.FunctionSink) node.operation()).function();
        // A user's subclass may override any method, and so runs as it is.
        if (!sink.getClass().getPackageName().equals("dev.tidemark.kafka.sink")) {
            return null;
        }
        requireKafkaConnector(node);
        Sink<Object> connector =
                ConnectorSinks.of(
                        node, job.plan, job.environment.getCheckpointConfig(), job.shipping);
        return connector == null ? null : input.sinkTo(connector).getTransformation();
    }

    private static void requireKafkaConnector(Node node) {
        try {
            Class.forName("org.apache.flink.connector.base.DeliveryGuarantee");
            Class.forName("org.apache.flink.connector.kafka.source.KafkaSourceOptions");
        } catch (ClassNotFoundException e) {
            throw new UnsupportedOperationException(
                    "'"
                            + node.name()
                            + "' needs Flink's Kafka connector to run on Flink. Add the dependencies org.apache.flink:flink-connector-kafka and flink-connector-base.",
                    e);
        }
    }
}
