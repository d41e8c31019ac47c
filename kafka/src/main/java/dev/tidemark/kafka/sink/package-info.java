/** Writes streams to Kafka, at least once or exactly once. Start with {@link KafkaSink}. */
package dev.tidemark.kafka.sink;
