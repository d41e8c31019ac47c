package dev.tidemark.internal.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.stream.CloseableIterator;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
class PartitionedSourceTest {
    private static DataStream<Long> sums(
            StreamExecutionEnvironment env, Topic topic, WatermarkStrategy<Long> strategy) {
        env.getConfig().setAutoWatermarkInterval(10);
        return env.fromSource(topic, strategy, "topic")
                .windowAll(TumblingEventTimeWindows.of(Duration.ofMillis(10)))
                .reduce(Long::sum);
    }

    @Test
    void theSlowestPartitionHoldsTimeAndAReaderWithoutOneDoesNot() throws Exception {
        Topic topic =
                new Topic(false).append("a", 1L, 500L).append("b", 2L, 11L).append("c", 3L, 600L);
        try (CloseableIterator<Long> sums =
                sums(SharedCluster.onFlink(4), topic, Topic.ascending()).executeAndCollect()) {
            assertThat(sums.next()).isEqualTo(6);

            topic.append("b", 12L, Topic.END);
            assertThat(sums.next()).isEqualTo(23);

            topic.append("a", Topic.END).append("c", Topic.END);
            assertThat(sums).toIterable().containsExactly(500L, 600L);
        }
    }

    @Test
    void aSilentPartitionGoesIdleAndANewOneIsFound() throws Exception {
        Topic topic = new Topic(true).append("a", 1L, 11L).append("silent");
        try (CloseableIterator<Long> sums =
                sums(
                                SharedCluster.onFlink(1),
                                topic,
                                Topic.ascending().withIdleness(Duration.ofMillis(50)))
                        .executeAndCollect()) {
            assertThat(sums.next()).isEqualTo(1);

            topic.append("new", 12L, 25L);
            assertThat(sums.next()).isEqualTo(23);
        }
    }

    @Test
    void timeDoesNotWaitForAPartitionThatItsReaderMarksIdle() throws Exception {
        Topic topic = new Topic(false).append("a", 1L, 11L).append("deleted", Topic.IDLE);
        try (CloseableIterator<Long> sums =
                sums(SharedCluster.onFlink(1), topic, Topic.ascending()).executeAndCollect()) {
            assertThat(sums.next()).isEqualTo(1);
        }
    }

    @Test
    void theReaderDecidesAboutARecordThatGetsNoTimestamp() throws Exception {
        Topic topic = new Topic(false).append("a", 5L, 0L, 2L, Topic.END);
        var dividing = Topic.ascending().withTimestampAssigner((number, none) -> 10 / number);

        assertThat(Steps.all(SharedCluster.onFlink(1).fromSource(topic, dividing, "topic")))
                .containsExactly(5L, 2L);
    }

    @Test
    void silenceMovesTimeOnWhenAskedTo() throws Exception {
        Topic topic = new Topic(false).append("a", 1L, 2L).append("empty");
        try (CloseableIterator<Long> sums =
                sums(
                                SharedCluster.onFlink(1),
                                topic,
                                Topic.ascending().withQuietAdvance(Duration.ofMillis(50)))
                        .executeAndCollect()) {
            assertThat(sums.next()).isEqualTo(3);
        }
    }

    @Test
    void alignedPartitionsAreAllReadToTheirEnd() throws Exception {
        Topic topic = new Topic(false).append("a", 1L, 500L).append("b", 2L, 11L);
        var aligned =
                Topic.ascending()
                        .withWatermarkAlignment("all", Duration.ofMillis(5), Duration.ofMillis(10));
        try (CloseableIterator<Long> sums =
                sums(SharedCluster.onFlink(1), topic, aligned).executeAndCollect()) {
            assertThat(sums.next()).isEqualTo(3);

            topic.append("a", 501L, Topic.END).append("b", 12L, Topic.END);
            assertThat(sums).toIterable().containsExactly(23L, 1001L);
        }
    }

    @Test
    void aSourceHasSideOutputs() throws Exception {
        var records =
                SharedCluster.onFlink(1)
                        .fromSource(
                                new Topic(false).append("a", 1L, -2L, Topic.END),
                                Topic.ascending(),
                                "topic");

        assertThat(Steps.all(records.getSideOutput(Topic.NEGATIVE))).containsExactly(-2L);
    }
}
