package dev.tidemark.internal.source;

import dev.tidemark.function.OutputTag;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import java.util.ArrayList;
import java.util.List;

/** Reads a bounded source whose records have no timestamps. */
final class Partitions {

    private Partitions() {}

    static <T, P extends SourcePartition> List<List<T>> read(Source<T, P, ?> source, int readers)
            throws Exception {
        List<List<T>> partitions = new ArrayList<>();
        for (P partition : source.listPartitions(readers)) {
            Output<T> output = new Output<>(new ArrayList<>());
            PartitionReader<T> reader = source.createReader(null).open(partition);
            ReadStatus status;
            do {
                status = reader.read(output);
            } while (status != ReadStatus.END_OF_INPUT);
            partitions.add(output.records);
        }
        return partitions;
    }

    record Output<T>(List<T> records) implements SourceOutput<T> {
        @Override
        public void markIdle() {
            throw new AssertionError("These sources never wait.");
        }

        @Override
        public void collect(T record) {
            records.add(record);
        }

        @Override
        public void collect(T record, long timestamp) {
            throw new AssertionError("Unexpected timestamp on " + record);
        }

        @Override
        public <X> boolean collectAside(OutputTag<X> tag, X value) {
            return false;
        }

        @Override
        public void collectOutsideTime(T record) {
            throw new AssertionError("Unexpectedly outside time: " + record);
        }
    }
}
