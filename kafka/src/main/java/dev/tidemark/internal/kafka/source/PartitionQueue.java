package dev.tidemark.internal.kafka.source;

import dev.tidemark.time.Backlog;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * The fetched records of one partition, on their way from the fetcher's thread to the subtask.
 * Offsets have gaps, so each chunk says where the partition stands after it, and may be empty.
 */
final class PartitionQueue {
    /** About what the client allocates for a record, and for a header, beside their bytes. */
    private static final int RECORD_OVERHEAD = 170;

    private static final int HEADER_OVERHEAD = 100;

    private record Chunk(List<ConsumerRecord<byte[], byte[]>> records, long bytes, long end) {}

    /** An end offset, and the job's clock just before it was asked for. */
    private record End(long offset, long askedAtNanos) {}

    private final KafkaPartition partition;
    private final Runnable onRoom;
    private final Queue<Chunk> chunks = new ConcurrentLinkedQueue<>();
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicLong emitted;
    private volatile long fetched;
    private volatile long wakeAtBytes = -1;
    private volatile @Nullable End end;
    private volatile boolean closed;

    // The subtask's own.
    private @Nullable Chunk current;
    private List<ConsumerRecord<byte[], byte[]>> records = List.of();
    private int index;

    PartitionQueue(KafkaPartition partition, Runnable onRoom) {
        this.partition = partition;
        this.onRoom = onRoom;
        emitted = new AtomicLong(partition.start());
        fetched = partition.start();
    }

    KafkaPartition partition() {
        return partition;
    }

    TopicPartition id() {
        return partition.id();
    }

    // The subtask's side

    @Nullable ConsumerRecord<byte[], byte[]> next() {
        while (index == records.size()) {
            if (!turnToNextChunk()) {
                return null;
            }
        }
        return records.get(index++);
    }

    private boolean turnToNextChunk() {
        if (current != null) {
            emitted.setRelease(current.end());
            if (bytes.addAndGet(-current.bytes()) <= wakeAtBytes) {
                onRoom.run();
            }
        }
        current = chunks.poll();
        records = current == null ? List.of() : current.records();
        index = 0;
        return current != null;
    }

    void markEmitted(ConsumerRecord<byte[], byte[]> record) {
        emitted.setRelease(record.offset() + 1);
    }

    boolean isReadToItsStop() {
        return emitted() >= partition.stop();
    }

    Backlog backlog() {
        End known = end;
        long furthest = Math.max(fetched, known == null ? 0 : known.offset());
        long unread = Math.min(furthest, partition.stop()) - emitted();
        if (unread > 0) {
            return Backlog.of(unread);
        }
        return known == null ? Backlog.unknown() : Backlog.noneAsOf(known.askedAtNanos());
    }

    void close() {
        closed = true;
        chunks.clear();
        current = null;
        records = List.of();
        index = 0;
    }

    // The fetcher's side

    /** The offset after all that the subtask has emitted. */
    long emitted() {
        return emitted.get();
    }

    /** The offset after all that was put in. */
    long fetched() {
        return fetched;
    }

    long bytes() {
        return closed ? 0 : bytes.get();
    }

    boolean needsMore() {
        return !closed && fetched < partition.stop();
    }

    /** Has the fetcher woken when no more than this is left, or with -1 never. */
    void wakeAt(long bytesLeft) {
        wakeAtBytes = bytesLeft;
    }

    /**
     * Takes records up to the stop, and no more once {@code mostBytes} are reached.
     *
     * @return the size of what was taken
     */
    long add(List<ConsumerRecord<byte[], byte[]>> offered, long mostBytes) {
        long size = 0;
        int count = 0;
        long next = fetched;
        while (count < offered.size() && (count == 0 || size < mostBytes)) {
            ConsumerRecord<byte[], byte[]> record = offered.get(count);
            if (record.offset() >= partition.stop()) {
                next = partition.stop();
                break;
            }
            size += sizeOf(record);
            next = record.offset() + 1;
            count++;
        }
        boolean all = count == offered.size();
        put(new Chunk(all ? offered : List.copyOf(offered.subList(0, count)), size, next));
        return size;
    }

    /** Moves the position without a record, as over a transaction's marker. */
    void moveTo(long offset) {
        put(new Chunk(List.of(), RECORD_OVERHEAD, Math.min(offset, partition.stop())));
    }

    private void put(Chunk chunk) {
        fetched = chunk.end();
        bytes.addAndGet(chunk.bytes());
        chunks.add(chunk);
    }

    void setEnd(long offset, long askedAtNanos) {
        end = new End(offset, askedAtNanos);
    }

    void forgetEnd() {
        end = null;
    }

    private static long sizeOf(ConsumerRecord<byte[], byte[]> record) {
        long size = RECORD_OVERHEAD + lengthOf(record.key()) + lengthOf(record.value());
        for (Header header : record.headers().toArray()) {
            // Reading a header also makes it let go of the whole response that it came in.
            size += HEADER_OVERHEAD + header.key().length() + lengthOf(header.value());
        }
        return size;
    }

    private static long lengthOf(byte @Nullable [] bytes) {
        return bytes == null ? 0 : bytes.length;
    }
}
