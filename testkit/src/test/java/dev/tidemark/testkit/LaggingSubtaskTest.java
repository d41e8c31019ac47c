package dev.tidemark.testkit;

import static dev.tidemark.testkit.fixture.Event.event;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.SavedOperator;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.Pipeline;
import dev.tidemark.time.WatermarkStrategy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * With idle inputs, subtasks can stand at different watermarks in one checkpoint. Such a checkpoint
 * is spliced here from one before a watermark and one after it.
 */
class LaggingSubtaskTest {
    private final Setup setup = new Setup();
    private final Recordings recordings = new Recordings();
    private TestRun run;

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"ROLLING_REDUCE", "INTERVAL_JOIN", "SESSIONS_BY_COUNT"})
    void whatRescalingMakesDueFiresAtOnceAndNothingFiresTwice(Pipeline pipeline) {
        ScriptedPartition events = declare(pipeline);
        run = new TestRun(setup, recordings);
        for (long time = 0; time < 90; time += 2) {
            Event event = event(time < 30 ? "early" + time % 7 : "k" + time % 11, time);
            run.perform(() -> events.push(event, event.time()));
        }
        run.perform(() -> events.advanceWatermarkTo(12));
        Checkpoint before = stop();
        resume(before);
        run.perform(() -> events.advanceWatermarkTo(45));
        List<String> due = take();
        Checkpoint after = stop();

        setup.rescale(1);
        resume(spliced(after, before));
        List<String> dueInFirst = take();
        resume(spliced(before, after));
        List<String> dueInSecond = take();

        assertThat(dueInFirst).isNotEmpty().doesNotContainAnyElementsOf(dueInSecond);
        assertThat(due)
                .hasSize(dueInFirst.size() + dueInSecond.size())
                .containsAll(dueInFirst)
                .containsAll(dueInSecond);

        run.perform(() -> events.advanceWatermarkTo(1_000));
        List<String> rest = take();
        // This reads that watermark again.
        resume(after);
        assertThat(rest).isNotEmpty().containsExactlyInAnyOrderElementsOf(take());
    }

    private ScriptedPartition declare(Pipeline pipeline) {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(2);
        env.enableCheckpointing(60_000);
        DataStream<Event> events =
                env.fromSource(
                                new ScriptedSource<Event>(List.of()),
                                WatermarkStrategy.noWatermarks(),
                                "events")
                        .setParallelism(1);
        pipeline.on(events, 20, 6).addSink(new RecordingSink<>(List.of())).name("results");
        setup.adopt(PlanCapture.of(env::execute));
        return setup.replace("events", List.of("only")).partitions().get(0);
    }

    private Checkpoint stop() {
        return run.stop(Duration.ofSeconds(30));
    }

    private void resume(Checkpoint checkpoint) {
        take();
        setup.resumeFrom(checkpoint, 0);
        run = new TestRun(setup, recordings);
        run.settle();
    }

    private List<String> take() {
        return new ArrayList<>(
                recordings.ofSink("results").<String>takeNew().stream()
                        .map(Timestamped::value)
                        .toList());
    }

    /**
     * The second subtask of each operator comes from one checkpoint, and the first from another.
     */
    private static Checkpoint spliced(Checkpoint second, Checkpoint first) {
        Checkpoint later = second.id() > first.id() ? second : first;
        List<SavedOperator> operators = new ArrayList<>(later.operators());
        for (int index = 0; index < operators.size(); index++) {
            SavedOperator operator = operators.get(index);
            if (operator.subtasks().size() == 2) {
                operators.set(
                        index,
                        new SavedOperator(
                                operator.id(),
                                operator.name(),
                                List.of(
                                        first.operators().get(index).subtasks().get(0),
                                        second.operators().get(index).subtasks().get(1))));
            }
        }
        return new Checkpoint(
                later.id(), 0, later.jobName(), later.stage(), false, later.facts(), operators);
    }
}
