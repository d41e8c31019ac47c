package dev.tidemark.kafka.sink;

import java.io.Serializable;
import org.apache.kafka.common.header.Headers;

/**
 * Makes the Kafka headers of each record.
 *
 * @param <IN> the type of the records
 */
@FunctionalInterface
public interface HeaderProvider<IN> extends Serializable {

    /** The headers that go with this record. */
    Headers getHeaders(IN input);
}
