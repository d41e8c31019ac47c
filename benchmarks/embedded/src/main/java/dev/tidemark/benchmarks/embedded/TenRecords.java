package dev.tidemark.benchmarks.embedded;

import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Windows;
import dev.tidemark.stream.StreamExecutionEnvironment;

/** A whole program that windows ten records on Tidemark, and prints the sums. */
public final class TenRecords {

    private TenRecords() {}

    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(1);
        env.fromData(Events.ten())
                .assignTimestampsAndWatermarks(StandardWorkload.watermarks())
                .keyBy(event -> event.key)
                .window(StandardWorkload.assigner(Windows.TUMBLING))
                .aggregate(new Sum<>())
                .print();
        env.execute();
    }
}
