package dev.tidemark.engine.operator;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.state.Fold;
import dev.tidemark.engine.state.KeyedSection;
import dev.tidemark.engine.state.SavableCell;
import dev.tidemark.function.ReduceFunction;

/** Emits each key's reduction so far, once per record. */
public final class RollingReduceOperator extends Operator {
    private static final String SECTION = "reduced";

    private final Fold fold;
    private final SavableCell reduced = scope().cells().newCell();

    public RollingReduceOperator(OperatorContext context, ReduceFunction<?> function) {
        super(context);
        this.fold = Fold.of(host.adopt(function));
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        for (int slot = from; slot < to; slot++) {
            Object record = batch.value(slot);
            enterKeyAt(slot);
            Object result = fold.add(reduced.get(), record);
            reduced.set(result);
            output.stamp(batch.kind(slot), batch.time(slot));
            output.collect(result);
        }
    }

    @Override
    protected void onSnapshot(Snapshot snapshot) throws Exception {
        KeyedSection section = new KeyedSection(snapshot, SECTION);
        reduced.save(
                section,
                (key, window, held) -> {
                    section.begin(key).writeValue(held);
                    section.end();
                });
    }

    @Override
    protected void onRestore(Restored restored) throws Exception {
        scope().share()
                .read(
                        SECTION,
                        (key, in) -> {
                            scope().cells().setKey(key);
                            reduced.set(in.readValue());
                        });
    }
}
