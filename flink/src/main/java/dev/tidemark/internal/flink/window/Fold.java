package dev.tidemark.internal.flink.window;

import dev.tidemark.function.AggregateFunction;
import dev.tidemark.function.ReduceFunction;
import dev.tidemark.internal.copy.RecordCopier;
import dev.tidemark.internal.type.FieldAggregations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.flink.util.WrappingRuntimeException;
import org.jspecify.annotations.Nullable;

/** A window's reduce or aggregate function, or neither. No window sees another's changes. */
@SuppressWarnings("unchecked")
final class Fold {
    private final @Nullable ReduceFunction<Object> reduce;
    private final @Nullable AggregateFunction<Object, Object, Object> aggregate;
    private final boolean mayShareRecords;
    private final boolean sums;
    private final RecordCopier copier = new RecordCopier();

    Fold(@Nullable Object function, boolean objectReuse) {
        aggregate =
                function instanceof AggregateFunction<?, ?, ?>
                        ? (AggregateFunction<Object, Object, Object>) function
                        : null;
        reduce = aggregate == null ? (ReduceFunction<Object>) function : null;
        // Reducers change their arguments as a matter of course, object reuse or not.
        mayShareRecords = objectReuse && aggregate != null;
        sums = FieldAggregations.isSum(function);
    }

    Object add(@Nullable Object accumulator, Object record, boolean isShared) {
        // A trigger may remember the first record, which a sum would go on to change.
        boolean copies = (isShared && !mayShareRecords) || (sums && accumulator == null);
        Object own = copies ? copyOf(record) : record;
        if (aggregate != null) {
            return aggregate.add(
                    own, accumulator != null ? accumulator : aggregate.createAccumulator());
        }
        return accumulator == null ? own : reduce(accumulator, own);
    }

    Object merge(Object earlier, Object later) {
        return aggregate != null ? aggregate.merge(earlier, later) : reduce(earlier, later);
    }

    private Object reduce(Object earlier, Object later) {
        try {
            return Objects.requireNonNull(reduce).reduce(earlier, later);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new WrappingRuntimeException(e);
        }
    }

    Iterable<Object> contentsOf(Object accumulator) {
        return Collections.singletonList(
                aggregate == null ? accumulator : aggregate.getResult(accumulator));
    }

    /** What the window function is given for kept records, or null if there is nothing to fold. */
    @Nullable Iterable<Object> contentsOfCopies(Iterable<Object> records) {
        if (aggregate == null && reduce == null) {
            List<Object> copies = new ArrayList<>();
            records.forEach(record -> copies.add(copyOf(record)));
            return copies;
        }
        Object accumulator = null;
        for (Object record : records) {
            accumulator = add(accumulator, copyOf(record), false);
        }
        return accumulator == null ? null : contentsOf(accumulator);
    }

    @SuppressWarnings("NullAway") // Only null is copied to null.
    private Object copyOf(Object record) {
        return copier.copy(record);
    }
}
