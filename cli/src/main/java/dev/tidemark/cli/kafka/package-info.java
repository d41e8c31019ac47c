/**
 * Topics as sources and outputs. Only {@code TopicAddress} and {@code KafkaOptions} are loaded by a
 * job that has none, and those know nothing of Kafka's client.
 */
package dev.tidemark.cli.kafka;
