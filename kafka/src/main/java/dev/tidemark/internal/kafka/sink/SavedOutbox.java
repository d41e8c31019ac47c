package dev.tidemark.internal.kafka.sink;

import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.type.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * One writer's element of a checkpoint. It stands alone, so any subtask can finish its work.
 *
 * @param writer a random id, new at each start, so that no marker of another run is mistaken for it
 * @param lastPart the number of the writer's latest part, published or not
 * @param parts those that were not known to be published, up to {@code lastPart}
 */
record SavedOutbox(
        String transactionalId,
        MarkerTopic markers,
        String writer,
        long lastPart,
        List<Part> parts) {
    private static final int VERSION = 1;
    private static final int FIRST_PART = 6;

    static ListStateDescriptor<List<Object>> descriptor() {
        return new ListStateDescriptor<>("kafka-outbox", Types.LIST(Types.GENERIC(Object.class)));
    }

    List<Object> write() {
        List<Object> values =
                new ArrayList<>(
                        List.of(
                                VERSION,
                                transactionalId,
                                markers.name(),
                                markers.id(),
                                writer,
                                lastPart));
        parts.forEach(part -> values.add(part.bytes()));
        return values;
    }

    static SavedOutbox read(List<Object> values) {
        if (!values.get(0).equals(VERSION)) {
            throw new IllegalStateException(
                    "The Kafka sink's state has version "
                            + values.get(0)
                            + ". Run the job with the Tidemark that wrote it, or a newer one.");
        }
        long lastPart = (Long) values.get(5);
        List<Part> parts = new ArrayList<>();
        for (int i = FIRST_PART; i < values.size(); i++) {
            parts.add(new Part(lastPart - (values.size() - 1 - i), (byte[]) values.get(i)));
        }
        return new SavedOutbox(
                (String) values.get(1),
                new MarkerTopic((String) values.get(2), (String) values.get(3)),
                (String) values.get(4),
                lastPart,
                parts);
    }
}
