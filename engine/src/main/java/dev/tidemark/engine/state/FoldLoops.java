package dev.tidemark.engine.state;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.function.AggregateFunction;
import dev.tidemark.function.ReduceFunction;
import dev.tidemark.internal.copy.RecordCopier;
import org.jspecify.annotations.Nullable;

/**
 * Calls a reduce or aggregate function for many records or accumulators. Most accumulators are
 * changed in place, and storing a reference is not free, so only a new one is stored.
 */
@SuppressWarnings({"ReferenceEquality", "NullAway"})
final class FoldLoops implements Fold.Loops {
    /** Takes the functions, and not their fold, so that a loop reads and checks them only once. */
    static Object add(
            @Nullable AggregateFunction<Object, Object, Object> aggregate,
            @Nullable ReduceFunction<Object> reduce,
            @Nullable Object accumulator,
            Object record)
            throws Exception {
        if (aggregate != null) {
            return aggregate.add(
                    record, accumulator != null ? accumulator : aggregate.createAccumulator());
        }
        if (reduce != null) {
            return accumulator == null ? record : reduce.reduce(accumulator, record);
        }
        return Fold.append(accumulator, record);
    }

    @Override
    public void addEach(
            Fold fold,
            @Nullable Object[] accumulators,
            int[] slots,
            Batch batch,
            int[] records,
            int count)
            throws Exception {
        var aggregate = fold.aggregate;
        var reduce = fold.reduce;
        for (int index = 0; index < count; index++) {
            Object record = batch.value(records[index]);
            Object before = accumulators[slots[index]];
            Object after =
                    record instanceof Partial partial
                            ? fold.mergePresent(before, partial.accumulator())
                            : add(aggregate, reduce, before, record);
            if (after != before) {
                accumulators[slots[index]] = after;
            }
        }
    }

    @Override
    public void addToEach(
            Fold fold,
            @Nullable Object[] accumulators,
            int first,
            int last,
            Object record,
            RecordCopier copier)
            throws Exception {
        var aggregate = fold.aggregate;
        var reduce = fold.reduce;
        for (int index = last; index >= first; index--) {
            Object before = accumulators[index];
            Object after = add(aggregate, reduce, before, record);
            if (after != before) {
                accumulators[index] = after == record ? copier.copy(record) : after;
            }
        }
    }
}
