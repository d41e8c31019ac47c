package dev.tidemark.internal.kafka.source;

import static java.util.Objects.requireNonNull;

import dev.tidemark.function.Collector;
import dev.tidemark.internal.BadInputException;
import dev.tidemark.internal.Outages;
import dev.tidemark.internal.Warnings;
import dev.tidemark.kafka.BadKafkaRecord;
import dev.tidemark.kafka.KafkaDeserializationSchema;
import dev.tidemark.kafka.KafkaRecordDeserializationSchema;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.serialization.DeserializationSchema.InitializationContext;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.util.UserCodeClassLoader;
import java.io.IOException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.DisconnectException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Deserializes Kafka records and emits the results, and accounts for those that yield none. */
public final class Emitter<T> implements Collector<T> {
    private record Opening(MetricGroup getMetricGroup, UserCodeClassLoader getUserCodeClassLoader)
            implements InitializationContext {}

    private final KafkaRecordDeserializationSchema<T> schema;
    private final @Nullable KafkaDeserializationSchema<T> judgeOfEnd;
    private final BadRecordPolicy policy;
    private final Counter badRecords;
    private final Counter tombstones;

    private @Nullable SourceOutput<T> output;
    private long timestamp;
    private boolean yielded;
    private boolean ended;

    /** What the steps after the source threw. It is no fault of the record, and never skipped. */
    private @Nullable Exception downstreamFailure;

    private @Nullable RuntimeException timestampFailure;

    public Emitter(
            KafkaRecordDeserializationSchema<T> schema, BadRecordPolicy policy, MetricGroup metrics)
            throws Exception {
        this.schema = schema;
        this.policy = policy;
        judgeOfEnd =
                schema instanceof Schemas.Older<T> older && older.endsStream()
                        ? older.schema()
                        : null;
        badRecords = metrics.counter("numBadRecords");
        tombstones = metrics.counter("numTombstonesSkipped");
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        schema.open(new Opening(metrics.addGroup("deserializer"), () -> loader));
    }

    /** Whether the schema has seen the end of the stream. */
    public boolean hasEnded() {
        return ended;
    }

    public void emit(ConsumerRecord<byte[], byte[]> record, SourceOutput<T> target)
            throws Exception {
        output = target;
        timestamp = record.timestamp();
        yielded = false;
        Exception failure = null;
        try {
            schema.deserialize(record, this);
        } catch (Exception e) {
            failure = e;
        }
        if (downstreamFailure != null) {
            throw downstreamFailure;
        }
        if (failure != null || timestampFailure != null || !yielded) {
            account(record, failure, target);
        }
    }

    @Override
    public void collect(@Nullable T record) {
        if (record == null || ended) {
            return;
        }
        yielded = true;
        if (judgeOfEnd != null && judgeOfEnd.isEndOfStream(record)) {
            ended = true;
            return;
        }
        try {
            requireNonNull(output).collect(record, timestamp);
        } catch (Exception e) {
            downstreamFailure = e;
            throw e;
        }
    }

    public void onTimestampFailure(RuntimeException failure) {
        timestampFailure = failure;
    }

    private void account(
            ConsumerRecord<byte[], byte[]> record,
            @Nullable Exception deserializerFailure,
            SourceOutput<T> target)
            throws IOException {
        Exception failure = deserializerFailure != null ? deserializerFailure : timestampFailure;
        timestampFailure = null;
        if (failure != null && isOutage(failure)) {
            throw new IOException(
                    "Cannot read the record in %s now: %s. That is no fault of the record, which is therefore not skipped."
                            .formatted(place(record), failure),
                    failure);
        } else if (record.value() == null) {
            skipTombstone(record, failure);
        } else if (failure != null) {
            String thrower = deserializerFailure != null ? "deserializer" : "timestamp assigner";
            reject(record, "the " + thrower + " threw " + failure, failure, target);
        }
    }

    private void skipTombstone(ConsumerRecord<byte[], byte[]> record, @Nullable Exception failure) {
        tombstones.inc();
        if (failure != null && tombstones.getCount() == 1) {
            warn(
                    ("Skipped a tombstone, a record with no value, in %s. It caused %s. Further"
                                    + " ones are only counted, in numTombstonesSkipped.")
                            .formatted(place(record), failure));
        }
    }

    private void reject(
            ConsumerRecord<byte[], byte[]> record,
            String reason,
            Exception failure,
            SourceOutput<T> target)
            throws IOException {
        if (!policy.skips()) {
            throw new BadInputException(
                    ("Cannot read the record in %s: %s. To go on after such records, call"
                                    + " skipBadRecords() or sideOutputBadRecords(tag) on the source.")
                            .formatted(place(record), reason),
                    failure);
        }
        badRecords.inc();
        boolean kept =
                policy.sideOutput() != null
                        && target.collectAside(
                                policy.sideOutput(),
                                new BadKafkaRecord(
                                        record.topic(),
                                        record.partition(),
                                        record.offset(),
                                        record.timestamp(),
                                        record.key(),
                                        record.value(),
                                        reason));
        if (isPowerOfTen(badRecords.getCount())) {
            warn(
                    "%s the record in %s: %s. This subtask has met %d such, counted in numBadRecords."
                            .formatted(
                                    kept ? "Set aside" : "Skipped",
                                    place(record),
                                    reason,
                                    badRecords.getCount()));
        }
    }

    /** A deserializer that cannot reach its schema registry, or is cancelled, met no bad record. */
    private static boolean isOutage(Exception failure) {
        return Thread.currentThread().isInterrupted()
                || Outages.explain(failure)
                || Outages.hasCause(
                        failure,
                        cause ->
                                cause instanceof TimeoutException
                                        || cause instanceof DisconnectException);
    }

    @Override
    public void close() {
        // The user's schema may call this too, as it may on any collector.
    }

    /** Ends the subtask's reading. */
    public void finish() {
        if (badRecords.getCount() > 0 && !isPowerOfTen(badRecords.getCount())) {
            warn("This subtask skipped " + badRecords.getCount() + " bad Kafka records in all.");
        }
        if (schema instanceof Schemas.Native<T> closeable) {
            closeable.close();
        }
    }

    private static boolean isPowerOfTen(long count) {
        long rest = count;
        while (rest >= 10 && rest % 10 == 0) {
            rest /= 10;
        }
        return rest == 1;
    }

    private static String place(ConsumerRecord<?, ?> record) {
        return "topic '%s', partition %d, at offset %d"
                .formatted(record.topic(), record.partition(), record.offset());
    }

    private static void warn(String message) {
        Warnings.warn(KafkaSource.class, message);
    }
}
