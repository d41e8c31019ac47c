package dev.tidemark.internal.kafka.source;

import dev.tidemark.kafka.KafkaRecordDeserializationSchema;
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
import org.jspecify.annotations.Nullable;

/** The source behind both {@code KafkaSource} and {@code FlinkKafkaConsumer}. */
public final class KafkaInput<T>
        implements Source<T, SourcePartition, SourceReader<T, SourcePartition>>,
                ResultTypeQueryable<T> {
    private static final long serialVersionUID = 1L;

    private final SourceSettings settings;
    private final KafkaRecordDeserializationSchema<T> schema;

    /** Set by the first listing of a run, in the copy that gets all its listings. */
    private transient @Nullable Discovery discovery;

    public KafkaInput(SourceSettings settings, KafkaRecordDeserializationSchema<T> schema) {
        this.settings = settings;
        this.schema = schema;
    }

    public SourceSettings settings() {
        return settings;
    }

    public KafkaRecordDeserializationSchema<T> schema() {
        return schema;
    }

    @Override
    public Boundedness getBoundedness() {
        return settings.boundedness();
    }

    @Override
    public List<SourcePartition> listPartitions(int parallelism) {
        return startWith(Listing.atStart(settings));
    }

    @Override
    public List<SourcePartition> listPartitionsAgain(int parallelism) {
        return discovery == null ? startWith(Listing.atRestore(settings)) : discovery.partitions();
    }

    private List<SourcePartition> startWith(List<KafkaPartition> first) {
        discovery = new Discovery(settings, first);
        return List.copyOf(first);
    }

    @Override
    public void stopListing() {
        if (discovery != null) {
            discovery.stop();
        }
    }

    @Override
    public Optional<Duration> discoveryInterval() {
        return settings.discoveryMillis() > 0
                ? Optional.of(Discovery.pollInterval(settings))
                : Optional.empty();
    }

    @Override
    public SourceReader<T, SourcePartition> createReader(SourceReaderContext context)
            throws Exception {
        return new Reader<>(settings, schema, context);
    }

    @Override
    public TypeInformation<T> getProducedType() {
        return schema.getProducedType();
    }
}
