package dev.tidemark.internal.kafka.source;

import dev.tidemark.kafka.KafkaRecordDeserializationSchema;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.time.Backlog;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** One subtask's side of a Kafka source. It never waits: the {@link Fetcher} does that. */
final class Reader<T> implements SourceReader<T, SourcePartition> {
    private final Emitter<T> emitter;
    private final Commits commits;
    private final EndOffsets ends;
    private final Fetcher fetcher;
    private final SourceReaderContext context;
    private long recordsRead;

    Reader(
            SourceSettings settings,
            KafkaRecordDeserializationSchema<T> schema,
            SourceReaderContext context)
            throws Exception {
        this.context = context;
        emitter = new Emitter<>(schema, settings.badRecords(), context.metricGroup());
        commits = new Commits(settings, context);
        ends = new EndOffsets(settings.client(), context.clock());
        fetcher = new Fetcher(settings, context, commits, ends);
    }

    @Override
    public PartitionReader<T> open(SourcePartition partition) {
        PartitionQueue queue = new PartitionQueue((KafkaPartition) partition, fetcher::wake);
        fetcher.add(queue);
        return new Cursor(queue);
    }

    @Override
    public PartitionReader<T> resume(SourcePartition partition, String position) {
        return open(((KafkaPartition) partition).resumedAt(position));
    }

    @Override
    public void onCheckpointComplete(Map<String, String> positions) {
        if (commits.offer(positions)) {
            fetcher.wake();
        }
    }

    @Override
    public void close() {
        try {
            fetcher.close();
        } finally {
            emitter.finish();
        }
    }

    private final class Cursor implements PartitionReader<T> {
        private final PartitionQueue queue;
        private long recordsReadAtLastMiss = -1;

        Cursor(PartitionQueue queue) {
            this.queue = queue;
        }

        @Override
        public ReadStatus read(SourceOutput<T> output) throws Exception {
            if (emitter.hasEnded()) {
                return ReadStatus.END_OF_INPUT;
            }
            ConsumerRecord<byte[], byte[]> record = queue.next();
            if (record == null && fetcher.isLending()) {
                record = fetchNext();
            }
            if (record == null) {
                // Started here, when the first partitions are all known and can size its buffers.
                fetcher.ensureRunning();
                return queue.isReadToItsStop()
                        ? ReadStatus.END_OF_INPUT
                        : ReadStatus.NOTHING_AVAILABLE;
            }
            emitter.emit(record, output);
            queue.markEmitted(record);
            recordsRead++;
            return ReadStatus.MORE_AVAILABLE;
        }

        /** Polls only when the records at hand are used up, or the engine will take no others. */
        private @Nullable ConsumerRecord<byte[], byte[]> fetchNext() {
            boolean pollNow = fetcher.hasJustFed(queue) || recordsRead == recordsReadAtLastMiss;
            // While the consumer stays lent, no other thread will ask for the next read.
            if (!pollNow || fetcher.fetchHere()) {
                context.wakeUp();
            }
            recordsReadAtLastMiss = recordsRead;
            return queue.next();
        }

        @Override
        public void onTimestampFailure(RuntimeException failure) {
            emitter.onTimestampFailure(failure);
        }

        @Override
        public Backlog backlog() {
            ends.keepFresh();
            return queue.backlog();
        }

        @Override
        public String position() {
            return queue.partition().positionAt(queue.emitted());
        }

        @Override
        public void close() {
            queue.close();
        }
    }
}
