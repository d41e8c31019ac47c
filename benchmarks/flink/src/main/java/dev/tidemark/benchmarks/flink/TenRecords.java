package dev.tidemark.benchmarks.flink;

import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Windows;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** A whole program that windows ten records on Flink, and prints the sums. */
public final class TenRecords {

    private TenRecords() {}

    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment env = LocalFlink.environment(1);
        env.fromData(Events.ten())
                .assignTimestampsAndWatermarks(StandardWorkload.watermarks())
                .keyBy(event -> event.key)
                .window(StandardWorkload.assigner(Windows.TUMBLING))
                .aggregate(new Sum<>())
                .print();
        env.execute();
    }
}
