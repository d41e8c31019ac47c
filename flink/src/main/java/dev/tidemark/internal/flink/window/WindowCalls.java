package dev.tidemark.internal.flink.window;

import dev.tidemark.function.OutputTag;
import dev.tidemark.internal.flink.host.KeyedStates;
import dev.tidemark.internal.flink.host.Results;
import dev.tidemark.state.KeyedStateStore;
import dev.tidemark.window.AllWindowFunction;
import dev.tidemark.window.FiringKind;
import dev.tidemark.window.GlobalWindow;
import dev.tidemark.window.ProcessAllWindowFunction;
import dev.tidemark.window.ProcessWindowFunction;
import dev.tidemark.window.Window;
import dev.tidemark.window.WindowFunction;
import org.apache.flink.streaming.runtime.operators.windowing.functions.InternalWindowFunction.InternalWindowContext;
import org.jspecify.annotations.Nullable;

/** Calls whichever kind of window function the job has. */
@SuppressWarnings({"NullAway.Init", "unchecked"})
final class WindowCalls {
    private interface Fire {
        void fire(Object key, Iterable<Object> contents) throws Exception;
    }

    private interface Clear {
        void clear() throws Exception;
    }

    private final WindowHost host;
    private final Results results = new Results();
    private final KeyedStates windowState;
    private final Fire fire;
    private Clear clear = () -> {};
    private Window window;
    private InternalWindowContext flink;

    WindowCalls(@Nullable Object function, WindowHost host) {
        this.host = host;
        windowState =
                new KeyedStates(
                        descriptor -> host.duties.windowState(window, descriptor),
                        host.setup().type(),
                        WindowDuties.STATE_PREFIX);
        if (function instanceof ProcessWindowFunction<?, ?, ?, ?>) {
            fire = bind((ProcessWindowFunction<Object, Object, Object, Window>) function);
        } else if (function instanceof ProcessAllWindowFunction<?, ?, ?>) {
            fire = bind((ProcessAllWindowFunction<Object, Object, Window>) function);
        } else if (function instanceof WindowFunction<?, ?, ?, ?>) {
            var keyed = (WindowFunction<Object, Object, Object, Window>) function;
            fire = (key, contents) -> keyed.apply(key, window, contents, results);
        } else if (function != null) {
            var all = (AllWindowFunction<Object, Object, Window>) function;
            fire = (key, contents) -> all.apply(window, contents, results);
        } else {
            fire = (key, contents) -> results.collect(contents.iterator().next());
        }
    }

    void fire(
            Object key,
            Window fired,
            InternalWindowContext context,
            Iterable<Object> contents,
            org.apache.flink.util.Collector<Object> out)
            throws Exception {
        window = fired;
        flink = context;
        results.into(out);
        fire.fire(key, contents);
    }

    void clear(Window expired, InternalWindowContext context) throws Exception {
        window = expired;
        flink = context;
        clear.clear();
    }

    private FiringKind kind() {
        // A global window has no end to be early for.
        return window instanceof GlobalWindow ? FiringKind.ON_TIME : host.firingKind;
    }

    private Fire bind(ProcessWindowFunction<Object, Object, Object, Window> function) {
        var view =
                function.new Context() {
                    @Override
                    public Window window() {
                        return window;
                    }

                    @Override
                    public long currentProcessingTime() {
                        return flink.currentProcessingTime();
                    }

                    @Override
                    public long currentWatermark() {
                        return flink.currentWatermark();
                    }

                    @Override
                    public KeyedStateStore windowState() {
                        return windowState;
                    }

                    @Override
                    public KeyedStateStore globalState() {
                        return host.context();
                    }

                    @Override
                    public <X> void output(OutputTag<X> tag, X value) {
                        flink.output(host.tag(tag.getId()), value);
                    }

                    @Override
                    public FiringKind firingKind() {
                        return kind();
                    }
                };
        clear = () -> function.clear(view);
        return (key, contents) -> function.process(key, view, contents, results);
    }

    private Fire bind(ProcessAllWindowFunction<Object, Object, Window> function) {
        var view =
                function.new Context() {
                    @Override
                    public Window window() {
                        return window;
                    }

                    @Override
                    public KeyedStateStore windowState() {
                        return windowState;
                    }

                    @Override
                    public KeyedStateStore globalState() {
                        return host.context();
                    }

                    @Override
                    public <X> void output(OutputTag<X> tag, X value) {
                        flink.output(host.tag(tag.getId()), value);
                    }

                    @Override
                    public FiringKind firingKind() {
                        return kind();
                    }
                };
        clear = () -> function.clear(view);
        return (key, contents) -> function.process(view, contents, results);
    }
}
