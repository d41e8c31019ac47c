package dev.tidemark.engine.window;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.KeyOrder;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.SlotSaver;
import dev.tidemark.engine.state.SpanKeys;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import dev.tidemark.window.WindowAssigner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Event-time sessions with no allowed lateness. Records that cannot be late are {@linkplain
 * HeldRecords held}, and folded with the others of their key.
 *
 * <p>Each key has one deadline, for its first session. A session that grows only ends later, so its
 * deadline is left as it is and corrected when it comes up: most records touch no queue.
 */
final class SessionWindowOperator extends WindowOperator {
    private static final class KeySessions extends Sessions {
        final int slot;
        @Nullable Deadline deadline;

        KeySessions(int slot) {
            this.slot = slot;
        }
    }

    /** Where a key's first session ended when its deadline was set. */
    private record Deadline(long end, KeySessions owner) implements Comparable<Deadline> {
        @SuppressWarnings("ReferenceEquality")
        boolean wasReplaced() {
            return owner.deadline != this;
        }

        @Override
        public int compareTo(Deadline other) {
            return Long.compare(end, other.end);
        }
    }

    private record Closed(
            long start, long end, long changed, Object key, @Nullable Object accumulator) {}

    private final WindowAssigner<Object, TimeWindow> assigner;
    private final KeyTable<KeySessions> byKey = new KeyTable<>();
    private final PriorityQueue<Deadline> deadlines = new PriorityQueue<>();
    private final HeldRecords held;
    private final SlotSaver saver = new SlotSaver();
    private long earliestHeldDeadline = NO_DEADLINE;
    private long openSessions;

    SessionWindowOperator(OperatorContext context, Operation.Windows windows) {
        super(context, windows);
        assigner = host.adopt(windows.assigner());
        held = new HeldRecords(byKey, this::fold, context.job().clock());
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        scope().prefetcher().fetchCells(byKey);
        for (int slot = from; slot < to; slot++) {
            hold(scope().span(), slot, batch.value(slot), batch.time(slot));
        }
        held.onEndOfSpan();
    }

    private void hold(SpanKeys span, int slot, Object record, long start) throws Exception {
        long end = assigner.assignWindows(record, start, clock).iterator().next().getEnd();
        int keySlot = span.findIn(byKey, slot);
        if (isExpired(end - 1) && !touchesSession(keySlot, start, end)) {
            onUntaken(record, start, end - 1);
            return;
        }
        if (keySlot == KeyTable.ABSENT) {
            keySlot = span.addTo(byKey, slot, keys);
            byKey.setValue(keySlot, new KeySessions(keySlot));
        }
        saver.saveFirst(keySlot);
        held.add(keySlot, start, end, record);
        earliestHeldDeadline = Math.min(earliestHeldDeadline, end - 1);
    }

    private boolean touchesSession(int keySlot, long start, long end) throws Exception {
        if (keySlot == KeyTable.ABSENT) {
            return false;
        }
        held.release();
        Session latest = byKey.value(keySlot).floor(end);
        return latest != null && latest.end >= start;
    }

    private void fold(int keySlot, long start, long end, Object record, long arrival)
            throws Exception {
        context.job().fate().throwIfStopping();
        earliestHeldDeadline = NO_DEADLINE;
        KeySessions owner = byKey.value(keySlot);
        Session session = owner.floor(end);
        if (session == null || session.end < start) {
            session = open(owner, start, end, arrival);
        } else if (start < session.start || end > session.end) {
            session.changed = arrival;
            session.end = Math.max(session.end, end);
            if (start < session.start) {
                reachBack(owner, session, start);
            }
        }
        Object accumulator = fold.add(session.accumulator, record);
        if (accumulator != session.accumulator) {
            session.accumulator = accumulator;
        }
    }

    private Session open(KeySessions owner, long start, long end, long arrival) {
        Session session = new Session(start, end);
        session.changed = arrival;
        owner.add(session);
        openSessions++;
        if (owner.deadline == null || end < owner.deadline.end()) {
            setDeadline(owner);
        }
        return session;
    }

