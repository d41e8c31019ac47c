package dev.tidemark.testkit.restart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.checkpoint.ListCheckpointed;
import dev.tidemark.function.JoinFunction;
import dev.tidemark.function.MapFunction;
import dev.tidemark.function.OpenContext;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import dev.tidemark.state.BroadcastState;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.OperatorStateStore;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestJob;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OperatorStateTest {
    private static final ListStateDescriptor<Long> LIST =
            new ListStateDescriptor<>("times", Long.class);

    private enum Kind {
        LIST,
        UNION,
        BROADCAST,
        NONE
    }

    private static final List<String> CALLS = new ArrayList<>();

    @AutoClose private final Versions versions = new Versions();

    @BeforeEach
    void forgetCalls() {
        CALLS.clear();
    }

    /** Keeps each time above 0, and answers 0 with its index and what it has. */
    private static final class Keeping extends RichMapFunction<Event, String>
            implements CheckpointedFunction {
        private final Kind kind;
        private transient ListState<Long> list;
        private transient BroadcastState<Long, Long> map;

        Keeping(Kind kind) {
            this.kind = kind;
        }

        @Override
        public void initializeState(FunctionInitializationContext context) throws Exception {
            OperatorStateStore store = context.getOperatorStateStore();
            switch (kind) {
                case LIST -> list = store.getListState(LIST);
                case UNION -> list = store.getUnionListState(LIST);
                case BROADCAST ->
                        map =
                                store.getBroadcastState(
                                        new MapStateDescriptor<>("map", Long.class, Long.class));
                case NONE -> {}
            }
            CALLS.add("initialize " + context.isRestored());
        }

        @Override
        public void open(OpenContext context) {
            CALLS.add("open");
        }

        @Override
        public void snapshotState(FunctionSnapshotContext context) {}

        @Override
        public String map(Event event) throws Exception {
            if (event.time() > 0 && list != null) {
                list.add(event.time());
            } else if (event.time() > 0) {
                map.put(
                        event.time(),
                        (long) getRuntimeContext().getTaskInfo().getIndexOfThisSubtask());
            }
            int index = getRuntimeContext().getTaskInfo().getIndexOfThisSubtask();
            return index + " " + (list != null ? list.get() : map.entries());
        }
    }

    private Versions deploy(Kind kind, int parallelism) {
        return versions.deploy(
                keyed ->
                        keyed.map(event -> event)
                                .broadcast()
                                .map(new Keeping(kind))
                                .setParallelism(parallelism)
                                .uid("kept"));
    }

    private List<String> shown() {
        return versions.push(0).take().stream().sorted().toList();
    }

    @Test
    void stateIsInitializedBeforeOpenOnEveryStart() {
        deploy(Kind.LIST, 1).job().restart();

        assertThat(CALLS).containsExactly("initialize false", "open", "initialize true", "open");
    }

    @Test
    void aListIsDealtOutEvenlyAndThenReturnsToItsSubtask() {
        deploy(Kind.LIST, 1).push(1, 2, 3, 4, 5);

        deploy(Kind.LIST, 3);
        assertThat(shown()).containsExactly("0 [1, 2]", "1 [3, 4]", "2 [5]");
        versions.push(6);
        deploy(Kind.LIST, 3);
        assertThat(shown()).containsExactly("0 [1, 2, 6]", "1 [3, 4, 6]", "2 [5, 6]");
        deploy(Kind.LIST, 2);
        assertThat(shown()).containsExactly("0 [1, 2, 6, 3]", "1 [4, 6, 5, 6]");
    }

    @Test
    void aUnionListGivesEverySubtaskAll() {
        deploy(Kind.UNION, 2).push(1);

        deploy(Kind.UNION, 2);

        assertThat(shown()).containsExactly("0 [1, 1]", "1 [1, 1]");
    }

    @Test
    void aUnionListThatNobodyAsksForNeitherVanishesNorMultiplies() {
        deploy(Kind.UNION, 1).push(1, 2);
        deploy(Kind.NONE, 3).job().restart();

        deploy(Kind.UNION, 1);

        assertThat(shown()).containsExactly("0 [1, 2]");
    }

    @Test
    void newSubtasksGetTheFormerBroadcastStatesInTurn() {
        deploy(Kind.BROADCAST, 2).push(7);

        deploy(Kind.BROADCAST, 3);

        assertThat(shown()).containsExactly("0 [7=0]", "1 [7=1]", "2 [7=0]");
    }

    @Test
    void aListIsNotReadAsAUnionList() {
        deploy(Kind.LIST, 1).push(1);
        deploy(Kind.UNION, 1);

        assertThatThrownBy(versions::take)
                .hasMessageContaining("it was a list in the checkpoint, and is now a union list");
    }

    private static final class Counting
            implements MapFunction<Event, String>,
                    JoinFunction<Event, Event, String>,
                    ListCheckpointed<Long> {
        private long count;

        @Override
        public String map(Event event) {
            return "" + ++count;
        }

        @Override
        public String join(Event left, Event right) {
            return map(left);
        }

        @Override
        public List<Long> snapshotState(long checkpointId, long timestamp) {
            return List.of(count);
        }

        @Override
        public void restoreState(List<Long> state) {
            count = state.get(0);
        }
    }

    @Test
    void aListCheckpointedFunctionIsRestoredOnlyFromACheckpoint() {
        versions.deploy(keyed -> keyed.map(new Counting())).push(1, 2).job().restart();

        assertThat(versions.push(3).take()).containsExactly("1", "2", "3");
    }

    @Test
    void theFunctionOfAWindowJoinHasStateToo() {
        versions.deploy(
                keyed ->
                        keyed.join(keyed)
                                .where(Event::key)
                                .equalTo(Event::key)
                                .window(TumblingEventTimeWindows.of(Duration.ofMillis(10)))
                                .apply(new Counting()));

        versions.push(1).watermark(9).job().restart();

        assertThat(versions.push(11).watermark(19).take()).containsExactly("1", "2");
    }

    private static final class WriterSink implements Sink<Long> {
        @Override
        public SinkWriter<Long> createWriter(WriterInitContext context) {
            CALLS.add(
                    "create "
                            + context.isCheckpointing()
                            + " "
                            + context.getRestoredCheckpointId().orElse(0));
            return new Writer();
        }
    }

    private static final class Writer
            implements SinkWriter<Long>, CheckpointedFunction, CheckpointListener {
        private ListState<Long> written;

        @Override
        public void initializeState(FunctionInitializationContext context) throws Exception {
            written = context.getOperatorStateStore().getListState(LIST);
            CALLS.add("initialize " + written.get());
        }

        @Override
        public void write(Long record, Context context) {
            try {
                written.add(record);
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public void flush(boolean endOfInput) {
            CALLS.add("flush " + endOfInput);
        }

        @Override
        public void snapshotState(FunctionSnapshotContext context) {
            CALLS.add("snapshot " + context.getCheckpointId());
        }

        @Override
        public void notifyCheckpointComplete(long checkpointId) {
            CALLS.add("complete " + checkpointId);
        }

        @Override
        public void close() {
            CALLS.add("close");
        }
    }

    @Test
    void aSinkWriterIsFlushedSavedAndToldLikeAFunction() {
        try (TestJob job = TestJob.create().keep("out")) {
            job.environment().enableCheckpointing(60_000);
            TestInput<Long> input = job.input("in");

            input.stream().sinkTo(new WriterSink()).name("out");

            input.push(7L);
            job.restart();
            job.endInput();
        }

        assertThat(String.join(", ", CALLS))
                .isEqualTo(
                        "create true 0, initialize [], flush false, snapshot 1, complete 1, close, "
                                + "create true 1, initialize [7], flush true, snapshot 2, complete 2, close");
    }
}
