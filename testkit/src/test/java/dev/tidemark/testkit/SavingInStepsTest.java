package dev.tidemark.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.checkpoint.ListCheckpointed;
import dev.tidemark.engine.RunningJob;
import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.job.Harness;
import dev.tidemark.internal.copy.Shareable;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.source.NumberSequenceSource;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.Pipeline;
import dev.tidemark.time.ManualClock;
import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.WatermarkStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * State too large to be saved at once is saved while records change, fire and free it. A job that
 * starts from such a checkpoint must do just what the first did after the cut.
 */
class SavingInStepsTest {
    private static final int KEYS = 20_000;
    private static final int RECORDS = 50_000;
    private static final int DISORDER = 3_000;
    private static final long SIZE = 15_000;
    private static final long SLIDE = 6_000;

    /** Well before the watermark fires windows, and just before it does. */
    private static final List<Long> CUTS = List.of(20_000L, 30_000L);

    @ParameterizedTest
    @EnumSource
    void aCheckpointShowsTheMomentOfItsCut(Pipeline pipeline) {
        Run first = new Run(null).of(pipeline);

        assertThat(first.checkpoints.size()).isGreaterThan(CUTS.size());
        for (Checkpoint checkpoint : first.checkpoints.subList(0, CUTS.size())) {
            Run resumed = new Run(checkpoint).of(pipeline);
            List<String> expected = first.results.subList(resumed.skipped, first.results.size());
            if (pipeline.hasOpenOrder()) {
                expected = expected.stream().sorted().toList();
                resumed.results.sort(null);
            }
            assertThat(resumed.results).isNotEmpty().hasSameSizeAs(expected);
            for (int index = 0; index < expected.size(); index++) {
                assertThat(resumed.results.get(index)).isEqualTo(expected.get(index));
            }
        }
    }

    private static final class Run implements Harness, Shareable {
        final Checkpoint start;
        final List<Checkpoint> checkpoints = new ArrayList<>();
        final List<String> results = new ArrayList<>();
        final ManualClock clock = new ManualClock(0);
        int skipped;
        RunningJob job;

        Run(Checkpoint start) {
            this.start = start;
        }

        Run of(Pipeline pipeline) {
            StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(1);
            env.enableCheckpointing(60_000);
            // Which records of a join are late would depend on how its inputs take turns.
            long lag = pipeline == Pipeline.INTERVAL_JOIN ? DISORDER : DISORDER / 2;
            DataStream<Event> events =
                    env.fromSource(
                                    new NumberSequenceSource(0, RECORDS),
                                    WatermarkStrategy.noWatermarks(),
                                    "numbers")
                            .map(this::eventOf)
                            .assignTimestampsAndWatermarks(
                                    WatermarkStrategy.forGenerator(context -> new Trailing(lag))
                                            .withTimestampAssigner((event, none) -> event.time()));
            pipeline.on(events, SIZE, SLIDE).addSink(new Counted(this));

            SteppedScheduler scheduler = new SteppedScheduler(clock);
            job = RunningJob.start(PlanCapture.of(env::execute), clock, scheduler, this);
            scheduler.runUntilQuiet();
            assertThat(job.getJobExecutionResult()).isCompleted();
            return this;
        }

        @SuppressWarnings("FutureReturnValueIgnored") // It arrives in onCheckpoint.
        private Event eventOf(long number) {
            if (start == null && CUTS.contains(number)) {
                job.checkpoint();
            }
            if (number % 1_000 == 0) {
                // Gives the saving a turn.
                clock.advanceTime(1, TimeUnit.MILLISECONDS);
            }
            SplittableRandom random = new SplittableRandom(number);
            return new Event("k" + random.nextInt(KEYS), number - random.nextInt(DISORDER));
        }

        @Override
        public boolean isSingleThreaded() {
            return true;
        }

        @Override
        public Checkpoint checkpointToStartFrom() {
            return start;
        }

        @Override
        public void onCheckpoint(Checkpoint checkpoint) {
            checkpoints.add(checkpoint);
        }
    }

    private record Trailing(long lag) implements WatermarkGenerator<Event> {
        @Override
        public void onEvent(Event event, long time, WatermarkOutput output) {
            output.emitWatermark(new Watermark(time - lag));
        }

        @Override
        public void onPeriodicEmit(WatermarkOutput output) {}
    }

    /** Knows after a restore how many results came before the cut. */
    private record Counted(Run run) implements SinkFunction<String>, ListCheckpointed<Integer> {
        @Override
        public void invoke(String result, Context context) {
            run.results.add(result);
        }

        @Override
        public List<Integer> snapshotState(long checkpointId, long timestamp) {
            return List.of(run.results.size());
        }

        @Override
        public void restoreState(List<Integer> state) {
            run.skipped = state.get(0);
        }
    }
}
