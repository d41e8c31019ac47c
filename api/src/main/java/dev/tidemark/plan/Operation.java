package dev.tidemark.plan;

import dev.tidemark.async.AsyncFunction;
import dev.tidemark.async.AsyncRetryStrategy;
import dev.tidemark.function.BroadcastProcessFunction;
import dev.tidemark.function.CoFlatMapFunction;
import dev.tidemark.function.CoMapFunction;
import dev.tidemark.function.CoProcessFunction;
import dev.tidemark.function.FilterFunction;
import dev.tidemark.function.FlatMapFunction;
import dev.tidemark.function.Function;
import dev.tidemark.function.KeyedBroadcastProcessFunction;
import dev.tidemark.function.KeyedCoProcessFunction;
import dev.tidemark.function.KeyedProcessFunction;
import dev.tidemark.function.MapFunction;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.ProcessFunction;
import dev.tidemark.function.ProcessJoinFunction;
import dev.tidemark.function.ReduceFunction;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceFunction;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.stream.TimeCharacteristic;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.Evictor;
import dev.tidemark.window.Trigger;
import dev.tidemark.window.WindowAssigner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a node does. Operations hold the user's own objects, of which a runner gives each subtask a
 * private copy.
 */
public sealed interface Operation {

    /** Whether this is a sink of either kind. */
    default boolean isSink() {
        return this instanceof FunctionSink || this instanceof WriterSink;
    }

    /** A source that pushes from its own thread. It obeys the time characteristic. */
    record FunctionSource(SourceFunction<?> function) implements Operation {}

    /**
     * A source that is pulled, with a watermark generator for each partition.
     *
     * @param obeysTimeCharacteristic whether it stands for a source function, as the older Kafka
     *     consumer does. Then the strategy's alignment is ignored too.
     */
    record PartitionedSource(
            Source<?, ?, ?> source, WatermarkStrategy<?> strategy, boolean obeysTimeCharacteristic)
            implements Operation {

        /** A source that ignores the time characteristic. */
        public PartitionedSource(Source<?, ?, ?> source, WatermarkStrategy<?> strategy) {
            this(source, strategy, false);
        }

        /** Whether the job gets the timestamps and watermarks that the strategy makes. */
        public boolean keepsItsTimeUnder(TimeCharacteristic characteristic) {
            return !obeysTimeCharacteristic || characteristic == TimeCharacteristic.EventTime;
        }
    }

    /**
     * The second half of {@code readFile}: turns each file split that a monitor found into its
     * records. They obey the time characteristic as a source's do.
     */
    record ReadSplits(FlatMapFunction<?, ?> reader) implements Operation {}

    /** One result for each record. */
    record Map(MapFunction<?, ?> function) implements Operation {}

    /** Any number of results for each record. */
    record FlatMap(FlatMapFunction<?, ?> function) implements Operation {}

    /** The records that pass a test. */
    record Filter(FilterFunction<?> function) implements Operation {}

    /** A process function. It has timers if its node is keyed. */
    @SuppressWarnings("JavaLangClash") // Always written as Operation.Process.
    record Process(ProcessFunction<?, ?> function) implements Operation {}

    /** A process function that is told its key. */
    record KeyedProcess(KeyedProcessFunction<?, ?, ?> function) implements Operation {}

    /** Emits each key's running reduction once per record. */
    record RollingReduce(ReduceFunction<?> function) implements Operation {}

    /** Replaces the timestamps and watermarks of its input. */
    record AssignTime(WatermarkStrategy<?> strategy) implements Operation {}

    /**
     * Keyed windows. {@code windowAll} is this with a constant key at parallelism 1.
     *
     * @param fold a {@code ReduceFunction}, an {@code AggregateFunction}, or null to keep records
     * @param function a {@code WindowFunction}, a {@code ProcessWindowFunction}, one of their
     *     {@code All} forms, or null to emit the fold's result
     */
    record Windows(
            WindowAssigner<?, ?> assigner,
            Trigger<?, ?> trigger,
            @Nullable Evictor<?, ?> evictor,
            long allowedLateness,
            @Nullable OutputTag<?> lateTag,
            @Nullable Function fold,
            @Nullable Function function)
            implements Operation {}

    /** Emits each key's records in timestamp order, as the watermark reaches them. */
    record SortByEventTime(@Nullable OutputTag<?> lateTag) implements Operation {}

    /** One result for each record of ports 0 and 1. */
    record CoMap(CoMapFunction<?, ?, ?> function) implements Operation {}

    /** Any number of results for each record of ports 0 and 1. */
    record CoFlatMap(CoFlatMapFunction<?, ?, ?> function) implements Operation {}

    /** A process function on ports 0 and 1. It has timers if its node is keyed. */
    record CoProcess(CoProcessFunction<?, ?, ?> function) implements Operation {}

    /** A process function on ports 0 and 1 that is told its key. */
    record KeyedCoProcess(KeyedCoProcessFunction<?, ?, ?, ?> function) implements Operation {}

    /** A process function whose port 1 is broadcast, and may write to the given states. */
    record BroadcastProcess(
            BroadcastProcessFunction<?, ?, ?> function, List<MapStateDescriptor<?, ?>> states)
            implements Operation {}

    /** The same, with port 0 routed by key. */
    record KeyedBroadcastProcess(
            KeyedBroadcastProcessFunction<?, ?, ?, ?> function,
            List<MapStateDescriptor<?, ?>> states)
            implements Operation {}

    /**
     * Pairs the records of a key on port 0 (left) with those on port 1 (right) whose timestamps are
     * from {@code lowerBound} to {@code upperBound} milliseconds later, both inclusive. Exclusive
     * bounds can leave the lower one above the upper, and then nothing pairs.
     */
    record IntervalJoin(
            long lowerBound,
            long upperBound,
            ProcessJoinFunction<?, ?, ?> function,
            @Nullable OutputTag<?> leftLateTag,
            @Nullable OutputTag<?> rightLateTag)
            implements Operation {}

    /**
     * A request for each record, with up to {@code capacity} of them open in each subtask.
     *
     * @param timeoutMillis the time for all attempts of one request; 0 or less means no limit
     * @param ordered whether results keep the records' order; none ever passes a watermark
     */
    record Async(
            AsyncFunction<?, ?> function,
            long timeoutMillis,
            int capacity,
            boolean ordered,
            @Nullable AsyncRetryStrategy<?> retries)
            implements Operation {}

    /** A sink that is one function. */
    record FunctionSink(SinkFunction<?> function) implements Operation {}

    /** A sink with a writer for each subtask. */
    record WriterSink(Sink<?> sink) implements Operation {}
}
