/**
 * The one reader behind both Kafka sources. {@code KafkaInput} holds the settings, {@code Listing}
 * finds the partitions and their offsets, and each subtask has a {@code Reader}, whose {@code
 * Fetcher} thread fills a {@code PartitionQueue} for each partition.
 */
package dev.tidemark.internal.kafka.source;
