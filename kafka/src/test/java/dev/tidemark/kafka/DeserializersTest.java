package dev.tidemark.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.Deserializer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Deserializers that were written for Kafka's consumer, and that reuse their mutable records. */
class DeserializersTest {
    private static final Broker BROKER = Broker.shared();
    private static final Schema RIDE =
            SchemaBuilder.record("Ride")
                    .fields()
                    .requiredString("station")
                    .requiredLong("fare")
                    .name("tags")
                    .type(SchemaBuilder.array().items().stringType())
                    .noDefault()
                    .endRecord();

    private static String topic;

    @BeforeAll
    static void sendRides() throws IOException {
        topic = BROKER.newTopic(2);
        List<ProducerRecord<byte[], byte[]>> rides = new ArrayList<>();
        for (long i = 0; i < 2_000; i++) {
            GenericRecord ride = new GenericData.Record(RIDE);
            ride.put("station", i % 4 == 0 ? "north" : "south");
            ride.put("fare", i);
            ride.put("tags", List.of("t" + i));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            BinaryEncoder encoder = EncoderFactory.get().directBinaryEncoder(bytes, null);
            new GenericDatumWriter<GenericRecord>(RIDE).write(ride, encoder);
            rides.add(new ProducerRecord<>(topic, (int) i % 2, i * 10, null, bytes.toByteArray()));
        }
        BROKER.send(rides);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void avrosGenericRecordsPassThroughKeysAndWindows(int parallelism) throws Exception {
        var schema =
                KafkaRecordDeserializationSchema.valueOnly(
                        Generic.class, Map.of("schema", RIDE.toString()));

        assertThat(schema.getProducedType().getTypeClass()).isEqualTo(GenericRecord.class);
        assertDearestRides(schema, parallelism);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void avrosSpecificRecordsPassThroughKeysAndWindows(int parallelism) throws Exception {
        assertDearestRides(KafkaRecordDeserializationSchema.valueOnly(Specific.class), parallelism);
    }

    private static <T extends GenericRecord> void assertDearestRides(
            KafkaRecordDeserializationSchema<T> schema, int parallelism) throws Exception {
        KafkaSource<T> source = rides(schema).setBounded(OffsetsInitializer.latest()).build();

        assertThat(dearest(Sources.environment(parallelism), source).executeAndCollect(10))
                .containsExactlyInAnyOrder(
                        "north [t996]", "south [t999]", "north [t1996]", "south [t1999]");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void avrosRecordsInAnOpenWindowSurviveARestart(boolean specific, @TempDir Path checkpoints)
            throws Exception {
        var schema =
                specific
                        ? KafkaRecordDeserializationSchema.valueOnly(Specific.class)
                        : KafkaRecordDeserializationSchema.valueOnly(
                                Generic.class, Map.of("schema", RIDE.toString()));
        try (LiveJob job = checkpointed(schema, checkpoints)) {
            job.awaitReadUp(2);
            job.client().stop().get();
        }
        try (LiveJob job = checkpointed(schema, checkpoints)) {
            job.awaitReadUp(2);
            job.client().drain().get();
            assertThat(job.results).contains("north [t1996]", "south [t1999]");
        }
    }

    private static <T extends GenericRecord> LiveJob checkpointed(
            KafkaRecordDeserializationSchema<T> schema, Path checkpoints) throws Exception {
        LiveJob job = new LiveJob(1);
        job.env.enableCheckpointing(Integer.MAX_VALUE);
        job.env.getCheckpointConfig().setCheckpointStorage(checkpoints.toUri());
        return job.collect(dearest(job.env, rides(schema).build()));
    }

    @Test
    void jsonBecomesObjectsOfAClass() throws Exception {
        String json = BROKER.newTopic(1);
        BROKER.send(json, 0, "{\"key\":\"a\",\"time\":7}");

        assertThat(
                        Sources.readToEnd(
                                Sources.eventsOf(json)
                                        .setValueOnlyDeserializer(
                                                new JsonDeserializationSchema<>(Event.class))))
                .containsExactly("a@7");
    }

    private static <T> KafkaSourceBuilder<T> rides(KafkaRecordDeserializationSchema<T> schema) {
        return KafkaSource.<T>builder()
                .setProperties(Sources.properties())
                .setTopics(topic)
                .setDeserializer(schema);
    }

    private static <T extends GenericRecord> DataStream<String> dearest(
            StreamExecutionEnvironment env, KafkaSource<T> source) {
        return env.fromSource(source, WatermarkStrategy.<T>forMonotonousTimestamps(), "rides")
                .keyBy(ride -> ride.get("station").toString())
                .window(TumblingEventTimeWindows.of(Duration.ofSeconds(10)))
                .reduce((a, b) -> (long) a.get("fare") > (long) b.get("fare") ? a : b)
                .map(ride -> ride.get("station") + " " + ride.get("tags"));
    }

    private static <T> T decode(DatumReader<T> reader, T reused, byte[] bytes) {
        try {
            return reader.read(reused, DecoderFactory.get().binaryDecoder(bytes, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static final class Generic implements Deserializer<GenericRecord> {
        private DatumReader<GenericRecord> reader;
        private GenericRecord reused;

        @Override
        public void configure(Map<String, ?> settings, boolean isKey) {
            reader =
                    new GenericDatumReader<>(
                            new Schema.Parser().parse((String) settings.get("schema")));
        }

        @Override
        public GenericRecord deserialize(String topic, byte[] bytes) {
            reused = decode(reader, reused, bytes);
            return reused;
        }
    }

    public static final class Specific implements Deserializer<Ride> {
        private final DatumReader<Ride> reader = new GenericDatumReader<>(RIDE);
        private final Ride reused = new Ride();

        @Override
        public Ride deserialize(String topic, byte[] bytes) {
            return decode(reader, reused, bytes);
        }
    }

    /** What Avro's compiler makes of the schema, less the builder. */
    public static final class Ride extends SpecificRecordBase {
        private static final long serialVersionUID = 1L;

        private CharSequence station;
        private long fare;
        private List<CharSequence> tags;

        @Override
        public Schema getSchema() {
            return RIDE;
        }

        @Override
        public Object get(int field) {
            return field == 0 ? station : field == 1 ? (Object) fare : tags;
        }

        @Override
        @SuppressWarnings("unchecked")
        public void put(int field, Object value) {
            switch (field) {
                case 0 -> station = (CharSequence) value;
                case 1 -> fare = (Long) value;
                default -> tags = (List<CharSequence>) value;
            }
        }
    }
}
