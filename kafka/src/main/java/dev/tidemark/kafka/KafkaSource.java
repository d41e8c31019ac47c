package dev.tidemark.kafka;

import dev.tidemark.annotation.Internal;
import dev.tidemark.internal.kafka.source.KafkaInput;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.type.ResultTypeQueryable;
import dev.tidemark.type.TypeInformation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Reads Kafka topics. Each partition gets its own generator from the strategy given to {@code
 * fromSource}, so partitions that ascend give no late record, however they interleave. A record's
 * Kafka timestamp is its event time unless the strategy assigns another.
 *
 * <pre>{@code
 * KafkaSource<String> source = KafkaSource.<String>builder()
 *         .setBootstrapServers("localhost:9092")
 *         .setTopics("rides")
 *         .setValueOnlyDeserializer(new SimpleStringSchema())
 *         .build();
 * env.fromSource(source, WatermarkStrategy.forMonotonousTimestamps(), "rides");
 * }</pre>
 *
 * @param <OUT> the type of the records
 */
public class KafkaSource<OUT>
        implements Source<OUT, SourcePartition, SourceReader<OUT, SourcePartition>>,
                ResultTypeQueryable<OUT> {
    private static final long serialVersionUID = 1L;

    private final KafkaInput<OUT> input;

    KafkaSource(KafkaInput<OUT> input) {
        this.input = input;
    }

    /** Starts to describe a source. It needs brokers, topics and a deserializer. */
    public static <OUT> KafkaSourceBuilder<OUT> builder() {
        return new KafkaSourceBuilder<>();
    }

    /** What a runner needs to make its own source of this one. */
    @Internal
    public KafkaInput<OUT> input() {
        return input;
    }

    @Override
    public Boundedness getBoundedness() {
        return input.getBoundedness();
    }

    @Override
    public List<SourcePartition> listPartitions(int parallelism) {
        return input.listPartitions(parallelism);
    }

    @Override
    public List<SourcePartition> listPartitionsAgain(int parallelism) {
        return input.listPartitionsAgain(parallelism);
    }

    @Override
    public void stopListing() {
        input.stopListing();
    }

    @Override
    public Optional<Duration> discoveryInterval() {
        return input.discoveryInterval();
    }

    @Override
    public SourceReader<OUT, SourcePartition> createReader(SourceReaderContext readerContext)
            throws Exception {
        return input.createReader(readerContext);
    }

    @Override
    public TypeInformation<OUT> getProducedType() {
        return input.getProducedType();
    }
}
