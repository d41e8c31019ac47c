package dev.tidemark.internal.flink.kafka;

import static java.util.Objects.requireNonNull;

import dev.tidemark.internal.flink.host.HostedMetrics;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.serialization.SerializationSchema.InitializationContext;
import dev.tidemark.util.UserCodeClassLoader;
import org.apache.flink.api.common.serialization.SerializationSchema;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Lets the connector's sink call the user's schema. */
final class HostedRecordSchema
        implements org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema<Object> {
    private static final long serialVersionUID = 1L;

    private final Shipped<KafkaRecordSerializationSchema<Object>> shipped;
    private transient @Nullable KafkaRecordSerializationSchema<Object> schema;
    private transient @Nullable Partitions partitions;

    HostedRecordSchema(Shipped<KafkaRecordSerializationSchema<Object>> shipped) {
        this.shipped = shipped;
    }

    @Override
    public void open(SerializationSchema.InitializationContext context, KafkaSinkContext sink)
            throws Exception {
        schema = shipped.unpack();
        partitions = new Partitions(sink);
        schema.open(
                new Opening(
                        new HostedMetrics(context.getMetricGroup()),
                        context.getUserCodeClassLoader()::asClassLoader),
                partitions);
    }

    @Override
    public @Nullable ProducerRecord<byte[], byte[]> serialize(
            Object element, KafkaSinkContext sink, @Nullable Long timestamp) {
        return requireNonNull(schema).serialize(element, requireNonNull(partitions), timestamp);
    }

    private record Opening(MetricGroup getMetricGroup, UserCodeClassLoader getUserCodeClassLoader)
            implements InitializationContext {}

    private record Partitions(KafkaSinkContext flink)
            implements KafkaRecordSerializationSchema.KafkaSinkContext {
        @Override
        public int getParallelInstanceId() {
            return flink.getParallelInstanceId();
        }

        @Override
        public int getNumberOfParallelInstances() {
            return flink.getNumberOfParallelInstances();
        }

        @Override
        public int[] getPartitionsForTopic(String topic) {
            return flink.getPartitionsForTopic(topic);
        }
    }
}
