/** A real Kafka broker on loopback, for tests, benchmarks and the demo. */
@NullMarked
package dev.tidemark.kafka.broker;

import org.jspecify.annotations.NullMarked;
