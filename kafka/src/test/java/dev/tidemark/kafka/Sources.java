package dev.tidemark.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.producer.ProducerRecord;

/** What the tests of the sources set up alike. */
final class Sources {
    private Sources() {}

    static KafkaSourceBuilder<Event> eventsOf(String... topics) {
        return events().setTopics(topics);
    }

    static KafkaSourceBuilder<Event> events() {
        return KafkaSource.<Event>builder()
                .setProperties(properties())
                .setValueOnlyDeserializer(new Event.Schema());
    }

    /** A consumer closes only when its last fetch has returned, so that is kept short. */
    static Properties properties() {
        Properties properties = Broker.shared().properties();
        properties.setProperty("fetch.max.wait.ms", "20");
        return properties;
    }

    static StreamExecutionEnvironment environment(int parallelism) {
        return StreamExecutionEnvironment.getExecutionEnvironment().setParallelism(parallelism);
    }

    /** All that a source has now, as text. */
    static <T> List<String> readToEnd(KafkaSourceBuilder<T> source) throws Exception {
        return read(source.setBounded(OffsetsInitializer.latest()));
    }

    static <T> List<String> read(KafkaSourceBuilder<T> source) throws Exception {
        return environment(1)
                .fromSource(source.build(), WatermarkStrategy.noWatermarks(), "kafka")
                .map(Object::toString)
                .executeAndCollect(Integer.MAX_VALUE);
    }

    /** An event whose time is Kafka's timestamp too. */
    static ProducerRecord<byte[], byte[]> stamped(String topic, int partition, String event) {
        return new ProducerRecord<>(
                topic, partition, Event.parse(event).time(), null, event.getBytes(UTF_8));
    }
}
