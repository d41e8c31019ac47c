package dev.tidemark.sink;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.type.TypeSerializer;
import dev.tidemark.type.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sink that writes exactly once to a system with transactions. Records go into an open
 * transaction. A checkpoint {@linkplain #preCommit prepares} it and begins the next, and the
 * checkpoint's completion {@linkplain #commit commits} it. A job without checkpoints commits
 * nothing.
 *
 * @param <IN> the type of the records
 * @param <TXN> what identifies a transaction. It is saved in checkpoints, so it should be a value
 *     such as an id, and not a connection.
 * @param <CONTEXT> what a subtask keeps from one run to the next, or {@code Void}
 */
public abstract class TwoPhaseCommitSinkFunction<IN, TXN, CONTEXT> extends RichSinkFunction<IN>
        implements CheckpointedFunction, CheckpointListener {

    private static final long serialVersionUID = 1L;

    /** What {@link #initializeUserContext} made, or a checkpoint held. */
    @SuppressWarnings("NullAway.Init") // Subclasses use it only after initializeState.
    protected transient Optional<CONTEXT> userContext;

    /** One list for each subtask: its context, its open transaction, and the prepared ones. */
    private transient @Nullable ListState<List<@Nullable Object>> state;

    @SuppressWarnings("NullAway.Init")
    private transient Deque<Map.Entry<Long, TXN>> prepared;

    private transient @Nullable TXN open;
    private transient boolean finished;

    /** Creates the sink. The serializers have no effect: both types are stored as all state is. */
    public TwoPhaseCommitSinkFunction(
            TypeSerializer<TXN> transactionSerializer, TypeSerializer<CONTEXT> contextSerializer) {}

    /** Starts a transaction, and returns what identifies it. */
    protected abstract TXN beginTransaction() throws Exception;

    /** Writes a record within a transaction. */
    protected abstract void invoke(TXN transaction, IN value, Context context) throws Exception;

    /** Makes a transaction durable, so that it can be committed even by a later process. */
    protected abstract void preCommit(TXN transaction) throws Exception;

    /** Publishes a prepared transaction. If this fails, the restarted job tries again. */
    protected abstract void commit(TXN transaction);

    /** Discards a transaction. */
    protected abstract void abort(TXN transaction);

    /** Publishes a restored transaction, which must be harmless if that was done before. */
    protected void recoverAndCommit(TXN transaction) {
        commit(transaction);
    }

    /** Discards the transaction that was begun at the restored checkpoint. */
    protected void recoverAndAbort(TXN transaction) {
        abort(transaction);
    }

    /**
     * Called for each restored context, with the transactions that were just committed or aborted.
     * It is the place to discard any that were begun after the checkpoint.
     */
    protected void finishRecoveringContext(Collection<TXN> handledTransactions) {}

    /** Called after the last record, before the checkpoint that prepares the last transaction. */
    protected void finishProcessing(@Nullable TXN transaction) {}

    /** Makes the context of a subtask that has restored none. */
    protected Optional<CONTEXT> initializeUserContext() {
        return Optional.empty();
    }

    /** This subtask's context. */
    protected Optional<CONTEXT> getUserContext() {
        return userContext;
    }

    /** The open transaction, or null after the last one. */
    protected @Nullable TXN currentTransaction() {
        return open;
    }

    /** The transactions that are prepared and not committed, each with its checkpoint. */
    protected Stream<Map.Entry<Long, TXN>> pendingTransactions() {
        return prepared.stream();
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        state =
                context.getOperatorStateStore()
                        .getListState(
                                new ListStateDescriptor<>(
                                        "transactions", Types.LIST(Types.GENERIC(Object.class))));
        prepared = new ArrayDeque<>();
        Optional<CONTEXT> recovered = Optional.empty();
        for (List<@Nullable Object> subtask : Objects.requireNonNull(state.get())) {
            recover(subtask);
            recovered = userContext.isPresent() ? userContext : recovered;
        }
        userContext = recovered.isPresent() ? recovered : initializeUserContext();
        open = begin();
    }

    @SuppressWarnings("unchecked") // It is what snapshotState wrote.
    private void recover(List<@Nullable Object> subtask) {
        userContext = Optional.ofNullable((CONTEXT) subtask.get(0));
        List<TXN> handled = new ArrayList<>((List<TXN>) subtask.subList(2, subtask.size()));
        handled.forEach(this::recoverAndCommit);
        TXN begun = (TXN) subtask.get(1);
        if (begun != null) {
            recoverAndAbort(begun);
            handled.add(begun);
        }
        if (userContext.isPresent()) {
            finishRecoveringContext(handled);
        }
    }

    /** Never called: records go to the form that takes a transaction. */
    @Override
    public final void invoke(IN value) throws Exception {}

    @Override
    public final void invoke(IN value, Context context) throws Exception {
        invoke(Objects.requireNonNull(open, "No transaction is open."), value, context);
    }

    @Override
    public final void finish() throws Exception {
        finished = true;
        finishProcessing(currentTransaction());
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        if (open != null) {
            preCommit(open);
            prepared.add(Map.entry(context.getCheckpointId(), open));
            // If the next cannot begin, close() must not abort the prepared one.
            open = null;
        }
        if (!finished) {
            open = begin();
        }
        List<@Nullable Object> saved = new ArrayList<>();
        saved.add(userContext.orElse(null));
        saved.add(currentTransaction());
        for (Map.Entry<Long, TXN> each : prepared) {
            saved.add(each.getValue());
        }
        Objects.requireNonNull(state).update(List.of(saved));
    }

    @Override
    public final void notifyCheckpointComplete(long checkpointId) throws Exception {
        while (!prepared.isEmpty() && prepared.getFirst().getKey() <= checkpointId) {
            commit(prepared.getFirst().getValue());
            prepared.removeFirst();
        }
    }

    /** Does nothing: the prepared transaction is committed with the next checkpoint. */
    @Override
    public void notifyCheckpointAborted(long checkpointId) {}

    @Override
    public void close() throws Exception {
        TXN last = open;
        open = null;
        if (last != null) {
            abort(last);
        }
    }

    private TXN begin() throws Exception {
        return Objects.requireNonNull(beginTransaction(), "beginTransaction() returned null.");
    }
}
