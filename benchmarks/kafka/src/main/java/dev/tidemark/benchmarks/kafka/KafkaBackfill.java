package dev.tidemark.benchmarks.kafka;

import dev.tidemark.benchmarks.embedded.StandardWorkload;
import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Stopwatch;
import dev.tidemark.benchmarks.workload.Topic;
import dev.tidemark.benchmarks.workload.Worker;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.kafka.OffsetsInitializer;
import dev.tidemark.serialization.AbstractDeserializationSchema;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.time.Duration;

/** Reads a full Kafka topic into the standard workload's tumbling windows, on Tidemark. */
public final class KafkaBackfill {

    private KafkaBackfill() {}

    public static void main(String[] args) {
        Topic topic = Topic.valueOf(args[0]);
        Worker.serve((job, events, parallelism) -> run(topic, args[1], job, parallelism));
    }

    private static void run(Topic topic, String address, Job job, int parallelism)
            throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(parallelism);
        env.getConfig().enableObjectReuse();
        KafkaSource<Event> source =
                KafkaSource.<Event>builder()
                        .setBootstrapServers(address)
                        .setTopics(topic.name())
                        .setBounded(OffsetsInitializer.latest())
                        .setValueOnlyDeserializer(new EventSchema())
                        .build();
        WatermarkStrategy<Event> watermarks = StandardWorkload.watermarks();
        if (topic == Topic.HOURS_APART) {
            watermarks = watermarks.withWatermarkAlignment("all", Duration.ofMinutes(1));
        }
        StandardWorkload.finish(job, env.fromSource(source, watermarks, "Kafka"));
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
