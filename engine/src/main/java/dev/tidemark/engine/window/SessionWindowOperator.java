package dev.tidemark.engine.window;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.KeyOrder;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.SlotSaver;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import dev.tidemark.window.WindowAssigner;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Event-time sessions with no allowed lateness.
 *
 * <p>Each key has one deadline, for its first session. A session that grows only ends later, so its
 * deadline is left as it is and corrected when it comes up: most records touch no queue.
 */
final class SessionWindowOperator extends WindowOperator {

    private static final class KeySessions extends Sessions {
        final Object key;
        @Nullable Deadline deadline;

        KeySessions(Object key) {
            this.key = key;
        }
    }

    /** What a key's first session looked like when its deadline was set. */
    private record Deadline(long end, long start, long changed, KeySessions owner) {}

    private final WindowAssigner<Object, TimeWindow> assigner;
    private final KeyTable<KeySessions> byKey = new KeyTable<>();
    private final PriorityQueue<Deadline> deadlines = new PriorityQueue<>(this::compare);
    private final ArrayDeque<Session> touched = new ArrayDeque<>();
    private final SlotSaver saver = new SlotSaver();
    private long changes;
    private long openSessions;

    SessionWindowOperator(OperatorContext context, Operation.Windows windows) {
        super(context, windows);
        assigner = host.adopt(windows.assigner());
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        scope().prefetcher().fetch(byKey, batch);
        for (int slot = from; saver.isSaving() && slot < to; slot++) {
            saver.saveFirst(scope().span().findIn(byKey, slot));
        }
        for (int slot = from; slot < to; slot++) {
            Object record = batch.value(slot);
            long time = batch.time(slot);
            long end = assigner.assignWindows(record, time, clock).iterator().next().getEnd();
            Session session = sessionFor(scope().span().at(slot), time, end);
            if (session == null) {
                onUntaken(record, time, end - 1);
                continue;
            }
            Object accumulator = fold.add(session.accumulator, record);
            if (accumulator != session.accumulator) {
                session.accumulator = accumulator;
            }
        }
    }

    /** The session that covers a record's own window, or null if that would have expired. */
    private @Nullable Session sessionFor(Object key, long start, long end) throws Exception {
        KeySessions owner = byKey.get(key);
        Session latest = owner == null ? null : owner.floor(end);
        if (latest != null && latest.start <= start && latest.end >= start) {
            if (end > latest.end) {
                latest.end = end;
                latest.changed = changes++;
            }
            return latest;
        }
        if ((latest == null || latest.end < start) && isExpired(end - 1)) {
            return null;
        }
        if (owner == null) {
            owner = new KeySessions(keys.toKeep(key));
            saver.saveFirst(byKey.add(owner.key, owner));
        }
        Session merged = mergeTouched(owner, start, end);
        advanceDeadline(owner, merged);
        return merged;
    }

    private void advanceDeadline(KeySessions owner, Session added) {
        Deadline set = owner.deadline;
        if (set == null || added.start < set.start() || added.end < set.end()) {
            setDeadline(owner);
        }
    }

    private Session mergeTouched(Sessions sessions, long start, long end) throws Exception {
        for (Session session = sessions.floor(end);
                session != null && session.end >= start;
                session = sessions.floor(end)) {
            sessions.remove(session);
            openSessions--;
            touched.addFirst(session);
        }
        Session merged =
                touched.isEmpty()
                        ? new Session(start, end)
                        : new Session(
                                Math.min(start, touched.getFirst().start),
                                Math.max(end, touched.getLast().end));
        while (!touched.isEmpty()) {
            merged.accumulator =
                    fold.mergePresent(merged.accumulator, touched.removeFirst().accumulator);
        }
        merged.changed = changes++;
        sessions.add(merged);
        openSessions++;
        return merged;
    }

    private void setDeadline(KeySessions owner) {
        Session first = owner.first();
        if (first == null) {
            byKey.remove(byKey.find(owner.key));
            owner.deadline = null;
        } else {
            owner.deadline = new Deadline(first.end, first.start, first.changed, owner);
            deadlines.add(owner.deadline);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A deadline that was replaced is dropped here.
    protected void onWatermark() throws Exception {
        ranks.reset();
        while (!deadlines.isEmpty() && deadlines.element().end() - 1 <= watermark()) {
            Deadline deadline = deadlines.remove();
            KeySessions owner = deadline.owner();
            if (owner.deadline != deadline) {
                continue;
            }
            if (saver.isSaving()) {
                saver.saveFirst(byKey.find(owner.key));
            }
            Session first = Objects.requireNonNull(owner.first());
            if (first.changed == deadline.changed()) {
                owner.remove(first);
                openSessions--;
                fireOnTime(owner.key, new TimeWindow(first.start, first.end), first.accumulator);
            }
            setDeadline(owner);
        }
    }

    @Override
    protected long openWindows() {
        return openSessions;
    }

    @Override
    protected long nextDeadline() {
        return openSessions == 0 ? NO_DEADLINE : deadlines.element().end() - 1;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    protected boolean hasRoughDeadline() {
        Deadline next = deadlines.peek();
        return next != null
                && (next.owner().deadline != next
                        || Objects.requireNonNull(next.owner().first()).changed != next.changed());
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    protected void sharpenDeadline() {
        while (hasRoughDeadline()) {
            Deadline stale = deadlines.remove();
            if (stale.owner().deadline == stale) {
                setDeadline(stale.owner());
            }
        }
    }

    @Override
    void saveWindows(WindowWriter writer) throws Exception {
        saver.start(
                writer.windows,
                byKey.slotLimit(),
                slot -> {
                    if (byKey.isUsed(slot)) {
                        write(byKey.value(slot), writer);
                    }
                });
    }

    private static void write(KeySessions owner, WindowWriter writer) {
        for (Session session : owner.all()) {
            TimeWindow window = new TimeWindow(session.start, session.end);
            writer.window(owner.key, window, session.changed, false, session.accumulator);
        }
    }

    @Override
    void restoreWindow(Object key, Window window, boolean fired, @Nullable Object contents) {
        KeySessions owner = byKey.get(key);
        if (owner == null) {
            owner = new KeySessions(key);
            byKey.add(key, owner);
        }
        Session session =
                new Session(((TimeWindow) window).getStart(), ((TimeWindow) window).getEnd());
        session.changed = changes++;
        session.accumulator = contents;
        owner.add(session);
        openSessions++;
        advanceDeadline(owner, session);
    }

    private int compare(Deadline left, Deadline right) {
        int order = Long.compare(left.end(), right.end());
        if (order != 0) {
            return order;
        }
        if (!context.repeatable()) {
            return Long.compare(left.changed(), right.changed());
        }
        order = Long.compare(left.start(), right.start());
        return order != 0 ? order : KeyOrder.compare(left.owner().key, right.owner().key);
    }
}
