package dev.tidemark.cli.kafka;

import dev.tidemark.cli.kafka.TopicSource.Message;
import dev.tidemark.format.MessageDecoder;
import dev.tidemark.format.Row;
import dev.tidemark.function.OutputTag;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.time.Backlog;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decodes one partition. Its position is the decoder's state, a blank, and Kafka's position. */
final class PartitionRows implements PartitionReader<Row> {
    private static final int MESSAGES_PER_REPORT = 4096;

    private final PartitionReader<Message> messages;
    private final MessageDecoder decoder;
    private final Slot slot = new Slot();
    private int unreported;

    PartitionRows(PartitionReader<Message> messages, MessageDecoder decoder) {
        this.messages = messages;
        this.decoder = decoder;
    }

    static String decoderIn(String position) {
        return position.substring(0, position.indexOf(' '));
    }

    static String offsetsIn(String position) {
        return position.substring(position.indexOf(' ') + 1);
    }

    @Override
    public ReadStatus read(SourceOutput<Row> output) throws Exception {
        ReadStatus status = messages.read(slot);
        Message message = slot.message;
        if (message != null) {
            slot.message = null;
            decoder.decode(message.value(), message.offset(), slot.timestamp, output);
            unreported++;
        }
        if (unreported >= (message == null ? 1 : MESSAGES_PER_REPORT)) {
            report();
        }
        return status;
    }

    private void report() {
        unreported = 0;
        decoder.report();
    }

    @Override
    public Backlog backlog() {
        return messages.backlog();
    }

    @Override
    public String position() throws Exception {
        report();
        return decoder.state() + " " + messages.position();
    }

    @Override
    public void close() throws IOException {
        report();
        messages.close();
    }

    /** Takes the one message of a read. */
    private static final class Slot implements SourceOutput<Message> {
        @Nullable Message message;
        long timestamp;

        @Override
        public void collect(Message record) {
            collect(record, -1);
        }

        @Override
        public void collect(Message record, long recordTimestamp) {
            message = record;
            timestamp = recordTimestamp;
        }

        @Override
        public void collectOutsideTime(Message record) {
            collect(record);
        }

        @Override
        public void markIdle() {
            throw new UnsupportedOperationException(
                    "Kafka's reader leaves idleness to the strategy.");
        }

        @Override
        public <X> boolean collectAside(OutputTag<X> tag, X value) {
            return false;
        }
    }
}
