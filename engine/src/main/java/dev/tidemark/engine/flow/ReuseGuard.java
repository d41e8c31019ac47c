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

    /** What a trusted function has emitted lately. */
    private static final class Recent {
        @Nullable Object previous;
        @Nullable Object kept;
    }

    private final RecordCopier copier = new RecordCopier();

    private final Runnable examine = this::examine;
    private final Runnable renew = this::renew;
    private @Nullable Set<Object> seenOnProbation;
    private @Nullable Object examined;
    private @Nullable Class<?> trustedClass;
    private Recent recent = new Recent();
    private int neededNoCopy;
    private int untilRenewal = 1;
    private long renewals;

    public ReuseGuard(boolean objectReuse) {

        seenOnProbation = objectReuse ? Collections.newSetFromMap(new IdentityHashMap<>()) : null;
    }

    /** The record, or a copy that its emitter cannot change. */
    public @Nullable Object own(@Nullable Object record) {
        if (record != null && record.getClass() == trustedClass) {
            requireFresh(record);
            return record;
        }
        if (seenOnProbation == null || record == null) {
            return copier.copy(record);
        }
        examined = record;
        OutOfLine.run(examine);
        return examined;
    }

    private void examine() {
        Object record = examined;
        examined = copier.copy(record);
        if (seenOnProbation != null && record != null && examined != record) {
            observe(seenOnProbation, record);
        } else if (++neededNoCopy == PROBATION) {
            seenOnProbation = null;
        }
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
        Recent emitted = recent;
        if (record == emitted.previous || record == emitted.kept) {
            throw Incurable.mark(
                    new IllegalStateException(
                            "The function emitted the same "
                                    + record.getClass().getName()
                                    + " object twice, after thousands of fresh ones. With object reuse on,"
                                    + " its records were no longer being copied, so an earlier one may"
                                    + " have been overwritten. Emit a new object each time, or do not call"
                                    + " enableObjectReuse()."));
        }
        emitted.previous = record;
        if (--untilRenewal == 0) {
            OutOfLine.run(renew);
        }
    }

    /** A holder that grew old would make each store into it pay the collector's write barrier. */
    private void renew() {
        Recent fresh = new Recent();
        fresh.previous = recent.previous;
        fresh.kept = Long.bitCount(++renewals) == 1 ? recent.previous : recent.kept;
        recent = fresh;
        untilRenewal = (int) Math.min(renewals, Batch.CAPACITY);
    }
}
