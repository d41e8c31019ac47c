/**
 * The writer behind both Kafka sinks. {@link dev.tidemark.internal.kafka.sink.Sender} writes at
 * least once. Exactly once is {@link dev.tidemark.internal.kafka.sink.Outbox}, which holds records
 * until a checkpoint does, and {@link dev.tidemark.internal.kafka.sink.Publisher}, which sends
 * them.
 */
package dev.tidemark.internal.kafka.sink;
