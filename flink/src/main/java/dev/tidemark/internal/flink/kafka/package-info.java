/**
 * Turns our Kafka sources and sinks into Flink's connector. Both are optional dependencies, so
 * nothing here may be loaded for a job without Kafka.
 */
@NullMarked
package dev.tidemark.internal.flink.kafka;

import org.jspecify.annotations.NullMarked;
