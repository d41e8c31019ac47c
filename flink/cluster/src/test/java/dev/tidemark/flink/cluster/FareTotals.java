package dev.tidemark.flink.cluster;

import dev.tidemark.function.AggregateFunction;
import dev.tidemark.function.Collector;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.kafka.KafkaSourceBuilder;
import dev.tidemark.kafka.OffsetsInitializer;
import dev.tidemark.kafka.sink.DeliveryGuarantee;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema;
import dev.tidemark.kafka.sink.KafkaSink;
import dev.tidemark.serialization.SimpleStringSchema;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.WindowFunction;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/** A job from topic to topic that knows nothing of runners. It ends at a given offset. */
public final class FareTotals {
    static final int PARTITIONS = 3;
    static final Duration SIZE = Duration.ofSeconds(20);
    static final Duration SLIDE = Duration.ofSeconds(10);
    static final Duration BOUND = Duration.ofSeconds(2);

    record Ride(long millis, String station, long cents) {
        static Ride parse(String line) {
            String[] cells = line.split(",");
            return new Ride(Long.parseLong(cells[0]), cells[1], Long.parseLong(cells[2]));
        }
    }

    record Total(long end, String station, long rides, long cents) {}

    private FareTotals() {}

    /** Takes the brokers, two topics, the last offset, a directory for checkpoints and the cut. */
    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        build(
                env,
                args[0],
                args[1],
                args[2],
                Long.parseLong(args[3]),
                args[4],
                Long.parseLong(args[5]));
        env.execute("fare totals");
    }

    /** An earlier job has written the windows that end at or before the cut. */
    static void build(
            StreamExecutionEnvironment env,
            String brokers,
            String from,
            String to,
            long stop,
            String checkpoints,
            long cut) {
        env.setParallelism(2);
        env.enableCheckpointing(500);
        env.getCheckpointConfig().setCheckpointStorage(checkpoints);
        Map<TopicPartition, Long> stops = new HashMap<>();
        for (int partition = 0; partition < PARTITIONS; partition++) {
            stops.put(new TopicPartition(from, partition), stop);
        }
        long firstOpenStart = cut + SLIDE.toMillis() - SIZE.toMillis();
        KafkaSourceBuilder<String> source =
                KafkaSource.<String>builder()
                        .setBootstrapServers(brokers)
                        .setTopics(from)
                        .setGroupId(to)
                        .setStartingOffsets(OffsetsInitializer.timestamp(firstOpenStart))
                        .setBounded(OffsetsInitializer.offsets(stops))
                        .setValueOnlyDeserializer(new SimpleStringSchema());
        env.fromSource(source.build(), WatermarkStrategy.forBoundedOutOfOrderness(BOUND), "rides")
                .map(Ride::parse)
                .keyBy(Ride::station)
                .window(SlidingEventTimeWindows.of(SIZE, SLIDE))
                .aggregate(new Sum(), new Label())
                .filter(total -> total.end() > cut)
                .map(
                        total ->
                                total.end()
                                        + ","
                                        + total.station()
                                        + ","
                                        + total.rides()
                                        + ","
                                        + total.cents())
                .sinkTo(
                        KafkaSink.<String>builder()
                                .setBootstrapServers(brokers)
                                .setRecordSerializer(
                                        KafkaRecordSerializationSchema.builder()
                                                .setTopic(to)
                                                .setValueSerializationSchema(
                                                        new SimpleStringSchema())
                                                .build())
                                .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
                                .build());
    }

    private static final class Sum implements AggregateFunction<Ride, long[], long[]> {
        @Override
        public long[] createAccumulator() {
            return new long[2];
        }

        @Override
        public long[] add(Ride ride, long[] sums) {
            sums[0]++;
            sums[1] += ride.cents();
            return sums;
        }

        @Override
        public long[] getResult(long[] sums) {
            return sums;
        }

        @Override
        public long[] merge(long[] one, long[] other) {
            return new long[] {one[0] + other[0], one[1] + other[1]};
        }
    }

    private static final class Label implements WindowFunction<long[], Total, String, TimeWindow> {
        @Override
        public void apply(
                String station, TimeWindow window, Iterable<long[]> sums, Collector<Total> out) {
            sums.forEach(sum -> out.collect(new Total(window.getEnd(), station, sum[0], sum[1])));
        }
    }
}
