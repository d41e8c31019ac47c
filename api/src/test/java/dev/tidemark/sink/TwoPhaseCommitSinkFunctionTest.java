package dev.tidemark.sink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.source.ListStates;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TwoPhaseCommitSinkFunctionTest {

    private final List<String> calls = new ArrayList<>();
    private final ListStates state = new ListStates();
    private int begun;

    @Test
    void completedCheckpointCommitsItsOwnAndEarlierTransactionsOnly() throws Exception {
        Diary sink = state.start(new Diary(), 0, 1);
        sink.invoke("a", null);
        for (int i = 0; i < 3; i++) {
            state.snapshot(sink);
        }

        sink.notifyCheckpointComplete(2);
        sink.close();

        assertThat(calls)
                .containsExactly(
                        "a in 1",
                        "prepare 1",
                        "prepare 2",
                        "prepare 3",
                        "commit 1",
                        "commit 2",
                        "abort 4");
    }

    @Test
    void restoreCommitsWhatWasPreparedAndAbortsWhatWasOpen() throws Exception {
        ListStates saved = state.snapshot(state.start(new Diary(), 0, 1));

        saved.start(new Diary(), 0, 1).invoke("b", null);

        assertThat(calls).containsExactly("prepare 1", "commit 1", "abort 2", "b in 3");
    }

    @Test
    void noTransactionFollowsTheEndOfInput() throws Exception {
        Diary sink = state.start(new Diary(), 0, 1);

        sink.finish();
        state.snapshot(sink);
        state.snapshot(sink);
        sink.notifyCheckpointComplete(2);
        sink.close();

        assertThat(calls).containsExactly("prepare 1", "commit 1");
    }

    private final class Diary extends TwoPhaseCommitSinkFunction<String, Integer, Void> {
        Diary() {
            super(null, null);
        }

        @Override
        protected Integer beginTransaction() {
            return ++begun;
        }

        @Override
        protected void invoke(Integer transaction, String value, Context context) {
            calls.add(value + " in " + transaction);
        }

        @Override
        protected void preCommit(Integer transaction) {
            calls.add("prepare " + transaction);
        }

        @Override
        protected void commit(Integer transaction) {
            calls.add("commit " + transaction);
        }

        @Override
        protected void abort(Integer transaction) {
            calls.add("abort " + transaction);
        }
    }
}
