package com.example;

import dev.tidemark.dashboard.Dashboard;
import dev.tidemark.format.RowSource;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.serialization.SimpleStringSchema;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.testkit.TestJob;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.nio.file.Path;
import java.time.Duration;

/** Touches each published module that has a descriptor, and saves its own classes in state. */
public class Everything {
    record Count(String station, int rides) {}

    public static void main(String[] args) throws Exception {
        KafkaSource.<String>builder()
                .setBootstrapServers("never.invalid:1")
                .setTopics("rides")
                .setValueOnlyDeserializer(new SimpleStringSchema())
                .build();
        TestJob.create().close();

        var env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(2);
        env.enableCheckpointing(10);
        env.getCheckpointConfig().setCheckpointStorage(Path.of("state").toUri().toString());
        try (var dashboard = Dashboard.serve(env, 0)) {
            env.fromSource(
                            RowSource.from(args[0]).time("time").texts("station").build(),
                            WatermarkStrategy.forBoundedOutOfOrderness(Duration.ofHours(1)),
                            "rides")
                    .map(row -> new Count(row.text(0), 1))
                    .keyBy(Count::station)
                    .window(TumblingEventTimeWindows.of(Duration.ofDays(1)))
                    .sum("rides")
                    .keyBy(count -> 0)
                    .sum("rides")
                    .map(Count::rides)
                    .print();
            env.execute();
            try (var metrics = dashboard.uri().resolve("/metrics").toURL().openStream()) {
                metrics.transferTo(System.out);
            }
        }
    }
}
