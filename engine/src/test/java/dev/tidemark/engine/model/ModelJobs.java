package dev.tidemark.engine.model;

import dev.tidemark.engine.model.NaiveModel.Firing;
import dev.tidemark.function.AggregateFunction;
import dev.tidemark.function.Collector;
import dev.tidemark.function.Combinable;
import dev.tidemark.function.OutputTag;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.SingleOutputStreamOperator;
import dev.tidemark.stream.WindowedStream;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.CountEvictor;
import dev.tidemark.window.ProcessWindowFunction;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Jobs whose results {@link NaiveModel} can foretell. */
public final class ModelJobs {
    public static final OutputTag<Event> LATE = new OutputTag<>("late") {};
    public static final long NO_RECORD_IS_LATE = 1_000;

    public enum Form {
        FAST,
        COMBINABLE,
        GENERAL
    }

    private ModelJobs() {}

    public static WatermarkStrategy<Event> strategy(long bound) {
        return WatermarkStrategy.<Event>forBoundedOutOfOrderness(Duration.ofMillis(bound))
                .withTimestampAssigner((event, previous) -> event.time());
    }

    public static SingleOutputStreamOperator<Firing> window(
            DataStream<Event> events, WindowShape shape, Form form) {
        WindowedStream<Event, String, TimeWindow> windows =
                events.keyBy(Event::key)
                        .window(shape.assigner())
                        .allowedLateness(Duration.ofMillis(shape.lateness()))
                        .sideOutputLateData(LATE);
        if (form == Form.GENERAL) {
            // An evictor that never evicts changes nothing but the choice of operator.
            windows = windows.evictor(CountEvictor.of(Long.MAX_VALUE));
        }
        return form == Form.COMBINABLE
                ? windows.aggregate(new UnorderedIds(), new Describe(true))
                : windows.aggregate(new Ids(), new Describe(false));
    }

    /** Windows of windows, whose order-sensitive fold shows any change in how inputs interleave. */
    public static DataStream<Firing> cascade(
            DataStream<Event> events, WindowShape shape, long seed) {
        SingleOutputStreamOperator<Firing> first =
                window(events, shape, Form.values()[(int) (seed % 3)]);
        DataStream<Event> second =
                first.flatMap(
                        (Firing firing, Collector<Event> out) -> {
                            int id = firing.hashCode();
                            out.collect(new Event(id, "x" + id % 3, firing.end()));
                            out.collect(new Event(~id, "x" + id % 2, firing.start()));
                        });
        second =
                switch ((int) (seed % 5)) {
                    case 0 -> second.union(events);
                    case 1 -> second.union(first.getSideOutput(LATE));
                    case 2 -> second.union(events.assignTimestampsAndWatermarks(strategy(400)));
                    case 3 -> second.assignTimestampsAndWatermarks(strategy(5));
                    default -> second;
                };
        return second.keyBy(Event::key)
                .window(TumblingEventTimeWindows.of(Duration.ofMillis(70)))
                .allowedLateness(Duration.ofMillis(10))
                .aggregate(new Ids(), new Describe(false));
    }

    public static List<Firing> sorted(List<Firing> firings) {
        return firings.stream()
                .map(f -> new Firing(f.key(), f.start(), f.end(), sortedIds(f), f.watermark()))
                .toList();
    }

    public static List<String> contents(List<Firing> firings) {
        return firings.stream()
                .map(f -> f.key() + " " + f.start() + " " + f.end() + " " + sortedIds(f))
                .sorted()
                .toList();
    }

    private static List<Integer> sortedIds(Firing firing) {
        return firing.ids().stream().sorted().toList();
    }

    private static class Ids implements AggregateFunction<Event, List<Integer>, List<Integer>> {
        @Override
        public List<Integer> createAccumulator() {
            return new ArrayList<>();
        }

        @Override
        public List<Integer> add(Event event, List<Integer> ids) {
            ids.add(event.id());
            return ids;
        }

        @Override
        public List<Integer> getResult(List<Integer> ids) {
            return ids;
        }

        /** Ruins its second argument, as a merge may. */
        @Override
        public List<Integer> merge(List<Integer> earlier, List<Integer> later) {
            earlier.addAll(later);
            later.clear();
            return earlier;
        }
    }

    private static final class UnorderedIds extends Ids implements Combinable {}

    private static final class Describe
            extends ProcessWindowFunction<List<Integer>, Firing, String, TimeWindow> {
        private final boolean sort;

        Describe(boolean sort) {
            this.sort = sort;
        }

        @Override
        public void process(
                String key,
                Context context,
                Iterable<List<Integer>> folded,
                Collector<Firing> out) {
            List<Integer> ids = folded.iterator().next();
            out.collect(
                    new Firing(
                            key,
                            context.window().getStart(),
                            context.window().getEnd(),
                            sort ? ids.stream().sorted().toList() : ids,
                            context.currentWatermark()));
        }
    }
}
