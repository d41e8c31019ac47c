package dev.tidemark.internal.flink.kafka;

import dev.tidemark.internal.Warnings;
import dev.tidemark.internal.flink.value.Shipping;
import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.sink.SinkSettings;
import dev.tidemark.kafka.sink.DeliveryGuarantee;
import dev.tidemark.kafka.sink.FlinkKafkaProducer;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema;
import dev.tidemark.kafka.sink.KafkaSink;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import org.apache.flink.api.connector.sink2.Sink;
import org.apache.flink.connector.kafka.sink.KafkaSinkBuilder;
import org.apache.flink.streaming.api.environment.CheckpointConfig;
import org.jspecify.annotations.Nullable;

/** Sets Flink's Kafka sink up as ours is. */
public final class ConnectorSinks {
    private static final String TIMEOUT = "transaction.timeout.ms";

    /** The most that a broker allows by default. It would refuse the connector's own hour. */
    private static final long DEFAULT_TIMEOUT_MILLIS = 15 * 60_000;

    private static final long USUAL_RECOVERY_MILLIS = 5 * 60_000;

    private ConnectorSinks() {}

    /** The settings of a node that is one of our Kafka sinks, or else null. */
    private static @Nullable SinkSettings<?> settingsOf(Node node) {
        if (node.operation() instanceof Operation.WriterSink writer
                && writer.sink() instanceof KafkaSink<?> sink) {
            return sink.settings();
        }
        if (node.operation() instanceof Operation.FunctionSink function
                && function.function() instanceof FlinkKafkaProducer<?> producer) {
            return producer.settings();
        }
        return null;
    }

    /** Null for a sink that the connector cannot stand in for, and that then runs as it is. */
    @SuppressWarnings("unchecked") // The plan gives the sink records of its type.
    public static @Nullable Sink<Object> of(
            Node node, Plan plan, CheckpointConfig checkpoints, Shipping shipping) {
        SinkSettings<?> settings = settingsOf(node);
        if (settings == null) {
            return null;
        }
        // Not the plan's checkpoints, since flink run may be what asks for them.
        boolean transactional =
                asksForExactlyOnce(settings) && checkpoints.isCheckpointingEnabled();
        // The connector has nothing like setLogFailuresOnly.
        if (settings.dropsFailures() && !transactional) {
            return null;
        }
        KafkaSinkBuilder<Object> builder =
                org.apache.flink.connector.kafka.sink.KafkaSink.builder()
                        .setRecordSerializer(
                                new HostedRecordSchema(
                                        shipping.ship(
                                                (KafkaRecordSerializationSchema<Object>)
                                                        settings.schema())));
        ClientProperties client = settings.client();
        if (transactional) {
            requireFittingClient(node);
            requireOwnPrefix(settings, node, plan);
            long timeout = client.getLong(TIMEOUT, DEFAULT_TIMEOUT_MILLIS);
            checkTimeout(timeout, node, checkpoints);
            client = client.with(TIMEOUT, Long.toString(timeout));
            builder.setDeliveryGuarantee(
                            org.apache.flink.connector.base.DeliveryGuarantee.EXACTLY_ONCE)
                    .setTransactionalIdPrefix(
                            Objects.requireNonNullElse(
                                    settings.transactionalId(), "tidemark-" + UUID.randomUUID()));
        } else {
            warnOfWeakerGuarantee(settings, node);
            // Ours flushes at each checkpoint under NONE as well.
            builder.setDeliveryGuarantee(
                    org.apache.flink.connector.base.DeliveryGuarantee.AT_LEAST_ONCE);
        }
        Properties properties = new Properties();
        properties.putAll(client.reveal());
        return builder.setKafkaProducerConfig(properties).build();
    }

    private static boolean asksForExactlyOnce(SinkSettings<?> settings) {
        return settings.guarantee() == DeliveryGuarantee.EXACTLY_ONCE;
    }

    private static void warnOfWeakerGuarantee(SinkSettings<?> settings, Node node) {
        if (asksForExactlyOnce(settings)) {
            warn(
                    node,
                    "asks for EXACTLY_ONCE, but the job takes no checkpoints. Records are sent at once, and again if the job is run again. Call enableCheckpointing.");
        }
    }

    /** The connector keeps a transaction open across each checkpoint, and through a recovery. */
    private static void checkTimeout(long timeout, Node node, CheckpointConfig checkpoints) {
        long interval =
                Math.max(
                        checkpoints.getCheckpointInterval(),
                        checkpoints.getMinPauseBetweenCheckpoints());
        String remedy =
                "Raise that property, and the broker's transaction.max.timeout.ms with it, or take checkpoints more often.";
        if (timeout <= interval) {
            throw refusal(
                    node,
                    "its %s of %d is not above the %d ms between checkpoints, so Kafka would abort its output. %s"
                            .formatted(TIMEOUT, timeout, interval, remedy));
        }
        if (timeout - interval < USUAL_RECOVERY_MILLIS) {
            warn(
                    node,
                    "has %s=%d. On Flink, output is lost if the job is down for more than %d ms. %s"
                            .formatted(TIMEOUT, timeout, timeout - interval, remedy));
        }
    }

    /** The connector calls this method when a transaction is empty or resumed. */
    private static void requireFittingClient(Node node) {
        try {
            Class.forName("org.apache.kafka.clients.producer.internals.TransactionalRequestResult")
                    .getMethod("await");
        } catch (ReflectiveOperationException e) {
            throw refusal(
                    node,
                    "Flink's connector cannot write exactly once with kafka-clients 4.3 or newer. Use a version 4.2.");
        }
    }

    private static void requireOwnPrefix(SinkSettings<?> settings, Node node, Plan plan) {
        String prefix = settings.transactionalId();
        for (Node earlier : plan.nodes().subList(0, node.id())) {
            SinkSettings<?> other = settingsOf(earlier);
            if (prefix != null
                    && other != null
                    && asksForExactlyOnce(other)
                    && prefix.equals(other.transactionalId())) {
                throw refusal(
                        node,
                        "'%s' has the transactional id prefix '%s' too, and they would abort each other's output. Give each its own."
                                .formatted(earlier.name(), prefix));
            }
        }
    }

    private static UnsupportedOperationException refusal(Node node, String reason) {
        return new UnsupportedOperationException(
                "The Kafka sink '" + node.name() + "' cannot run on Flink: " + reason);
    }

    private static void warn(Node node, String message) {
        Warnings.warn(KafkaSink.class, "'" + node.name() + "' " + message);
    }
}
