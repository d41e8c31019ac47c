package dev.tidemark.benchmarks.flink;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Stopwatch;
import dev.tidemark.benchmarks.workload.Topic;
import dev.tidemark.benchmarks.workload.Worker;
import org.apache.flink.api.common.serialization.AbstractDeserializationSchema;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Reads a full Kafka topic into the standard workload's tumbling windows, on Flink. */
public final class KafkaBackfill {

    private KafkaBackfill() {}

    public static void main(String[] args) {
        Topic topic = Topic.valueOf(args[0]);
        Worker.serve((job, events, parallelism) -> run(topic, args[1], job, parallelism));
    }

    private static void run(Topic topic, String address, Job job, int parallelism)
            throws Exception {
        StreamExecutionEnvironment env = LocalFlink.environment(parallelism);
        env.getConfig().enableObjectReuse();
        KafkaSource<Event> source =
                KafkaSource.<Event>builder()
                        .setBootstrapServers(address)
                        .setTopics(topic.name())
                        .setBounded(OffsetsInitializer.latest())
                        .setValueOnlyDeserializer(new EventSchema())
                        // The sizes that Tidemark chooses for this topic.
                        .setProperty("max.poll.records", "2000")
                        .setProperty("receive.buffer.bytes", "-1")
                        .build();

        StandardWorkload.finish(
                job, env.fromSource(source, StandardWorkload.watermarks(), "Kafka"));
    }

    private static final class EventSchema extends AbstractDeserializationSchema<Event> {
        private static final long serialVersionUID = 1L;

        private boolean started;

        @Override
        public Event deserialize(byte[] message) {
            if (!started) {
                started = true;
                Stopwatch.sourceStarts();
            }
            return Topic.parse(message);
        }
    }
}
