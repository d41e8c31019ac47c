package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.flink.host.FunctionHost;
import dev.tidemark.internal.flink.host.HostedContext;
import dev.tidemark.internal.flink.host.OperatorStates;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.host.Totals;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.merge.QuietAdvance;
import dev.tidemark.time.merge.QuietInput;
import dev.tidemark.time.merge.SavedGenerators;
import dev.tidemark.tuple.Tuple2;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.operators.AbstractUdfStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.util.PausableRelativeClock;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.runtime.watermarkstatus.WatermarkStatus;

/**
 * {@code assignTimestampsAndWatermarks}. Unlike Flink's, it saves what our generators have learned.
 */
@SuppressWarnings("NullAway.Init")
public final class AssignerOperator extends AbstractUdfStreamOperator<Object, FunctionHost>
        implements OneInputStreamOperator<Object, Object> {
    private static final long serialVersionUID = 1L;
    private static final long LOOK_EVERY_MILLIS = 100;
    private static final long LONGEST_ABSENCE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Shipped<?> shipped;
    private transient TimestampAssigner<Object> assigner;
    private transient WatermarkGenerator<Object> generator;
    private transient PausableRelativeClock activity;
    private transient ListState<Object> saved;
    private transient TimeOutput time;
    private transient Generated generated;
    private transient boolean recordsSinceLook;
    private transient long lookedAtNanos;

    public AssignerOperator(Setup setup, Shipped<?> strategy) {
        super(new FunctionHost(setup));
        this.shipped = strategy;
    }

    @Override
    public void open() throws Exception {
        WatermarkStrategy<Object> strategy = userFunction.adopt(shipped);
        super.open();
        time = new TimeOutput(output);
        generated = new Generated();
        // Being held up is not being idle.
        activity = new PausableRelativeClock(getProcessingTimeService().getClock());
        getContainingTask()
                .getEnvironment()
                .getMetricGroup()
                .getIOMetricGroup()
                .registerBackPressureListener(activity);
        HostedContext runtime = userFunction.context();
        GeneratorContext context =
                new GeneratorContext(
                        runtime.getMetricGroup(),
                        new ActivityClock(activity),
                        count -> Totals.recordsTooFarAhead(runtime).add(count));
        assigner = strategy.createTimestampAssigner(context);
        generator = strategy.createWatermarkGenerator(context);
        restoreGenerator();
        Ticks.start(
                getProcessingTimeService(),
                runtime.getExecutionConfig().getAutoWatermarkInterval(),
                () -> generator.onPeriodicEmit(generated));
        strategy.getQuietAdvance().ifPresent(this::advanceQuietlyAfter);
    }

    /** After rescaling a generator sees other records, so it starts afresh. */
    @SuppressWarnings("unchecked")
    private void restoreGenerator() throws Exception {
        saved =
                new OperatorStates(getOperatorStateBackend(), userFunction.setup().type())
                        .getListState(
                                new ListStateDescriptor<>(
                                        OperatorStates.OWN_PREFIX + "generator", Object.class));
        for (Object entry : Objects.requireNonNull(saved.get())) {
            Tuple2<Integer, List<Object>> learned = (Tuple2<Integer, List<Object>>) entry;
            if (learned.f0 == userFunction.context().getNumberOfParallelSubtasks()) {
                SavedGenerators.restore(generator, learned.f1);
            }
        }
    }

    private void advanceQuietlyAfter(Duration wait) {
        lookedAtNanos = System.nanoTime();
        QuietInput input = new QuietInput(lookedAtNanos);
        QuietAdvance advance = new QuietAdvance(TimeUnit.NANOSECONDS.convert(wait), List.of(input));
        Ticks.start(getProcessingTimeService(), LOOK_EVERY_MILLIS, () -> look(input, advance));
    }

    private void look(QuietInput input, QuietAdvance advance) {
        long now = System.nanoTime();
        if (recordsSinceLook) {
            input.onRecords(now);
        } else if (now - lookedAtNanos > LONGEST_ABSENCE_NANOS) {
            input.interrupt(now);
        }
        lookedAtNanos = now;
        recordsSinceLook = false;
        input.reportReadUp(now, generated.watermark, generated.idle);
        time.raiseTo(advance.watermark());
        if (generated.idle) {
            time.markIdle();
        }
    }

    @Override
    public void processElement(StreamRecord<Object> record) {
        Object value = record.getValue();
        long timestamp = assigner.extractTimestamp(value, record.getTimestamp());
        record.setTimestamp(timestamp);
        output.collect(record);
        generator.onEvent(value, timestamp, generated);
        recordsSinceLook = true;
    }

    @Override
    public void processWatermark(Watermark mark) {
        if (mark.getTimestamp() == Long.MAX_VALUE) {
            time.raiseTo(Long.MAX_VALUE);
        }
    }

    @Override
    public void processWatermarkStatus(WatermarkStatus status) {}

    @Override
    public void snapshotState(StateSnapshotContext context) throws Exception {
        super.snapshotState(context);
        List<Object> learned = SavedGenerators.save(generator);
        saved.update(
                learned.isEmpty()
                        ? List.of()
                        : List.of(
                                Tuple2.of(
                                        userFunction.context().getNumberOfParallelSubtasks(),
                                        learned)));
    }

    @Override
    public void finish() throws Exception {
        super.finish();
        generator.onPeriodicEmit(generated);
    }

    @Override
    public void close() throws Exception {
        if (activity != null) {
            getContainingTask()
                    .getEnvironment()
                    .getMetricGroup()
                    .getIOMetricGroup()
                    .unregisterBackPressureListener(activity);
        }
        super.close();
    }

    /** Time as the records have made it, without what silence has added. */
    private final class Generated implements WatermarkOutput {
        long watermark = Long.MIN_VALUE;
        boolean idle;

        @Override
        public void emitWatermark(dev.tidemark.time.Watermark next) {
            if (next.getTimestamp() > watermark) {
                watermark = next.getTimestamp();
                markActive();
                time.raiseTo(watermark);
            }
        }

        @Override
        public void markIdle() {
            idle = true;
            time.markIdle();
        }

        @Override
        public void markActive() {
            idle = false;
            time.markActive();
        }
    }

    private record ActivityClock(PausableRelativeClock flink) implements RelativeClock {
        @Override
        public long relativeTimeMillis() {
            return flink.relativeTimeMillis();
        }

        @Override
        public long relativeTimeNanos() {
            return flink.relativeTimeNanos();
        }
    }
}