    /** Lets a session start earlier, and merges those that it then touches into it. */
    private void reachBack(Sessions sessions, Session session, long start) throws Exception {
        Session earliest = sessions.floor(start);
        Session touched = earliest != null && earliest.end >= start ? earliest : null;
        long mergedStart = touched == null ? start : touched.start;
        Object before = null;
        for (touched = sessions.ceiling(mergedStart);
                touched != session;
                touched = sessions.ceiling(mergedStart)) {
            before = fold.mergePresent(before, touched.accumulator);
            sessions.remove(touched);
            openSessions--;
        }
        if (before != null) {
            session.accumulator = fold.mergePresent(before, session.accumulator);
        }
        sessions.moveStart(session, mergedStart);
    }

    private void setDeadline(KeySessions owner) {
        Session first = owner.first();
        if (first == null) {
            byKey.remove(owner.slot);
            owner.deadline = null;
        } else {
            owner.deadline = new Deadline(first.end, owner);
            deadlines.add(owner.deadline);
        }
    }

    @Override
    protected long onClock() throws Exception {
        return held.onClock();
    }

    @Override
    protected void onWatermark() throws Exception {
        ranks.reset();
        if (!isExpired(nextDeadline())) {
            return;
        }
        held.release();
        List<@Nullable Closed> closed = new ArrayList<>();
        while (!deadlines.isEmpty() && isExpired(deadlines.element().end() - 1)) {
            Deadline deadline = deadlines.remove();
            if (!deadline.wasReplaced()) {
                closeDue(deadline.owner(), closed);
            }
        }
        closed.sort(this::compare);
        for (int index = 0; index < closed.size(); index++) {
            Closed due = Objects.requireNonNull(closed.set(index, null));
            fireOnTime(due.key(), new TimeWindow(due.start(), due.end()), due.accumulator());
        }
    }

    private void closeDue(KeySessions owner, List<@Nullable Closed> closed) {
        saver.saveFirst(owner.slot);
        Object key = byKey.key(owner.slot);
        for (Session first = owner.first();
                first != null && isExpired(first.end - 1);
                first = owner.first()) {
            owner.remove(first);
            openSessions--;
            closed.add(new Closed(first.start, first.end, first.changed, key, first.accumulator));
        }
        setDeadline(owner);
    }

    private int compare(Closed left, Closed right) {
        int order = Long.compare(left.end(), right.end());
        if (order != 0) {
            return order;
        }
        if (!context.repeatable()) {
            return Long.compare(left.changed(), right.changed());
        }
        order = Long.compare(left.start(), right.start());
        return order != 0 ? order : KeyOrder.compare(left.key(), right.key());
    }

    @Override
    protected long openWindows() {
        return openSessions;
    }

    @Override
    protected long nextDeadline() {
        return Math.min(
                earliestHeldDeadline,
                openSessions == 0 ? NO_DEADLINE : deadlines.element().end() - 1);
    }

    @Override
    protected boolean hasRoughDeadline() {
        Deadline next = deadlines.peek();
        return next != null
                && (next.wasReplaced()
                        || Objects.requireNonNull(next.owner().first()).end != next.end());
    }

    @Override
    protected void sharpenDeadline() {
        while (hasRoughDeadline()) {
            Deadline stale = deadlines.remove();
            if (!stale.wasReplaced()) {
                setDeadline(stale.owner());
            }
        }
    }

    @Override
    void saveWindows(WindowWriter writer) throws Exception {
        held.release();
        saver.start(
                writer.windows,
                byKey.slotLimit(),
                slot -> {
                    if (byKey.isUsed(slot)) {
                        write(byKey.key(slot), byKey.value(slot), writer);
                    }
                });
    }

    private static void write(Object key, Sessions sessions, WindowWriter writer) {
        for (Session session : sessions.all()) {
            TimeWindow window = new TimeWindow(session.start, session.end);
            writer.window(key, window, session.changed, false, session.accumulator);
        }
    }

    @Override
    void restoreWindow(Object key, Window window, boolean fired, @Nullable Object contents) {
        int keySlot = byKey.find(key);
        if (keySlot == KeyTable.ABSENT) {
            keySlot = byKey.add(key, null);
            byKey.setValue(keySlot, new KeySessions(keySlot));
        }
        TimeWindow bounds = (TimeWindow) window;
        Session session =
                open(byKey.value(keySlot), bounds.getStart(), bounds.getEnd(), held.nextArrival());
        session.accumulator = contents;
    }
}
