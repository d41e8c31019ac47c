package dev.tidemark.internal.flink.window;

import dev.tidemark.internal.flink.host.FunctionHost;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.internal.flink.value.Shipping;
import dev.tidemark.internal.flink.value.StableKey;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.Evictor;
import dev.tidemark.window.FiringKind;
import dev.tidemark.window.MergingWindowAssigner;
import dev.tidemark.window.Trigger;
import dev.tidemark.window.Window;
import dev.tidemark.window.WindowAssigner;
import org.apache.flink.streaming.runtime.operators.windowing.functions.InternalWindowFunction;
import org.jspecify.annotations.Nullable;

/**
 * The user's parts of one window operator, and what their adapters tell each other. To Flink it is
 * the window function.
 */
@SuppressWarnings({"NullAway.Init", "unchecked"})
final class WindowHost extends FunctionHost
        implements InternalWindowFunction<Object, Object, Object, HostedWindow> {
    private static final long serialVersionUID = 1L;

    final boolean eventTime;
    final boolean merges;
    final boolean evicts;
    final long allowedLateness;

    private final Shipped<?> shippedAssigner;
    private final Shipped<?> shippedTrigger;
    private final @Nullable Shipped<?> shippedEvictor;
    private final @Nullable Shipped<?> shippedFold;
    private final @Nullable Shipped<?> shippedFunction;

    transient WindowAssigner<Object, Window> assigner;
    transient Trigger<Object, Window> trigger;
    transient Evictor<Object, Window> evictor;
    transient Fold fold;
    transient WindowDuties duties;

    /** Why the window fires, if the trigger's last answer makes it. */
    transient FiringKind firingKind;

    /** Whether the present record goes into several windows, and whether any record has. */
    transient boolean recordIsShared;

    transient boolean recordsWereShared;

    /** The last timestamp of the present record's earliest window, or its own if it has none. */
    transient long firstMaxTimestamp;

    private transient WindowCalls calls;

    WindowHost(Setup setup, Operation.Windows windows, Shipping shipping) {
        super(setup);
        eventTime = windows.assigner().isEventTime();
        merges = windows.assigner() instanceof MergingWindowAssigner<?, ?>;
        evicts = windows.evictor() != null;
        // Flink adds it to the end of a merged window without minding overflow.
        allowedLateness =
                Math.min(windows.allowedLateness(), merges ? Long.MAX_VALUE / 2 : Long.MAX_VALUE);
        shippedAssigner = shipping.ship(windows.assigner());
        shippedTrigger = shipping.ship(windows.trigger());
        shippedEvictor = windows.evictor() == null ? null : shipping.ship(windows.evictor());
        shippedFold = windows.fold() == null ? null : shipping.ship(windows.fold());
        shippedFunction = windows.function() == null ? null : shipping.ship(windows.function());
    }

    @Override
    protected void onSetUp() {
        assigner = adopt(shippedAssigner);
        trigger = adopt(shippedTrigger);
        if (shippedEvictor != null) {
            evictor = adopt(shippedEvictor);
        }
        fold =
                new Fold(
                        shippedFold == null ? null : adopt(shippedFold),
                        context().isObjectReuseEnabled());
        calls = new WindowCalls(shippedFunction == null ? null : adopt(shippedFunction), this);
        firingKind = FiringKind.ON_TIME;
    }

    /** Whether the state is one accumulator, and not a list of records. */
    boolean foldsOnArrival() {
        return shippedFold != null && !evicts;
    }

    @Override
    public void process(
            Object key,
            HostedWindow window,
            InternalWindowContext context,
            Object held,
            org.apache.flink.util.Collector<Object> out)
            throws Exception {
        Iterable<Object> contents;
        if (foldsOnArrival()) {
            contents = fold.contentsOf(held);
        } else {
            // Records that stay, or that other windows hold too, must not see the function's
            // changes.
            contents =
                    evicts || recordsWereShared
                            ? fold.contentsOfCopies((Iterable<Object>) held)
                            : (Iterable<Object>) held;
        }
        if (contents != null) {
            calls.fire(StableKey.unwrap(key), window.window, context, contents, out);
        }
    }

    @Override
    public void clear(HostedWindow window, InternalWindowContext context) throws Exception {
        calls.clear(window.window, context);
    }
}
