package dev.tidemark.time;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Says which device, host or other producer a record came from. Usually written as a lambda.
 *
 * @param <T> the type of the records
 * @see WatermarkStrategy#withWatermarkPer
 */
@FunctionalInterface
public interface ProducerSelector<T> extends Serializable {

    /**
     * The producer's name or number. An array is told apart by its contents, and any other value by
     * its {@code toString()}. All records that give null count as one producer.
     */
    @Nullable Object producerOf(T record);
}
