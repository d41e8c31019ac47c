package dev.tidemark.cli.profile.measure;

import dev.tidemark.format.Row;
import org.jspecify.annotations.Nullable;

/** What is known of one file, pipe or Kafka partition. */
final class Partition {
    final int number;
    final Histogram lags;

    /** Null unless the partition has a watermark per producer. */
    final @Nullable Producers producers;

    @Nullable Row previous;
    long newest = Long.MIN_VALUE;

    Partition(int number, Histogram lags, @Nullable Producers producers) {
        this.number = number;
        this.lags = lags;
        this.producers = producers;
    }
}
