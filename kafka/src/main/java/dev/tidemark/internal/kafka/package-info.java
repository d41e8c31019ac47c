/** What Kafka's sources and sinks share: client settings, and errors that a user can act on. */
package dev.tidemark.internal.kafka;
