package dev.tidemark.kafka.sink;

/**
 * The older name of {@link KafkaPartitioner}.
 *
 * @param <T> the type of the records
 */
public abstract class FlinkKafkaPartitioner<T> implements KafkaPartitioner<T> {

    private static final long serialVersionUID = 1L;
}
