package dev.tidemark.internal.source;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.internal.Incurable;
import dev.tidemark.internal.copy.SelfCopying;
import dev.tidemark.source.SourceFunction;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The source behind {@code fromElements} and {@code fromCollection}. Its position is the number of
 * elements emitted.
 *
 * @param <T> the type of the records, which need not be serializable
 */
public final class ElementsFunction<T>
        implements SourceFunction<T>, CheckpointedFunction, SelfCopying {

    private static final long serialVersionUID = 1L;

    private final Elements<T> elements;
    private final StopSignal stop = new StopSignal();
    private transient @Nullable SavedLines saved;
    private transient int emitted;

    /** Takes a copy of the elements, of which none may be null. */
    public ElementsFunction(Collection<? extends T> elements) {
        this(new Elements<T>(elements));
    }

    private ElementsFunction(Elements<T> elements) {
        this.elements = elements;
    }

    @Override
    public ElementsFunction<T> freshCopy() {
        return new ElementsFunction<>(elements);
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        saved = new SavedLines(context, "emitted");
        for (String line : saved.restored()) {
            emitted = Integer.parseInt(line);
        }
        if (emitted > elements.size()) {
            throw Incurable.mark(
                    new IllegalStateException(
                            "The checkpoint was taken after "
                                    + emitted
                                    + " elements, but the collection now has "
                                    + elements.size()
                                    + ". Give the same elements, or start afresh with an empty checkpoint directory."));
        }
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        Objects.requireNonNull(saved).save(List.of(Integer.toString(emitted)));
    }

    @Override
    public void run(SourceContext<T> ctx) {
        LongFunction<T> copies = elements.copies();
        while (emitted < elements.size() && !stop.isRaised()) {
            synchronized (ctx.getCheckpointLock()) {
                for (int i = 0;
                        i < CheckpointLock.RECORDS_PER_HOLD && emitted < elements.size();
                        i++) {
                    ctx.collect(copies.apply(emitted));
                    emitted++;
                }
            }
        }
    }

    @Override
    public void cancel() {
        stop.raise();
    }
}
