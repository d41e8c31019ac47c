package dev.tidemark.stream;

import dev.tidemark.function.CoGroupFunction;
import dev.tidemark.function.Collector;
import dev.tidemark.function.FlatJoinFunction;
import dev.tidemark.function.Function;
import dev.tidemark.function.JoinFunction;
import dev.tidemark.function.OpenContext;
import dev.tidemark.function.RichFunction;
import dev.tidemark.function.RuntimeContext;
import dev.tidemark.internal.FunctionAdapter;
import dev.tidemark.stream.CoGroupedStreams.TaggedUnion;
import dev.tidemark.window.RichWindowFunction;
import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.List;

/**
 * The window function of a join or coGroup. It splits a window into its two sides for the job's
 * function, and passes the life cycle on to it.
 */
final class SidesFunction<T1, T2, K, W extends Window, R>
        extends RichWindowFunction<TaggedUnion<T1, T2>, R, K, W> implements FunctionAdapter {
    private static final long serialVersionUID = 1L;

    // One serialized graph, so the copy of sides calls the copy of function.
    private final Function function;
    private final CoGroupFunction<T1, T2, R> sides;

    private SidesFunction(Function function, CoGroupFunction<T1, T2, R> sides) {
        this.function = function;
        this.sides = sides;
    }

    static <T1, T2, K, W extends Window, R> SidesFunction<T1, T2, K, W, R> coGrouping(
            CoGroupFunction<T1, T2, R> function) {
        return new SidesFunction<>(UserCode.checked(function, "coGroup function"), function);
    }

    static <T1, T2, K, W extends Window, R> SidesFunction<T1, T2, K, W, R> joining(
            JoinFunction<T1, T2, R> function) {
        return new SidesFunction<>(
                UserCode.checked(function, "join function"),
                new EachPair<>(new OneResult<>(function)));
    }

    static <T1, T2, K, W extends Window, R> SidesFunction<T1, T2, K, W, R> flatJoining(
            FlatJoinFunction<T1, T2, R> function) {
        return new SidesFunction<>(
                UserCode.checked(function, "join function"), new EachPair<>(function));
    }

    @Override
    public Object adapted() {
        return function;
    }

    @Override
    public void setRuntimeContext(RuntimeContext context) {
        super.setRuntimeContext(context);
        if (function instanceof RichFunction rich) {
            rich.setRuntimeContext(context);
        }
    }

    @Override
    public void open(OpenContext openContext) throws Exception {
        if (function instanceof RichFunction rich) {

            rich.open(openContext);
        }
    }

    @Override
    public void apply(K key, W window, Iterable<TaggedUnion<T1, T2>> records, Collector<R> out)
            throws Exception {
        List<T1> first = new ArrayList<>();
        List<T2> second = new ArrayList<>();
        for (TaggedUnion<T1, T2> record : records) {
            if (record.isOne()) {
                first.add(record.getOne());
            } else {
                second.add(record.getTwo());
            }
        }
        sides.coGroup(first, second, out);
    }

    @Override
    public void close() throws Exception {
        if (function instanceof RichFunction rich) {
            rich.close();
        }
    }

    private record EachPair<T1, T2, R>(FlatJoinFunction<T1, T2, R> function)
            implements CoGroupFunction<T1, T2, R> {
        @Override
        public void coGroup(Iterable<T1> first, Iterable<T2> second, Collector<R> out)
                throws Exception {
            for (T1 left : first) {
                for (T2 right : second) {
                    function.join(left, right, out);
                }
            }
        }
    }

    private record OneResult<T1, T2, R>(JoinFunction<T1, T2, R> function)
            implements FlatJoinFunction<T1, T2, R> {
        @Override
        public void join(T1 first, T2 second, Collector<R> out) throws Exception {
            out.collect(function.join(first, second));
        }
    }
}
