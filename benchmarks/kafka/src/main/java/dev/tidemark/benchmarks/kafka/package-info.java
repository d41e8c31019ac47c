/**
 * The backfills from Kafka, kept apart so that no other case has Kafka on Tidemark's class path.
 */
package dev.tidemark.benchmarks.kafka;
