package dev.tidemark.internal.kafka.sink;

import org.apache.kafka.clients.producer.ProducerRecord;

/** The way from one subtask to Kafka. */
sealed interface Delivery extends AutoCloseable permits Sender, Outbox {

    void send(ProducerRecord<byte[], byte[]> record);

    /** Throws if a record that was sent earlier has failed since. */
    default void check() {}

    /** Returns when a checkpoint can count on all records so far. */
    default void flush() {}

    @Override
    void close();
}
