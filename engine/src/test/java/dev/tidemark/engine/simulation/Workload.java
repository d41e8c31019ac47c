package dev.tidemark.engine.simulation;

import static dev.tidemark.engine.model.ModelJobs.LATE;
import static dev.tidemark.engine.model.ModelJobs.NO_RECORD_IS_LATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.model.Event;
import dev.tidemark.engine.model.ModelJobs;
import dev.tidemark.engine.model.ModelJobs.Form;
import dev.tidemark.engine.model.NaiveModel;
import dev.tidemark.engine.model.NaiveModel.Firing;
import dev.tidemark.engine.model.RandomInput;
import dev.tidemark.engine.model.WindowShape;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.SingleOutputStreamOperator;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random job with its input, and what must be true of its output however it was disturbed. */
record Workload(Promise promise, RandomInput input, Form form, Pipeline pipeline, long variant) {

    /** What is checked. */
    enum Promise {
        /** In repeatable mode, results and late records are the model's, in its order. */
        EXACTLY_THE_MODEL,
        /** The same for windows of windows and unions, against a run with no faults. */
        AS_IF_UNDISTURBED,
        /** With periodic watermarks that wait long enough, the windows are the model's. */
        NOTHING_LATE,
        /** With any watermarks, each record is in one result or late, and no window opens twice. */
        EACH_RECORD_ONCE,
        /** In repeatable mode, a {@link Pipeline} writes what it does with no faults, in order. */
        SAME_ROWS_IN_ORDER,
        /** With watermarks that wait long enough, it writes the same rows in any mode. */
        SAME_ROWS
    }

    static Workload draw(Random random) {
        // Every twentieth seed of RandomInput is a long one, and few of those are wanted here.
        long inputSeed =
                20L * random.nextInt(Integer.MAX_VALUE) + (random.nextInt(300) == 0 ? 0 : 1);
        return new Workload(
                Promise.values()[random.nextInt(Promise.values().length)],
                RandomInput.of(inputSeed),
                Form.values()[random.nextInt(Form.values().length)],
                Pipeline.values()[random.nextInt(Pipeline.values().length)],
                random.nextInt(60));
    }

    void addTo(StreamExecutionEnvironment env) {
        env.setRepeatable(isRepeatable());
        env.getConfig().setAutoWatermarkInterval(3);
        DataStream<Event> events = read(env, 0);
        if (promise == Promise.SAME_ROWS || promise == Promise.SAME_ROWS_IN_ORDER) {
            Ledger.keep(pipeline.of(events, read(env, variant % 3 == 0 ? 150 : 1)), "rows");
            return;
        }
        if (promise == Promise.AS_IF_UNDISTURBED) {
            Ledger.keep(ModelJobs.cascade(events, shape(), variant), "rows");
            return;
        }
        SingleOutputStreamOperator<Firing> firings = ModelJobs.window(events, shape(), form);
        Ledger.keep(firings, "rows");
        Ledger.keep(firings.getSideOutput(LATE), "late");
    }

    private boolean isRepeatable() {
        return promise == Promise.EXACTLY_THE_MODEL
                || promise == Promise.AS_IF_UNDISTURBED
                || promise == Promise.SAME_ROWS_IN_ORDER;
    }

    /** The topic, with all its times moved ahead. */
    private DataStream<Event> read(StreamExecutionEnvironment env, long ahead) {
        WatermarkStrategy<Event> strategy =
                ModelJobs.strategy(bound())
                        .withTimestampAssigner((event, previous) -> event.time() + ahead);
        if (variant % 4 == 1) {
            strategy = strategy.withWatermarkAlignment("all", Duration.ofMillis(20));
        }
        if (variant % 3 == 1 && promise == Promise.EACH_RECORD_ONCE) {
            strategy = strategy.withIdleness(Duration.ofMillis(2));
        }
        return env.fromSource(new Topic(), strategy, "topic");
    }

    private long bound() {
        if (promise == Promise.SAME_ROWS) {
            return RandomInput.MOST_DISORDER;
        }
        return promise == Promise.NOTHING_LATE ? NO_RECORD_IS_LATE : input.bound();
    }

    private WindowShape shape() {
        WindowShape drawn = input.shape();
        return promise == Promise.EACH_RECORD_ONCE
                ? new WindowShape(drawn.size(), drawn.size(), 0, 0)
                : drawn;
    }

    boolean needsUndisturbedRun() {
        return promise == Promise.AS_IF_UNDISTURBED
                || promise == Promise.SAME_ROWS
                || promise == Promise.SAME_ROWS_IN_ORDER;
    }

    /** What two runs must agree in. */
    List<Object> rowsOf(World world) {
        List<Object> rows = world.published("rows");
        return isRepeatable() ? rows : rows.stream().sorted().toList();
    }

    /** Checks what was published, for the promises that need no second run. */
    void check(World world, long lateCount) {
        List<Firing> rows = world.published("rows");
        List<Event> late = world.published("late");
        assertThat(lateCount).as("the count of late records").isEqualTo(late.size());
        if (promise == Promise.EACH_RECORD_ONCE) {
            checkEachRecordOnce(rows, late);
            return;
        }
        NaiveModel model = NaiveModel.run(input.partitions(), bound(), shape());
        assertThat(late).as("late records").isEqualTo(model.late);
        if (promise == Promise.NOTHING_LATE) {
            assertThat(ModelJobs.contents(rows)).isEqualTo(ModelJobs.contents(model.firings));
        } else {
            assertThat(rows)
                    .isEqualTo(
                            form == Form.COMBINABLE
                                    ? ModelJobs.sorted(model.firings)
                                    : model.firings);
        }
    }

    private void checkEachRecordOnce(List<Firing> rows, List<Event> late) {
        List<Integer> seen = new ArrayList<>();
        rows.forEach(row -> seen.addAll(row.ids()));
        late.forEach(event -> seen.add(event.id()));
        seen.sort(null);
        assertThat(seen)
                .isEqualTo(
                        input.partitions().stream().flatMap(List::stream).map(Event::id).toList());
        assertThat(rows.stream().map(row -> row.key() + " " + row.start()).distinct().count())
                .as("distinct windows")
                .isEqualTo(rows.size());
    }

    @Override
    public String toString() {
        return promise + " " + form + " " + pipeline + " " + shape() + " variant " + variant;
    }
}
