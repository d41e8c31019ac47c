package dev.tidemark.engine.operator;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.state.KeyedSection;
import dev.tidemark.engine.state.Prefetchable;
import dev.tidemark.engine.state.SavableCell;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.ProcessJoinFunction;
import dev.tidemark.plan.Operation;

/**
 * Pairs the records of two inputs that have the same key and lie close in time. Partners are found
 * by binary search, and each key has one timer, for the next record that it can forget.
 */
public final class IntervalJoinOperator extends TimedOperator {

    private static final String SECTION = "join buffers";
    private static final String BOUNDS = "interval";

    private final class Buffers extends Prefetchable {
        final JoinBuffer left = new JoinBuffer();
        final JoinBuffer right = new JoinBuffer();
        long timerAt = Long.MAX_VALUE;

        @Override
        public int prefetch(int depth, long time) {
            JoinBuffer partners = isSecondInput() ? left : right;
            return switch (depth) {
                case 1 -> left.end() + right.end();
                case 2 -> left.touchRecent() + right.touchRecent();
                default -> partners.touchAround(time);
            };
        }
    }

    private final long lowerBound;
    private final long upperBound;
    private final long keepLeftMillis;
    private final long keepRightMillis;
    private final LateOutlet leftLate;
    private final LateOutlet rightLate;
    private final SavableCell buffersOfKey = scope().cells().newCell();
    private final ProcessJoinFunction<Object, Object, Object> function;
    private final ProcessJoinFunction<Object, Object, Object>.Context view;
    private long leftTime;
    private long rightTime;

    public IntervalJoinOperator(OperatorContext context, Operation.IntervalJoin join) {
        super(context);
        lowerBound = join.lowerBound();
        upperBound = join.upperBound();
        keepLeftMillis = Math.max(upperBound, 0);
        keepRightMillis = Math.max(Saturating.minus(0, lowerBound), 0);
        leftLate = new LateOutlet(context, outputs, host, join.leftLateTag());
        rightLate = new LateOutlet(context, outputs, host, join.rightLateTag());
        function = host.adopt(join.function());
        view =
                function.new Context() {
                    @Override
                    public long getLeftTimestamp() {
                        return leftTime;
                    }

                    @Override
                    public long getRightTimestamp() {
                        return rightTime;
                    }

                    @Override
                    public long getTimestamp() {
                        return Math.max(leftTime, rightTime);
                    }

                    @Override
                    public <X> void output(OutputTag<X> tag, X value) {
                        outputs.collect(tag, value, Kind.RECORD, getTimestamp());
                    }
                };
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        for (int slot = from; slot < to; slot++) {
            Object record = enter(batch, slot);
            long time = requireTimestamp(batch.time(slot), "An interval join");
            if (time < watermark()) {
                (isSecondInput() ? rightLate : leftLate)
                        .report(record, time, time + 1, watermark());
            } else if (isSecondInput()) {
                joinRight(buffers(), record, time);
            } else {
                joinLeft(buffers(), record, time);
            }
        }
    }

    private Buffers buffers() {
        Buffers buffers = (Buffers) buffersOfKey.get();
        if (buffers == null) {
            buffers = new Buffers();
            buffersOfKey.set(buffers);
        }
        return buffers;
    }

    private void joinLeft(Buffers buffers, Object left, long time) throws Exception {
        buffers.left.add(time, left);
        leftTime = time;
        JoinBuffer partners = buffers.right;
        long latest = Saturating.plus(time, upperBound);
        int index = firstFrom(partners, Saturating.plus(time, lowerBound));
        for (; index < partners.end() && partners.time(index) <= latest; index++) {
            rightTime = partners.time(index);
            pair(left, partners.record(index));
        }
        forgetBy(buffers, Saturating.plus(time, keepLeftMillis));
    }

    private void joinRight(Buffers buffers, Object right, long time) throws Exception {
        buffers.right.add(time, right);
        rightTime = time;
        JoinBuffer partners = buffers.left;
        long latest = Saturating.minus(time, lowerBound);
        int index = firstFrom(partners, Saturating.minus(time, upperBound));
        for (; index < partners.end() && partners.time(index) <= latest; index++) {
            leftTime = partners.time(index);
            pair(partners.record(index), right);
        }
        forgetBy(buffers, Saturating.plus(time, keepRightMillis));
    }

    private static int firstFrom(JoinBuffer buffer, long time) {
        return buffer.indexAfter(Saturating.minus(time, 1));
    }

    private void pair(Object left, Object right) throws Exception {
        output.stamp(Kind.RECORD, Math.max(leftTime, rightTime));
        function.processElement(left, right, view, output);
    }

    private void forgetBy(Buffers buffers, long time) {
        if (time < buffers.timerAt) {
            if (buffers.timerAt != Long.MAX_VALUE) {
                deleteEventTimeTimer(buffers.timerAt);
            }
            buffers.timerAt = time;
            registerEventTimeTimer(time);
        }
    }

    @Override
    void onTimer(long time) {
        Buffers buffers = buffers();
        buffers.timerAt = Long.MAX_VALUE;
        long next =
                Math.min(
                        forgetExpired(buffers.left, keepLeftMillis),
                        forgetExpired(buffers.right, keepRightMillis));
        if (buffers.left.isEmpty() && buffers.right.isEmpty()) {
            buffersOfKey.set(null);
        } else {
            forgetBy(buffers, next);
        }
    }

    /** Returns when the next of the remaining records expires. */
    private long forgetExpired(JoinBuffer buffer, long keepMillis) {
        for (; !buffer.isEmpty(); buffer.removeEarliest()) {
            long expiry = Saturating.plus(buffer.earliest(), keepMillis);
            if (expiry > watermark()) {
                return expiry;
            }
        }
        return Long.MAX_VALUE;
    }

    /** The timers are not saved, since they follow from the buffers. */
    @Override
    protected void onSnapshot(Snapshot snapshot) throws Exception {
        snapshot.setting(BOUNDS, describeBounds());
        KeyedSection section = new KeyedSection(snapshot, SECTION);
        buffersOfKey.save(
                section,
                (key, window, held) -> {
                    ValueOutput out = section.begin(key);
                    ((Buffers) held).left.write(out);
                    ((Buffers) held).right.write(out);
                    section.end();
                });
    }

    @Override
    protected void onRestore(Restored restored) throws Exception {
        restored.requireSetting(BOUNDS, describeBounds());
        super.onRestore(restored);
        scope().share()
                .read(
                        SECTION,
                        (key, in) -> {
                            scope().cells().setKey(key);
                            Buffers buffers = buffers();
                            restore(buffers, buffers.left, keepLeftMillis, in);
                            restore(buffers, buffers.right, keepRightMillis, in);
                        });
    }

    private void restore(Buffers buffers, JoinBuffer side, long keepMillis, ValueInput in) {
        side.read(in);
        if (!side.isEmpty()) {
            forgetBy(buffers, Saturating.plus(side.earliest(), keepMillis));
        }
    }

    private String describeBounds() {
        return "from " + lowerBound + " ms to " + upperBound + " ms";
    }
}
