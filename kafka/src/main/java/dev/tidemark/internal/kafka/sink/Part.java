package dev.tidemark.internal.kafka.sink;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive records of one writer, in the stored form that docs/kafka.md describes. A part is
 * never split between transactions, so its number says exactly how far the writer has got.
 *
 * @param number counts the writer's parts from 1
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes never change, and are not compared.
record Part(long number, byte[] bytes) {
    private static final int ABSENT = -1;

    void forEach(Consumer<ProducerRecord<byte[], byte[]>> action) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        String topic = null;
        while (in.hasRemaining()) {
            byte[] otherTopic = readBytes(in);
            topic = otherTopic == null ? topic : new String(otherTopic, UTF_8);
            int partition = in.getInt();
            long timestamp = in.getLong();
            ProducerRecord<byte[], byte[]> record =
                    new ProducerRecord<>(
                            topic,
                            partition == ABSENT ? null : partition,
                            timestamp == ABSENT ? null : timestamp,
                            readBytes(in),
                            readBytes(in));
            for (int headers = in.getInt(); headers > 0; headers--) {
                String name = new String(Objects.requireNonNull(readBytes(in)), UTF_8);
                record.headers().add(name, readBytes(in));
            }
            action.accept(record);
        }
    }

    private static byte @Nullable [] readBytes(ByteBuffer in) {
        int length = in.getInt();
        if (length == ABSENT) {
            return null;
        }
        byte[] value = new byte[length];
        in.get(value);
        return value;
    }

    /** Collects the records of one part after another. */
    static final class Builder {
        private ByteBuffer out = ByteBuffer.allocate(4096);
        private @Nullable String topic;

        int size() {
            return out.position();
        }

        void add(ProducerRecord<byte[], byte[]> record) {
            putBytes(record.topic().equals(topic) ? null : record.topic().getBytes(UTF_8));
            topic = record.topic();
            room(Integer.BYTES).putInt(record.partition() == null ? ABSENT : record.partition());
            room(Long.BYTES).putLong(record.timestamp() == null ? ABSENT : record.timestamp());
            putBytes(record.key());
            putBytes(record.value());
            Header[] headers = record.headers().toArray();
            room(Integer.BYTES).putInt(headers.length);
            for (Header header : headers) {
                putBytes(header.key().getBytes(UTF_8));
                putBytes(header.value());
            }
        }

        Part take(long number) {
            Part part = new Part(number, Arrays.copyOf(out.array(), out.position()));
            out.clear();
            topic = null;
            return part;
        }

        private void putBytes(byte @Nullable [] value) {
            if (value == null) {
                room(Integer.BYTES).putInt(ABSENT);
            } else {
                room(Integer.BYTES + value.length).putInt(value.length).put(value);
            }
        }

        private ByteBuffer room(int bytes) {
            if (out.remaining() < bytes) {
                int capacity = Math.max(out.capacity() * 2, out.position() + bytes);
                out = ByteBuffer.allocate(capacity).put(out.flip());
            }
            return out;
        }
    }
}
