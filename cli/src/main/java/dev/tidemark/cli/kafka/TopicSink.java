package dev.tidemark.cli.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.kafka.sink.DeliveryGuarantee;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema;
import dev.tidemark.kafka.sink.KafkaSink;
import dev.tidemark.kafka.sink.KafkaSinkBuilder;
import dev.tidemark.sink.Sink;
import java.io.Serializable;
import java.util.Properties;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Writes a stream to a topic as text. */
public final class TopicSink {

    /** Makes the message of an element. */
    public interface Messages<T> extends Serializable {
        @Nullable String keyOf(T element);

        String valueOf(T element);
    }

    private TopicSink() {}

    /**
     * Makes the sink.
     *
     * @param exactlyOnce whether to publish only what a checkpoint holds
     */
    public static <T> Sink<T> of(
            TopicAddress address, Messages<T> messages, KafkaOptions kafka, boolean exactlyOnce) {
        Properties properties = kafka.propertiesFor(address);
        Object transactionalId = properties.remove("transactional.id");
        KafkaSinkBuilder<T> builder =
                KafkaSink.<T>builder()
                        .setKafkaProducerConfig(properties)
                        .setRecordSerializer(new Schema<>(address.topic(), messages))
                        .setDeliveryGuarantee(
                                exactlyOnce
                                        ? DeliveryGuarantee.EXACTLY_ONCE
                                        : DeliveryGuarantee.AT_LEAST_ONCE);
        if (transactionalId != null) {
            builder.setTransactionalIdPrefix(transactionalId.toString());
        }
        return builder.build();
    }

    private record Schema<T>(String topic, Messages<T> messages)
            implements KafkaRecordSerializationSchema<T> {

        /** With the window's time, the results of old data would at once be past retention. */
        @Override
        public ProducerRecord<byte[], byte[]> serialize(
                T element, KafkaSinkContext context, @Nullable Long timestamp) {
            String key = messages.keyOf(element);
            return new ProducerRecord<>(
                    topic,
                    key == null ? null : key.getBytes(UTF_8),
                    messages.valueOf(element).getBytes(UTF_8));
        }
    }
}
