package dev.tidemark.engine.operator;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.KeyOrder;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.state.KeyedSection;
import dev.tidemark.engine.state.SlotSaver;
import dev.tidemark.plan.Operation;
import java.util.PriorityQueue;

/** Holds records back until the watermark reaches them, and lets them go in order of time. */
public final class SortOperator extends Operator {
    private static final String SECTION = "waiting records";

    private static final class Waiting {
        final long time;
        final Object key;
        final long arrival;
        final Object record;

        /** Its place in the last snapshot that began while it waited. */
        int slot = -1;

        Waiting(long time, Object key, long arrival, Object record) {
            this.time = time;
            this.key = key;
            this.arrival = arrival;
            this.record = record;
        }
    }

    private final PriorityQueue<Waiting> waiting = new PriorityQueue<>(this::compare);
    private final TimerRanks ranks = new TimerRanks(context, outputs);
    private final LateOutlet late;
    private final SlotSaver saver = new SlotSaver();
    private long arrivals;

    public SortOperator(OperatorContext context, Operation.SortByEventTime sort) {
        super(context);
        late = new LateOutlet(context, outputs, host, sort.lateTag());
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        for (int slot = from; slot < to; slot++) {
            Object record = batch.value(slot);
            long time = requireTimestamp(batch.time(slot), "sortByEventTime()");
            Object key = scope().span().at(slot);
            if (time <= watermark()) {
                late.report(record, time, time, watermark());
            } else {
                waiting.add(new Waiting(time, scope().keys().toKeep(key), arrivals++, record));
            }
        }
    }

    @Override
    protected void onWatermark() {
        ranks.reset();
        while (!waiting.isEmpty() && waiting.element().time <= watermark()) {
            Waiting next = waiting.remove();
            saver.saveFirst(next.slot);
            ranks.announce(next.time, next.time, next.key);
            output.emit(Kind.RECORD, next.record, next.time);
        }
    }

    @Override
    protected void onSnapshot(Snapshot snapshot) throws Exception {
        Waiting[] all = waiting.toArray(new Waiting[0]);
        for (int slot = 0; slot < all.length; slot++) {
            all[slot].slot = slot;
        }
        KeyedSection section = new KeyedSection(snapshot, SECTION);
        saver.start(
                section,
                all.length,
                slot -> {
                    ValueOutput out = section.begin(all[slot].key);
                    out.writeLong(all[slot].time);
                    out.writeLong(all[slot].arrival);
                    out.writeValue(all[slot].record);
                    section.end();
                });
    }

    @Override
    @SuppressWarnings("NullAway") // A null record is passed on like any other.
    protected void onRestore(Restored restored) throws Exception {
        scope().share()
                .read(
                        SECTION,
                        (key, in) -> {
                            Waiting saved =
                                    new Waiting(in.readLong(), key, in.readLong(), in.readValue());
                            waiting.add(saved);
                            arrivals = Math.max(arrivals, saved.arrival + 1);
                        });
    }

    @Override
    protected long nextDeadline() {
        return waiting.isEmpty() ? NO_DEADLINE : waiting.element().time;
    }

    @Override
    protected long heldEntries() {
        return waiting.size();
    }

    private int compare(Waiting left, Waiting right) {
        int order = Long.compare(left.time, right.time);
        if (order == 0 && context.repeatable()) {
            order = KeyOrder.compare(left.key, right.key);
        }
        return order != 0 ? order : Long.compare(left.arrival, right.arrival);
    }
}
