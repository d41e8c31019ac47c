package dev.tidemark.internal.kafka.source;

import dev.tidemark.function.SerializableSupplier;
import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.kafka.KafkaSubscriber;
import dev.tidemark.kafka.OffsetsInitializer;
import dev.tidemark.source.Boundedness;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * All that either kind of Kafka source was told, apart from its deserializer.
 *
 * @param discoveryMillis how often to look for new partitions; 0 or less for never
 */
public record SourceSettings(
        ClientProperties client,
        KafkaSubscriber subscriber,
        OffsetsInitializer start,
        @Nullable OffsetsInitializer stop,
        Boundedness boundedness,
        long discoveryMillis,
        CommitPolicy commits,
        BadRecordPolicy badRecords,
        @Nullable SerializableSupplier<String> rack)
        implements Serializable {

    public static final String CLIENT_ID_PREFIX = "client.id.prefix";

    /** The group that offsets are committed to. */
    public @Nullable String group() {
        String group = client.get("group.id");
        return group == null || group.isBlank() ? null : group.strip();
    }
}
