package dev.tidemark.kafka;

import static dev.tidemark.kafka.Sources.eventsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.status.PartitionStatus.State;
import dev.tidemark.time.WatermarkStrategy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Positions in checkpoints, and offsets committed to the group. */
class ProgressTest {
    private final Broker broker = Broker.shared();

    @TempDir Path checkpoints;

    private LiveJob checkpointed(int parallelism) {
        LiveJob job = new LiveJob(parallelism);
        job.env.enableCheckpointing(Integer.MAX_VALUE);
        job.env.getCheckpointConfig().setCheckpointStorage(checkpoints.toUri());
        return job;
    }

    private static void read(LiveJob job, KafkaSourceBuilder<Event> source) throws Exception {
        job.collect(job.env.fromSource(source.build(), Event.ascending(), "kafka").uid("in"));
    }

    @Test
    void s19RestoredOffsetsBeatTheStartAndNewPartitionsAreReadWhole() throws Exception {
        String topic = broker.newTopic(1);
        KafkaSourceBuilder<Event> source =
                eventsOf(topic).setStartingOffsets(OffsetsInitializer.latest());
        broker.send(topic, 0, "old@1");
        try (LiveJob job = checkpointed(1)) {
            read(job, source);
            job.awaitReadUp(1);
            broker.send(topic, 0, "a@2");
            job.awaitResults(1);
            job.client().stop().get();
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("tidemark-kafka-fetcher"));
        broker.growTopic(topic, 2);
        broker.send(topic, 0, "a@3");
        broker.send(topic, 1, "b@4");

        try (LiveJob job = checkpointed(3)) {
            read(job, source);
            job.awaitReadUp(2);
            job.awaitResults(2);
            assertThat(job.results).containsExactlyInAnyOrder("a@3", "b@4");
        }
    }

    @Test
    void stopStaysWhereItWasFixedAtTheFirstStart() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(topic, 0, "a@1");
        try (LiveJob job = checkpointed(1)) {
            read(job, eventsOf(topic).setBounded(OffsetsInitializer.offsets(at(topic, 2))));
            job.awaitResults(1);
            job.client().stop().get();
        }
        broker.send(topic, 0, "a@2", "a@3");

        try (LiveJob job = checkpointed(1)) {
            read(job, eventsOf(topic).setBounded(OffsetsInitializer.latest()));
            job.awaitEnd();
            assertThat(job.results).containsExactly("a@2");
        }
    }

    @Test
    void withCheckpointsOnlyTheirOffsetsAreCommitted() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(topic, 0, "a@1", "a@2");
        try (LiveJob job = checkpointed(1)) {
            job.collect(job.env.addSource(consumerCommittingOften(topic))).awaitResults(2);
            job.awaitReadUp(1);
            assertThat(broker.committedOffsets(topic)).doesNotContainValue(2L);

            job.client().checkpoint().get();
            broker.send(topic, 0, "a@3");
            job.awaitResults(3);
        }
        assertThat(broker.committedOffsets(topic)).isEqualTo(at(topic, 2));
    }

    @Test
    void withoutCheckpointsTheOlderConsumerCommitsByDefaultAndTheSourceDoesNot() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(topic, 0, "a@1", "a@2");
        Sources.readToEnd(eventsOf(topic).setGroupId(topic));
        assertThat(broker.committedOffsets(topic)).isEmpty();

        try (LiveJob job = new LiveJob(1)) {
            job.collect(job.env.addSource(consumerCommittingOften(topic)));
            job.await(() -> broker.committedOffsets(topic).equals(at(topic, 2)));
            assertThat(job.results).hasSize(2);
        }
    }

    @Test
    void recordsThatWereOnlyFetchedAreNeverCommitted() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "a@50000", "a@51000", "a@52000");
        broker.send(topic, 1, "b@1000");
        KafkaSourceBuilder<Event> source =
                eventsOf(topic)
                        .setGroupId(topic)
                        .setProperty("enable.auto.commit", "true")
                        .setProperty("auto.commit.interval.ms", "10");
        WatermarkStrategy<Event> aligned =
                Event.ascending().withWatermarkAlignment("all", Duration.ofSeconds(1));
        try (LiveJob job = new LiveJob(1)) {
            job.collect(job.env.fromSource(source.build(), aligned, "kafka")).awaitResults(2);
            job.await(() -> job.status(topic, 0).state() == State.PAUSED);
        }
        assertThat(broker.committedOffsets(topic).values()).containsExactly(1L, 1L);
    }

    private static FlinkKafkaConsumerBase<Event> consumerCommittingOften(String topic) {
        Properties properties = Sources.properties();
        properties.setProperty("group.id", topic);
        properties.setProperty("auto.commit.interval.ms", "10");
        return new FlinkKafkaConsumer<>(topic, new Event.Schema(), properties)
                .setStartFromEarliest();
    }

    private static Map<TopicPartition, Long> at(String topic, long offset) {
        return Map.of(new TopicPartition(topic, 0), offset);
    }
}
