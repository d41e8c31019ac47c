import org.jspecify.annotations.NullMarked;

/** Kafka sources with a watermark per partition, and Kafka sinks. */
@NullMarked
@SuppressWarnings("requires-transitive-automatic") // Kafka's client has no descriptor.
module dev.tidemark.kafka {
    requires transitive dev.tidemark.api;
    requires transitive kafka.clients;
    requires static com.fasterxml.jackson.databind;

    exports dev.tidemark.kafka.sink;
    exports dev.tidemark.kafka;
}
