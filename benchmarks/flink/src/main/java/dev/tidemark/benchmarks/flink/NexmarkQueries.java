package dev.tidemark.benchmarks.flink;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Nexmark;
import dev.tidemark.benchmarks.workload.Nexmark.Bid;
import dev.tidemark.benchmarks.workload.Nexmark.Listing;
import java.time.Duration;
import org.apache.flink.api.common.functions.AggregateFunction;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.windowing.WindowFunction;
import org.apache.flink.streaming.api.windowing.assigners.TumblingEventTimeWindows;
import org.apache.flink.streaming.api.windowing.assigners.WindowAssigner;
import org.apache.flink.streaming.api.windowing.windows.TimeWindow;
import org.apache.flink.util.Collector;

/** Nexmark's windowed queries on Flink. */
final class NexmarkQueries {

    /** A window without a key has one subtask, so the highest bids of so many groups come first. */
    private static final int SPREAD = 64;

    private NexmarkQueries() {}

    static DataStream<Long> results(StreamExecutionEnvironment env, Job job, long events) {
        WindowAssigner<Object, TimeWindow> windows =
                StandardWorkload.assigner(job.task().windows());
        return switch (job.task()) {
            case Q5 -> hotItems(job, bids(env, job, events));
            case Q7 ->
                    bids(env, job, events)
                            .keyBy(bid -> bid.auction % SPREAD)
                            .window(windows)
                            .aggregate(new HighestBid())
                            .windowAll(windows)
                            .reduce(Math::max);
            case Q8 ->
                    new EventSource<>(Nexmark::listing, events)
                            .addTo(env, Listing.class, job, (listing, previous) -> listing.time)
                            .keyBy(listing -> listing.person)
                            .window(windows)
                            .aggregate(new NewSeller())
                            .filter(person -> person != 0);
            case Q11 ->
                    bids(env, job, events)
                            .keyBy(bid -> bid.bidder)
                            .window(windows)
                            .aggregate(new CountBids(), new PairWithKey());
            default -> throw new IllegalArgumentException(job + " is not a Nexmark query.");
        };
    }

    /** Counts per slide first, since Flink would add each bid to every window that holds it. */
    private static DataStream<Long> hotItems(Job job, DataStream<Bid> bids) {
        return bids.keyBy(bid -> bid.auction)
                .window(slides(job))
                .aggregate(new CountBids(), new PairWithKey())
                .keyBy(Nexmark::second)
                .window(StandardWorkload.assigner(job.task().windows()))
                .reduce((one, other) -> one + other - Nexmark.second(other))
                .windowAll(slides(job))
                .reduce(Math::max);
    }

    private static DataStream<Bid> bids(StreamExecutionEnvironment env, Job job, long events) {
        return new EventSource<>(Nexmark::bid, events)
                .addTo(env, Bid.class, job, (bid, previous) -> bid.time);
    }

    private static TumblingEventTimeWindows slides(Job job) {
        return TumblingEventTimeWindows.of(Duration.ofMillis(job.task().windows().slideMillis()));
    }

    private static final class PairWithKey implements WindowFunction<Long, Long, Long, TimeWindow> {

        private static final long serialVersionUID = 1L;

        @Override
        public void apply(Long key, TimeWindow window, Iterable<Long> count, Collector<Long> out) {
            out.collect(Nexmark.pair(count.iterator().next(), key));
        }
    }

    /** Counts bids. */
    private static final class CountBids implements AggregateFunction<Bid, long[], Long> {

        private static final long serialVersionUID = 1L;

        @Override
        public long[] createAccumulator() {
            return new long[1];
        }

        @Override
        public long[] add(Bid input, long[] state) {
            state[0]++;
            return state;
        }

        @Override
        public Long getResult(long[] state) {
            return state[0];
        }

        @Override
        public long[] merge(long[] state, long[] other) {
            state[0] += other[0];
            return state;
        }
    }

    /** Keeps the highest rank. */
    private static final class HighestBid implements AggregateFunction<Bid, long[], Long> {

        private static final long serialVersionUID = 1L;

        @Override
        public long[] createAccumulator() {
            return new long[1];
        }

        @Override
        public long[] add(Bid input, long[] state) {
            state[0] = Math.max(state[0], input.rank());
            return state;
        }

        @Override
        public Long getResult(long[] state) {
            return state[0];
        }

        @Override
        public long[] merge(long[] state, long[] other) {
            state[0] = Math.max(state[0], other[0]);
            return state;
        }
    }

    /** Joins without buffering: keeps the person, and the number of auctions. */
    private static final class NewSeller implements AggregateFunction<Listing, long[], Long> {

        private static final long serialVersionUID = 1L;

        @Override
        public long[] createAccumulator() {
            return new long[2];
        }

        @Override
        public long[] add(Listing input, long[] state) {
            state[0] += input.newcomer();
            state[1] += input.name == null ? 1 : 0;
            return state;
        }

        @Override
        public Long getResult(long[] state) {
            return state[1] > 0 ? state[0] : 0;
        }

        @Override
        public long[] merge(long[] state, long[] other) {
            state[0] += other[0];
            state[1] += other[1];
            return state;
        }
    }
}
