package dev.tidemark.engine.flow;

import dev.tidemark.internal.Incurable;
import dev.tidemark.internal.copy.RecordCopier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether what a source or map function emits must be copied before it enters a batch.
 *
 * <p>Without object reuse it always is. With it, a function may emit one object again and again,
 * and a batch of references would then hold its last value in every slot. So a function starts on
 * probation, with copies. If it emits only fresh objects with no mutable parts, copying stops. A
 * later repeat is caught by comparing with the previous object, and with one that is kept for ever
 * longer stretches, which finds a pool of any size (Brent's way of finding a cycle).
 */
public final class ReuseGuard {
    static final int PROBATION = 4 * Batch.CAPACITY;

    private final RecordCopier copier = new RecordCopier();
    private @Nullable Set<Object> seenOnProbation;
    private @Nullable Class<?> trustedClass;
    private @Nullable Object previous;
    private @Nullable Object kept;
    private long keepFor = 1;
    private long keptFor;

    public ReuseGuard(boolean objectReuse) {
        seenOnProbation = objectReuse ? Collections.newSetFromMap(new IdentityHashMap<>()) : null;
    }

    /** The record, or a copy that its emitter cannot change. */
    public @Nullable Object own(@Nullable Object record) {
        if (record != null && record.getClass() == trustedClass) {
            requireFresh(record);
            return record;
        }
        Object copy = copier.copy(record);
        if (seenOnProbation != null && record != null && copy != record) {
            observe(seenOnProbation, record);
        }
        return copy;
    }

    private void observe(Set<Object> seen, Object record) {
        if (!RecordCopier.isFlat(record) || !seen.add(record)) {
            seenOnProbation = null;
        } else if (seen.size() == PROBATION) {
            seenOnProbation = null;
            trustedClass = record.getClass();
        }
    }

    private void requireFresh(Object record) {
        if (record == previous || record == kept) {
            throw Incurable.mark(
                    new IllegalStateException(
                            "The function emitted the same "
                                    + record.getClass().getName()
                                    + " object twice, after thousands of fresh ones. With object reuse on,"
                                    + " its records were no longer being copied, so an earlier one may"
                                    + " have been overwritten. Emit a new object each time, or do not call"
                                    + " enableObjectReuse()."));
        }
        previous = record;
        if (++keptFor == keepFor) {
            kept = record;
            keptFor = 0;
            keepFor *= 2;
        }
    }
}
