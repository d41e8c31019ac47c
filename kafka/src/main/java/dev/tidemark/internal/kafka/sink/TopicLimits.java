package dev.tidemark.internal.kafka.sink;

import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.Cluster;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * Tells the records that a topic will surely take from the few that it might refuse. It errs
 * towards doubt, and leaves the verdict on those to the broker.
 */
record TopicLimits(long maxBytes, boolean needsKeys, long maxMillisAhead, long maxMillisBehind) {
    private static final int BATCH_OVERHEAD = 256;
    private static final int HEADER_OVERHEAD = 10;

    static TopicLimits lookUp(Topics topics, ClientProperties producer, String topic) {
        Map<String, String> settings;
        try (Cluster cluster = topics.connect()) {
            settings = TopicSettings.of(cluster, topic);
        }
        long ofProducer =
                Math.min(
                        producer.getLong("max.request.size", 1 << 20),
                        producer.getLong("buffer.memory", 32 << 20));
        boolean keepsTimestamps = "CreateTime".equals(settings.get("message.timestamp.type"));
        Map<String, String> ofTimes = keepsTimestamps ? settings : Map.of();
        return new TopicLimits(
                Math.min(ofProducer, number(settings, "max.message.bytes", 1 << 20)),
                settings.getOrDefault("cleanup.policy", "").contains("compact"),
                number(ofTimes, "message.timestamp.after.max.ms", Long.MAX_VALUE),
                number(ofTimes, "message.timestamp.before.max.ms", Long.MAX_VALUE));
    }

    boolean surelyAllow(ProducerRecord<byte[], byte[]> record) {
        if (needsKeys && record.key() == null) {
            return false;
        }
        if (record.timestamp() != null) {
            long ahead = record.timestamp() - System.currentTimeMillis();
            if (ahead > maxMillisAhead || -ahead > maxMillisBehind) {
                return false;
            }
        }
        long bytes = length(record.key()) + length(record.value());
        for (Header header : record.headers()) {
            bytes += HEADER_OVERHEAD + 3L * header.key().length() + length(header.value());
        }
        // Compression makes random bytes a little longer.
        return bytes + bytes / 50 + BATCH_OVERHEAD <= maxBytes;
    }

    private static long length(byte @Nullable [] bytes) {
        return bytes == null ? 0 : bytes.length;
    }

    private static long number(Map<String, String> settings, String name, long otherwise) {
        String value = settings.get(name);
        return value == null ? otherwise : Long.parseLong(value);
    }
}
