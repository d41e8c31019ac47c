package dev.tidemark.internal.kafka.sink;

import dev.tidemark.kafka.sink.DeliveryGuarantee;
import java.util.List;

/**
 * Finishes the work of a writer of an earlier run: fences its id, then reads its marker, then
 * publishes the parts above that. It can be cut short and repeated at any point.
 */
record Recovery(SinkSettings<?> settings, Subtask subtask, SavedOutbox saved) {

    void run(long checkpoint) {
        // The saved id, since the job may have been given another prefix meanwhile.
        Publisher publisher =
                Publisher.acquire(subtask, settings.client(), saved.transactionalId());
        try {
            MarkerTopic markers = publisher.markerTopic(saved.markers().name());
            long published = publisher.lastPublished(markers, saved.writer());
            long surelyPublished = saved.lastPart() - saved.parts().size();
            List<Part> rest = saved.parts().stream().filter(p -> p.number() > published).toList();
            if (!rest.isEmpty()
                    && (!markers.equals(saved.markers()) || published < surelyPublished)) {
                onLostMarkers(checkpoint);
            }
            if (published > saved.lastPart()) {
                KafkaWriter.warn(
                        ("'%s' resumes from checkpoint %d, but output of a later one is in Kafka"
                                        + " already. What followed checkpoint %d is written again.")
                                .formatted(subtask.task().getTaskName(), checkpoint, checkpoint));
            }
            publisher.publish(markers, saved.writer(), checkpoint, rest);
        } finally {
            publisher.release();
        }
    }

    private void onLostMarkers(long checkpoint) {
        String problem =
                ("Cannot tell whether the output in checkpoint %d has reached Kafka: topic '%s' at"
                                + " %s has lost its markers, or is not the one that had them.")
                        .formatted(
                                checkpoint,
                                saved.markers().name(),
                                settings.properties().bootstrapServers());
        if (settings.guarantee() == DeliveryGuarantee.EXACTLY_ONCE) {
            throw new CannotWriteException(
                    problem
                            + " To send that output regardless, perhaps for the second time, run"
                            + " the job with AT_LEAST_ONCE until it has taken a checkpoint.",
                    null);
        }
        KafkaWriter.warn(problem + " That output is sent now, perhaps for the second time.");
    }
}
