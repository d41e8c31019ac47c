package dev.tidemark.internal.kafka.sink;

import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.kafka.sink.DeliveryGuarantee;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a job says about a Kafka sink, in either of its forms.
 *
 * @param properties as the user gave them
 * @param transactionalId the user's prefix, if any
 * @param dropsFailures whether a record that Kafka does not take costs only a warning
 */
public record SinkSettings<IN>(
        ClientProperties properties,
        KafkaRecordSerializationSchema<IN> schema,
        DeliveryGuarantee guarantee,
        @Nullable String transactionalId,
        boolean dropsFailures)
        implements Serializable {

    static final String MARKER_TOPIC = "tidemark.marker.topic";
    static final String TRANSACTIONAL_ID = "transactional.id";

    public SinkSettings {
        if (properties.bootstrapServers().isEmpty()) {
            throw new IllegalArgumentException(
                    "The Kafka sink knows no broker. Call setBootstrapServers, or set the property"
                            + " bootstrap.servers.");
        }
        if (transactionalId == null) {
            transactionalId = properties.get(TRANSACTIONAL_ID);
        }
        if (transactionalId != null
                && (transactionalId.isBlank() || transactionalId.length() > 10_000)) {
            throw new IllegalArgumentException(
                    "The transactional id prefix must have 1 to 10,000 characters. Give a name that"
                            + " no other job uses, or leave it out.");
        }
        for (String name : List.of("key.serializer", "value.serializer")) {
            String serializer = properties.get(name);
            // Kafka's own ones are often set out of habit, and could only pass bytes on or fail.
            if (serializer != null
                    && !serializer.strip().startsWith("org.apache.kafka.common.serialization.")) {
                throw new IllegalArgumentException(
                        ("The Kafka property %s=%s is not supported, because the sink's schema"
                                        + " makes the bytes. Use setKafkaKeySerializer or"
                                        + " setKafkaValueSerializer of its builder.")
                                .formatted(name, serializer));
            }
        }
    }

    public SinkSettings<IN> withSchema(KafkaRecordSerializationSchema<IN> other) {
        return new SinkSettings<>(properties, other, guarantee, transactionalId, dropsFailures);
    }

    public SinkSettings<IN> withTransactionalId(String id) {
        return new SinkSettings<>(properties, schema, guarantee, id, dropsFailures);
    }

    public SinkSettings<IN> withDroppedFailures(boolean drops) {
        return new SinkSettings<>(properties, schema, guarantee, transactionalId, drops);
    }

    /** The properties without those that the sink decides or reads itself. */
    public ClientProperties client() {
        return properties.without(
                MARKER_TOPIC, TRANSACTIONAL_ID, "key.serializer", "value.serializer");
    }

    String markerTopic() {
        return Objects.requireNonNullElse(properties.get(MARKER_TOPIC), "tidemark-markers").strip();
    }

    /** The topic of all records, if that is known before the first. */
    @Nullable String fixedTopic() {
        if (schema instanceof OlderSchemas.Keyed<IN> keyed) {
            return keyed.fixedTopic();
        }
        return schema instanceof ComposedSchema<IN> composed
                        && composed.topic() instanceof ComposedSchema.FixedTopic<?> fixed
                ? fixed.name()
                : null;
    }
}
