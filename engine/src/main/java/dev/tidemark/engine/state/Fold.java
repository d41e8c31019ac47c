package dev.tidemark.engine.state;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.OwnLoop;
import dev.tidemark.function.AggregateFunction;
import dev.tidemark.function.Function;
import dev.tidemark.function.ReduceFunction;
import dev.tidemark.internal.copy.RecordCopier;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How records are gathered into an accumulator. A null accumulator is an empty one. */
public final class Fold {

    /** The methods of the same names below, in {@linkplain OwnLoop the function's own code}. */
    interface Loops {
        void addEach(
                Fold fold,
                @Nullable Object[] accumulators,
                int[] slots,
                Batch batch,
                int[] records,
                int count)
                throws Exception;

        void addToEach(
                Fold fold,
                @Nullable Object[] accumulators,
                int first,
                int last,
                Object record,
                RecordCopier copier)
                throws Exception;
    }

    // With neither, the accumulator is the list of the records.
    final @Nullable AggregateFunction<Object, Object, Object> aggregate;
    final @Nullable ReduceFunction<Object> reduce;

    private final OwnLoop<Loops> loops;

    @SuppressWarnings("unchecked")
    private Fold(@Nullable Function function) {
        boolean aggregates = function instanceof AggregateFunction<?, ?, ?>;
        aggregate = aggregates ? (AggregateFunction<Object, Object, Object>) function : null;
        reduce = aggregates ? null : (ReduceFunction<Object>) function;
        loops =
                new OwnLoop<>(
                        new FoldLoops(),
                        MethodHandles.lookup(),
                        function == null ? Fold.class : function.getClass());
    }

    /** Folds with a reduce or aggregate function, or for null keeps the records in a list. */
    public static Fold of(@Nullable Function function) {
        return new Fold(function);
    }

    /** Adds a record, which the fold may keep or change. */
    public Object add(@Nullable Object accumulator, Object record) throws Exception {
        return FoldLoops.add(aggregate, reduce, accumulator, record);
    }

    /**
     * Adds some records of a batch, or merges {@link Partial}s, each to an accumulator of a table.
     *
     * @param slots where each one's accumulator is in the table
     * @param records where each is in the batch
     */
    public void addEach(KeyTable<Object> table, int[] slots, Batch batch, int[] records, int count)
            throws Exception {
        loops.forCalls(count).addEach(this, table.values(), slots, batch, records, count);
    }

    /**
     * Adds one record to the accumulators from {@code last} down to {@code first}, for a fold that
     * does not change records. An accumulator that is the record itself becomes a copy.
     */
    public void addToEach(
            @Nullable Object[] accumulators,
            int first,
            int last,
            Object record,
            RecordCopier copier)
            throws Exception {
        loops.forCalls(last - first + 1).addToEach(this, accumulators, first, last, record, copier);
    }

    /** Combines two accumulators, and may change either. */
    public Object merge(Object earlier, Object later) throws Exception {
        if (aggregate != null) {
            return aggregate.merge(earlier, later);
        }
        return reduce != null ? reduce.reduce(earlier, later) : concatenate(earlier, later);
    }

    /** Like {@link #merge}, where either side may be empty. */
    public @Nullable Object mergePresent(@Nullable Object earlier, @Nullable Object later)
            throws Exception {
        return earlier == null ? later : later == null ? earlier : merge(earlier, later);
    }

    public Object result(Object accumulator) {
        return aggregate != null ? aggregate.getResult(accumulator) : accumulator;
    }

    /** Whether the accumulator is the list of the records themselves. */
    public boolean keepsRecords() {
        return aggregate == null && reduce == null;
    }

    /** What a window function is handed. */
    public Iterable<Object> contents(Object accumulator) {
        return keepsRecords()
                ? records(accumulator)
                : Collections.singletonList(result(accumulator));
    }

    static Object concatenate(Object earlier, Object later) {
        records(earlier).addAll(records(later));
        return earlier;
    }

    static List<Object> append(@Nullable Object accumulator, Object record) {
        List<Object> records = accumulator != null ? records(accumulator) : new ArrayList<>(2);
        records.add(record);
        return records;
    }

    @SuppressWarnings("unchecked")
    private static List<Object> records(Object accumulator) {
        return (List<Object>) accumulator;
    }
}
