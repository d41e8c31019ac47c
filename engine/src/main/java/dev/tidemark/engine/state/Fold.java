package dev.tidemark.engine.state;

import dev.tidemark.function.AggregateFunction;
import dev.tidemark.function.Function;
import dev.tidemark.function.ReduceFunction;
import dev.tidemark.internal.copy.RecordCopier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How records are gathered into an accumulator. A null accumulator is an empty one. */
public abstract class Fold {

    /** Folds with a reduce or aggregate function, or for null keeps the records in a list. */
    @SuppressWarnings("unchecked")
    public static Fold of(@Nullable Function function) {
        if (function instanceof AggregateFunction<?, ?, ?> aggregate) {
            return new Aggregating((AggregateFunction<Object, Object, Object>) aggregate);
        }
        return function == null ? new Listing() : new Reducing((ReduceFunction<Object>) function);
    }

    /** Adds a record, which the fold may keep or change. */
    public abstract Object add(@Nullable Object accumulator, Object record) throws Exception;

    /**
     * Adds one record to the accumulators from {@code last} down to {@code first}, for a fold that
     * does not change records. An accumulator that is the record itself becomes a copy.
     */
    @SuppressWarnings({"ReferenceEquality", "NullAway"})
    public final void addToEach(
            @Nullable Object[] accumulators,
            int first,
            int last,
            Object record,
            RecordCopier copier)
            throws Exception {
        for (int index = last; index >= first; index--) {
            Object before = accumulators[index];
            Object after = add(before, record);
            if (after != before) {
                accumulators[index] = after == record ? copier.copy(record) : after;
            }
        }
    }

    /** Combines two accumulators, and may change either. */
    public abstract Object merge(Object earlier, Object later) throws Exception;

    public Object result(Object accumulator) {
        return accumulator;
    }

    /** Whether the accumulator is the list of the records themselves. */
    public final boolean keepsRecords() {
        return this instanceof Listing;
    }

    /** What a window function is handed. */
    public Iterable<Object> contents(Object accumulator) {
        return Collections.singletonList(result(accumulator));
    }

    /** Like {@link #merge}, where either side may be empty. */
    public final @Nullable Object mergePresent(@Nullable Object earlier, @Nullable Object later)
            throws Exception {
        return earlier == null ? later : later == null ? earlier : merge(earlier, later);
    }

    private static final class Aggregating extends Fold {
        private final AggregateFunction<Object, Object, Object> function;

        Aggregating(AggregateFunction<Object, Object, Object> function) {
            this.function = function;
        }

        @Override
        public Object add(@Nullable Object accumulator, Object record) {
            return function.add(
                    record, accumulator != null ? accumulator : function.createAccumulator());
        }

        @Override
        public Object merge(Object earlier, Object later) {
            return function.merge(earlier, later);
        }

        @Override
        public Object result(Object accumulator) {
            return function.getResult(accumulator);
        }
    }

    private static final class Reducing extends Fold {
        private final ReduceFunction<Object> function;

        Reducing(ReduceFunction<Object> function) {
            this.function = function;
        }

        @Override
        public Object add(@Nullable Object accumulator, Object record) throws Exception {
            return accumulator == null ? record : function.reduce(accumulator, record);
        }

        @Override
        public Object merge(Object earlier, Object later) throws Exception {
            return function.reduce(earlier, later);
        }
    }

    private static final class Listing extends Fold {
        @Override
        public Object add(@Nullable Object accumulator, Object record) {
            List<Object> records = accumulator != null ? contents(accumulator) : new ArrayList<>(2);
            records.add(record);
            return records;
        }

        @Override
        public Object merge(Object earlier, Object later) {
            contents(earlier).addAll(contents(later));
            return earlier;
        }

        @Override
        @SuppressWarnings("unchecked")
        public List<Object> contents(Object accumulator) {
            return (List<Object>) accumulator;
        }
    }
}
