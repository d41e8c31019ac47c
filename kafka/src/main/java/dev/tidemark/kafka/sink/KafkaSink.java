package dev.tidemark.kafka.sink;

import dev.tidemark.annotation.Internal;
import dev.tidemark.internal.kafka.sink.KafkaWriter;
import dev.tidemark.internal.kafka.sink.SinkSettings;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import java.io.IOException;

/**
 * Writes records to Kafka.
 *
 * <pre>{@code
 * stream.sinkTo(KafkaSink.<String>builder()
 *         .setBootstrapServers("localhost:9092")
 *         .setRecordSerializer(KafkaRecordSerializationSchema.builder()
 *                 .setTopic("results")
 *                 .setValueSerializationSchema(new SimpleStringSchema())
 *                 .build())
 *         .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
 *         .build());
 * }</pre>
 *
 * <p>A record that Kafka does not take fails the job, under every guarantee.
 *
 * @param <IN> the type of the records
 */
public class KafkaSink<IN> implements Sink<IN> {

    private static final long serialVersionUID = 1L;

    private final SinkSettings<IN> settings;

    KafkaSink(SinkSettings<IN> settings) {
        this.settings = settings;
    }

    /** Starts to describe a sink. */
    public static <IN> KafkaSinkBuilder<IN> builder() {
        return new KafkaSinkBuilder<>();
    }

    @Override
    public SinkWriter<IN> createWriter(WriterInitContext context) throws IOException {
        return KafkaWriter.open(settings, context);
    }

    /** What a runner needs to make its own sink of this one. */
    @Internal
    public SinkSettings<IN> settings() {
        return settings;
    }
}
