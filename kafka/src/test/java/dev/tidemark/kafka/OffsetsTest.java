package dev.tidemark.kafka;

import static dev.tidemark.kafka.OffsetsInitializer.committedOffsets;
import static dev.tidemark.kafka.OffsetsInitializer.offsets;
import static dev.tidemark.kafka.OffsetsInitializer.timestamp;
import static dev.tidemark.kafka.Sources.eventsOf;
import static dev.tidemark.kafka.Sources.read;
import static dev.tidemark.kafka.Sources.readToEnd;
import static org.apache.kafka.clients.consumer.OffsetResetStrategy.EARLIEST;
import static org.apache.kafka.clients.consumer.OffsetResetStrategy.LATEST;
import static org.apache.kafka.clients.consumer.OffsetResetStrategy.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.kafka.broker.Broker;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetResetStrategy;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

/** What a {@link KafkaSource} reads, and from where to where. */
@SuppressWarnings("deprecation")
class OffsetsTest {
    private static final Broker BROKER = Broker.shared();

    private static String topic;
    private static TopicPartition first;
    private static TopicPartition second;

    @BeforeAll
    static void fillTopicAndCommitForItsSecondPartition() throws Exception {
        topic = BROKER.newTopic(2);
        first = new TopicPartition(topic, 0);
        second = new TopicPartition(topic, 1);
        BROKER.send(
                Stream.of("a@10", "a@20", "a@30", "b@11", "b@12")
                        .map(event -> Sources.stamped(topic, event.charAt(0) - 'a', event))
                        .toList());
        BROKER.admin()
                .alterConsumerGroupOffsets(topic, Map.of(second, new OffsetAndMetadata(1)))
                .all()
                .get();
    }

    private static List<String> from(OffsetsInitializer start) throws Exception {
        return readToEnd(eventsOf(topic).setGroupId(topic).setStartingOffsets(start));
    }

    @Test
    void startsAtTheEarliestByDefaultWhateverTheGroupOrTheResetSay() throws Exception {
        assertThat(
                        readToEnd(
                                eventsOf(topic)
                                        .setGroupId(topic)
                                        .setProperty("auto.offset.reset", "latest")))
                .hasSize(5);
        assertThat(from(OffsetsInitializer.latest())).isEmpty();
    }

    @Test
    void startByTimeIsTheFirstRecordFromThenOrElseTheEnd() throws Exception {
        assertThat(from(timestamp(20))).containsExactly("a@20", "a@30");
        assertThat(from(timestamp(-1))).hasSize(5);
    }

    @Test
    void givenOffsetsAreReadNextAndOtherPartitionsUseTheirCommit() throws Exception {
        assertThat(from(offsets(Map.of(first, 2L)))).containsExactlyInAnyOrder("a@30", "b@12");
        assertThat(from(offsets(Map.of(second, 2L)))).containsExactly("a@10", "a@20", "a@30");
    }

    @Test
    void partitionWithNoCommitFollowsTheResetOrFails() throws Exception {
        assertThat(from(committedOffsets(LATEST))).containsExactly("b@12");
        assertThat(from(committedOffsets(EARLIEST))).hasSize(4);
        assertThatThrownBy(() -> from(committedOffsets()))
                .hasStackTraceContaining("No offset is committed for [" + first + "]");
    }

    @Test
    void stopsAreExclusiveAndEndAnUnboundedSourceToo() throws Exception {
        assertThat(read(eventsOf(topic).setBounded(offsets(Map.of(first, 1L, second, 2L)))))
                .containsExactlyInAnyOrder("a@10", "b@11", "b@12");
        assertThat(read(eventsOf(topic).setUnbounded(timestamp(12))))
                .containsExactlyInAnyOrder("a@10", "b@11");
    }

    @Test
    void usersCanChooseOffsetsAndPartitionsThemselves() throws Exception {
        TopicPartition only = first;
        KafkaSubscriber subscriber = admin -> Set.of(only);

        assertThat(from(new LastOfFirst())).containsExactly("a@30");
        assertThat(readToEnd(Sources.events().setKafkaSubscriber(subscriber))).hasSize(3);
        assertThat(readToEnd(Sources.events().setPartitions(Set.of(second)))).hasSize(2);
    }

    @Test
    void offsetOutOfRangeIsNeverSkippedInSilence() throws Exception {
        String trimmed = BROKER.newTopic(1);
        TopicPartition id = new TopicPartition(trimmed, 0);
        BROKER.send(trimmed, 0, "a@1", "a@2", "a@3", "a@4");
        BROKER.admin().deleteRecords(Map.of(id, RecordsToDelete.beforeOffset(3))).all().get();
        String finding = "Offset 1 of topic '" + trimmed + "', partition 0, is out of range";

        try (Logs logs = Logs.capture(Level.WARN)) {
            assertThat(readToEnd(eventsOf(trimmed).setStartingOffsets(offsets(Map.of(id, 1L)))))
                    .containsExactly("a@4");
            assertThat(logs.text()).contains(finding, "skips 2 offsets");
        }
        KafkaSourceBuilder<Event> strict =
                eventsOf(trimmed).setStartingOffsets(offsets(Map.of(id, 1L), NONE));
        assertThatThrownBy(() -> readToEnd(strict)).hasStackTraceContaining(finding);
    }

    @Test
    void missingTopicOrPartitionFailsTheJobByName() {
        assertThatThrownBy(() -> read(eventsOf(topic, "ridez")))
                .hasStackTraceContaining("Topic 'ridez' does not exist");
        Set<TopicPartition> third = Set.of(new TopicPartition(topic, 2));
        assertThatThrownBy(() -> read(Sources.events().setPartitions(third)))
                .hasStackTraceContaining(third + " do not exist");
    }

    @Test
    void builderNamesWhatIsMissingOrContradictory() {
        assertThatNullPointerException()
                .isThrownBy(() -> Sources.events().build())
                .withMessageContaining("setTopics");
        assertThatIllegalStateException()
                .isThrownBy(() -> eventsOf("a").setTopics("b"))
                .withMessageContainingAll("[a]", "[b]");
        assertThatIllegalStateException()
                .isThrownBy(() -> eventsOf("a").setStartingOffsets(committedOffsets()).build())
                .withMessageContaining("setGroupId");
        assertThatThrownBy(
                        () ->
                                eventsOf("a")
                                        .setProperty("partition.discovery.interval.ms", "5m")
                                        .build())
                .hasMessageContainingAll("partition.discovery.interval.ms", "whole number");
    }

    /** The last record of the first partition, and Flink's mark for the end of the second. */
    private record LastOfFirst() implements OffsetsInitializer {
        @Override
        public Map<TopicPartition, Long> getPartitionOffsets(
                Collection<TopicPartition> partitions, PartitionOffsetsRetriever cluster) {
            return Map.of(first, cluster.endOffsets(partitions).get(first) - 1, second, -1L);
        }

        @Override
        public OffsetResetStrategy getAutoOffsetResetStrategy() {
            return NONE;
        }
    }
}
