package dev.tidemark.kafka;

import java.util.Collection;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetResetStrategy;
import org.apache.kafka.common.TopicPartition;

/** Stopping offsets that never stop, as a source has by default. */
@SuppressWarnings("deprecation") // Flink's signatures name OffsetResetStrategy.
public class NoStoppingOffsetsInitializer implements OffsetsInitializer {
    private static final long serialVersionUID = 1L;

    @Override
    public Map<TopicPartition, Long> getPartitionOffsets(
            Collection<TopicPartition> partitions,
            PartitionOffsetsRetriever partitionOffsetsRetriever) {
        return Map.of();
    }

    @Override
    public OffsetResetStrategy getAutoOffsetResetStrategy() {
        throw new UnsupportedOperationException(
                "NoStoppingOffsetsInitializer cannot say where a source starts.");
    }
}
