package dev.tidemark.format;

import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One run of a source that can be stopped and resumed, driven by hand. */
final class Running implements AutoCloseable {
    final Sources engine = new Sources();
    final Map<String, PartitionReader<Row>> partitions = new LinkedHashMap<>();

    private final RowSource source;
    private final SourceReader<Row, Origin> reader;
    private final Map<String, String> saved;

    Running(RowSource.Builder builder, Map<String, String> saved, boolean checkpointing)
            throws Exception {
        engine.checkpointing = checkpointing;
        this.source = builder.build();
        this.reader = source.createReader(engine);
        this.saved = saved;
        discover();
    }

    private void discover() throws Exception {
        for (Origin origin : source.listPartitions(1)) {
            String position = saved.get(origin.name());
            if (!partitions.containsKey(origin.name())) {
                partitions.put(
                        origin.name(),
                        position == null ? reader.open(origin) : reader.resume(origin, position));
            }
        }
    }

    PartitionReader<Row> only() {
        return partitions.values().iterator().next();
    }

    /** Lets some seconds pass, and returns the times of the rows that followed files then give. */
    List<Long> poll(int seconds) throws Exception {
        engine.rows.clear();
        for (int second = 0; second < seconds; second++) {
            engine.nanos += 1_000_000_000L;
            discover();
            for (PartitionReader<Row> partition : partitions.values()) {
                ReadStatus status;
                do {
                    status = partition.read(engine);
                } while (status == ReadStatus.MORE_AVAILABLE);
            }
        }
        List<Long> times = new ArrayList<>();
        engine.rows.forEach(row -> times.add(row.timestamp()));
        return times;
    }

    List<Long> poll() throws Exception {
        return poll(2);
    }

    Map<String, String> positions() throws Exception {
        Map<String, String> positions = new LinkedHashMap<>();
        for (Map.Entry<String, PartitionReader<Row>> partition : partitions.entrySet()) {
            positions.put(partition.getKey(), partition.getValue().position());
        }
        return positions;
    }

    @Override
    public void close() throws IOException {
        for (PartitionReader<Row> partition : partitions.values()) {
            partition.close();
        }
        partitions.clear();
        reader.close();
    }
}
