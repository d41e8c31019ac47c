package dev.tidemark.kafka.sink;

import static java.util.Objects.requireNonNull;

import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.sink.SinkSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Describes a {@link KafkaSink}. It needs the brokers and a record serializer.
 *
 * @param <IN> the type of the records
 */
public class KafkaSinkBuilder<IN> {
    private final Map<String, Object> properties = new HashMap<>();
    private DeliveryGuarantee guarantee = DeliveryGuarantee.NONE;
    private @Nullable KafkaRecordSerializationSchema<IN> schema;
    private @Nullable String transactionalId;

    KafkaSinkBuilder() {}

    /** Sets the brokers to ask first, as {@code host:port} with commas between. */
    public KafkaSinkBuilder<IN> setBootstrapServers(String bootstrapServers) {
        return setProperty(ClientProperties.BOOTSTRAP_SERVERS, bootstrapServers);
    }

    /** Sets what turns each record into Kafka's. */
    public KafkaSinkBuilder<IN> setRecordSerializer(
            KafkaRecordSerializationSchema<IN> recordSerializer) {
        schema = requireNonNull(recordSerializer, "The record serializer is null.");
        return this;
    }

    /** Sets the guarantee. Unless it is {@code EXACTLY_ONCE}, records arrive at least once. */
    public KafkaSinkBuilder<IN> setDeliveryGuarantee(DeliveryGuarantee deliveryGuarantee) {
        guarantee = requireNonNull(deliveryGuarantee, "The delivery guarantee is null.");
        return this;
    }

    /** The older spelling of {@link #setDeliveryGuarantee}. */
    public KafkaSinkBuilder<IN> setDeliverGuarantee(DeliveryGuarantee deliveryGuarantee) {
        return setDeliveryGuarantee(deliveryGuarantee);
    }

    /**
     * Sets the one transactional id that all subtasks use under {@code EXACTLY_ONCE}. No other
     * running job may have it. Without this call each start of the job makes up an id that begins
     * with {@code tidemark-}, which is just as safe.
     */
    public KafkaSinkBuilder<IN> setTransactionalIdPrefix(String transactionalIdPrefix) {
        transactionalId = requireNonNull(transactionalIdPrefix, "The prefix is null.");
        return this;
    }

    /** Adds settings of Kafka's producer to those that are set already. */
    public KafkaSinkBuilder<IN> setKafkaProducerConfig(Properties props) {
        properties.putAll(ClientProperties.of(props).reveal());
        return this;
    }

    /**
     * Sets one setting of Kafka's producer, or {@code tidemark.marker.topic}: the compacted topic
     * where {@code EXACTLY_ONCE} notes what it has sent, by default {@code tidemark-markers}.
     */
    public KafkaSinkBuilder<IN> setProperty(String key, String value) {
        properties.put(key, requireNonNull(value, "The Kafka property " + key + " is null."));
        return this;
    }

    /** Creates the sink. */
    public KafkaSink<IN> build() {
        if (schema == null) {
            throw new IllegalStateException(
                    "The Kafka sink cannot make Kafka's records. Call setRecordSerializer.");
        }
        return new KafkaSink<>(
                new SinkSettings<>(
                        ClientProperties.of(properties),
                        schema,
                        guarantee,
                        transactionalId,
                        false));
    }
}
