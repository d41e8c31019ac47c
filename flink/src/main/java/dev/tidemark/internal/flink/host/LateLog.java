package dev.tidemark.internal.flink.host;

import dev.tidemark.accumulator.Accumulator;
import dev.tidemark.accumulator.SimpleAccumulator;
import dev.tidemark.internal.Warnings;
import dev.tidemark.job.LateRecords;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Counts one subtask's late records, across restarts too, and warns of them once a minute. */
public final class LateLog {
    private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);

    private final String operator;
    private final Sum sum = new Sum();
    private final ListState<long[]> saved;
    private long warnedAtNanos = System.nanoTime() - QUIET_NANOS;

    public LateLog(FunctionHost host, org.apache.flink.api.common.state.OperatorStateStore store)
            throws Exception {
        operator = host.setup().name();
        saved =
                new OperatorStates(store, host.setup().type())
                        .getListState(
                                new ListStateDescriptor<>(
                                        OperatorStates.OWN_PREFIX + "late-records", long[].class));
        for (long[] part : Objects.requireNonNull(saved.get())) {
            sum.add(new LateRecords(part[0], part[1], part[2]));
        }
        host.context().addAccumulator(Totals.LATE + operator, sum);
    }

    /** Notes a record that has been late since the watermark reached {@code lateFrom}. */
    public void add(long timestamp, long lateFrom, long watermark) throws Exception {
        long extraWait = Math.min(distance(lateFrom, watermark), Long.MAX_VALUE - 1) + 1;
        sum.add(new LateRecords(1, distance(timestamp, watermark), extraWait));
        LateRecords total = sum.total;
        saved.update(
                List.of(
                        new long[] {
                            total.count(), total.maxBehindMillis(), total.extraWaitMillis()
                        }));
        if (System.nanoTime() - warnedAtNanos >= QUIET_NANOS) {
            warnedAtNanos = System.nanoTime();
            warn(operator, total, "so far in one subtask");
        }
    }

    private static long distance(long from, long to) {
        if (to <= from) {
            return 0;
        }
        return to - from < 0 ? Long.MAX_VALUE : to - from;
    }

    static void warn(String operator, LateRecords late, String extent) {
        Warnings.warn(
                LateRecords.class,
                "'"
                        + operator
                        + "' had "
                        + late.count()
                        + (late.count() == 1 ? " late record " : " late records ")
                        + extent
                        + ", up to "
                        + late.maxBehindMillis()
                        + " ms behind the watermark. A watermark that waited "
                        + late.extraWaitMillis()
                        + " ms longer would have kept "
                        + (late.count() == 1 ? "it." : "them all."));
    }

    private static final class Sum implements SimpleAccumulator<LateRecords> {
        private static final long serialVersionUID = 1L;

        LateRecords total = LateRecords.NONE;

        @Override
        public void add(LateRecords more) {
            total = total.plus(more);
        }

        @Override
        public LateRecords getLocalValue() {
            return total;
        }

        @Override
        public void resetLocal() {
            total = LateRecords.NONE;
        }

        @Override
        public void merge(Accumulator<LateRecords, LateRecords> other) {
            add(other.getLocalValue());
        }

        @Override
        public Sum clone() {
            Sum copy = new Sum();
            copy.total = total;
            return copy;
        }
    }
}
