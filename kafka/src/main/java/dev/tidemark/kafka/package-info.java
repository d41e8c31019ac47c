/**
 * Reading Kafka, with a watermark for each partition: {@link dev.tidemark.kafka.KafkaSource} for
 * {@code fromSource}, and the older {@code FlinkKafkaConsumer} for {@code addSource}.
 */
package dev.tidemark.kafka;
