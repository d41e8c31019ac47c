package dev.tidemark.internal.flink.host;

import dev.tidemark.function.DefaultOpenContext;
import dev.tidemark.function.RichFunction;
import dev.tidemark.internal.flink.value.Shipped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.apache.flink.api.common.functions.AbstractRichFunction;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.CheckpointListener;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;
import org.apache.flink.util.IOUtils;

/** A function of Flink's that passes its life cycle and checkpoints on to the user's objects. */
@SuppressWarnings("NullAway.Init") // Flink sets the runtime context before any other call.
public class FunctionHost extends AbstractRichFunction
        implements CheckpointedFunction, CheckpointListener {
    private static final long serialVersionUID = 1L;

    private final Setup setup;
    private transient HostedContext context;
    private transient CheckpointCalls checkpoints;
    private transient List<RichFunction> richFunctions;
    private transient Map<String, org.apache.flink.util.OutputTag<Object>> tags;
    private transient int opened;

    public FunctionHost(Setup setup) {
        this.setup = setup;
    }

    public final Setup setup() {
        return setup;
    }

    public final HostedContext context() {
        return context;
    }

    /**
     * The first call in a subtask, and the place for a subclass to {@link #adopt} its functions.
     */
    protected void onSetUp() {}

    /** Makes this subtask's copy of a user's object, and takes charge of its life cycle. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public final <F> F adopt(Shipped<?> shipped) {
        Object function = shipped.unpack();
        if (function instanceof RichFunction rich) {
            rich.setRuntimeContext(context);
            richFunctions.add(rich);
        }
        checkpoints.add(function);
        return (F) function;
    }

    /** Lets an object that was made after opening take part in checkpoints. */
    public final void enlist(Object participant) throws Exception {
        checkpoints.add(participant);
        checkpoints.initialize();
    }

    public final OptionalLong restoredCheckpointId() {
        return checkpoints.getRestoredCheckpointId();
    }

    /** Flink's twin of a side output's tag, without making one for each record. */
    public final org.apache.flink.util.OutputTag<Object> tag(String id) {
        org.apache.flink.util.OutputTag<Object> tag = tags.get(id);
        if (tag == null) {
            tag = setup.tag(id);
            tags.put(id, tag);
        }
        return tag;
    }

    @Override
    public final void setRuntimeContext(RuntimeContext flink) {
        super.setRuntimeContext(flink);
        // This is the task's own thread. State is restored on it next, and needs the job's classes.
        Thread.currentThread().setContextClassLoader(setup.type().classes().loader());
        context = new HostedContext(setup, flink);
        checkpoints = new CheckpointCalls(context);
        richFunctions = new ArrayList<>();
        tags = new HashMap<>();
        onSetUp();
    }

    @Override
    public void initializeState(FunctionInitializationContext flink) throws Exception {
        if (flink.getKeyedStateStore() != null) {
            context.keepKeyedStateIn(KeyedStates.in(flink.getKeyedStateStore(), setup.type()));
        }
        checkpoints.begin(
                flink.getRestoredCheckpointId(),
                new OperatorStates(flink.getOperatorStateStore(), setup.type()));
    }

    @Override
    public void open(OpenContext openContext) throws Exception {
        checkpoints.initialize();
        while (opened < richFunctions.size()) {
            richFunctions.get(opened++).open(DefaultOpenContext.INSTANCE);
        }
    }

    @Override
    public void snapshotState(FunctionSnapshotContext flink) throws Exception {
        checkpoints.snapshot(flink.getCheckpointId(), flink.getCheckpointTimestamp());
    }

    @Override
    public final void notifyCheckpointComplete(long checkpointId) throws Exception {
        checkpoints.onComplete(checkpointId);
    }

    @Override
    public final void notifyCheckpointAborted(long checkpointId) throws Exception {
        checkpoints.onAborted(checkpointId);
    }

    @Override
    public void close() throws Exception {
        List<AutoCloseable> open = new ArrayList<>();
        while (opened > 0) {
            open.add(richFunctions.get(--opened)::close);
        }
        IOUtils.closeAll(open);
    }
}
