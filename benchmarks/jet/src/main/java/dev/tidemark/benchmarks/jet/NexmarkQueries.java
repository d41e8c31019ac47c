package dev.tidemark.benchmarks.jet;

import com.hazelcast.function.FunctionEx;
import com.hazelcast.function.ToLongFunctionEx;
import com.hazelcast.jet.accumulator.LongAccumulator;
import com.hazelcast.jet.accumulator.LongLongAccumulator;
import com.hazelcast.jet.aggregate.AggregateOperation;
import com.hazelcast.jet.aggregate.AggregateOperation1;
import com.hazelcast.jet.aggregate.AggregateOperations;
import com.hazelcast.jet.pipeline.StreamStage;
import com.hazelcast.jet.pipeline.WindowDefinition;
import dev.tidemark.benchmarks.workload.Nexmark;
import dev.tidemark.benchmarks.workload.Nexmark.Bid;
import dev.tidemark.benchmarks.workload.Nexmark.Listing;

/**
 * Nexmark's windowed queries on Jet, which itself splits an aggregation into a local and a global
 * stage.
 */
final class NexmarkQueries {

    /** Joins without buffering: keeps the person, and the number of auctions. */
    private static final AggregateOperation1<Listing, LongLongAccumulator, Long> NEW_SELLER =
            AggregateOperation.withCreate(LongLongAccumulator::new)
                    .<Listing>andAccumulate(
                            (state, listing) -> {
                                state.set1(state.get1() + listing.newcomer());
                                state.set2(state.get2() + (listing.name == null ? 1 : 0));
                            })
                    .andCombine(
                            (state, other) -> {
                                state.set1(state.get1() + other.get1());
                                state.set2(state.get2() + other.get2());
                            })
                    .andExportFinish(state -> state.get2() > 0 ? state.get1() : 0);

    private NexmarkQueries() {}

    static StreamStage<?> results(Input input) {
        return switch (input.job().task()) {
            case Q5 ->
                    countBids(input, bid -> bid.auction)
                            .window(
                                    WindowDefinition.tumbling(
                                            input.job().task().windows().slideMillis()))
                            .aggregate(highest(Long::longValue));
            case Q7 -> bids(input).window(input.windows()).aggregate(highest(Bid::rank));
            case Q8 ->
                    input.read(Nexmark::listing, listing -> listing.time)
                            .groupingKey(listing -> listing.person)
                            .window(input.windows())
                            .aggregate(NEW_SELLER)
                            .setLocalParallelism(input.parallelism())
                            .filter(person -> person.result() != 0);
            case Q11 -> countBids(input, bid -> bid.bidder);
            default -> throw new IllegalArgumentException(input.job() + " is not a Nexmark query.");
        };
    }

    private static StreamStage<Long> countBids(Input input, FunctionEx<Bid, Long> key) {
        return bids(input)
                .groupingKey(key)
                .window(input.windows())
                .aggregate(AggregateOperations.counting())
                .setLocalParallelism(input.parallelism())
                .map(count -> Nexmark.pair(count.result(), count.key()))
                .setLocalParallelism(input.parallelism());
    }

    private static StreamStage<Bid> bids(Input input) {
        return input.read(Nexmark::bid, bid -> bid.time);
    }

    private static <T> AggregateOperation1<T, LongAccumulator, Long> highest(
            ToLongFunctionEx<T> rank) {
        return AggregateOperation.withCreate(LongAccumulator::new)
                .<T>andAccumulate(
                        (state, item) -> state.set(Math.max(state.get(), rank.applyAsLong(item))))
                .andCombine((state, other) -> state.set(Math.max(state.get(), other.get())))
                .andExportFinish(LongAccumulator::get);
    }
}
