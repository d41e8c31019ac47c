package dev.tidemark.internal.flink.operator;

import dev.tidemark.function.CoFlatMapFunction;
import dev.tidemark.function.CoMapFunction;
import dev.tidemark.function.FilterFunction;
import dev.tidemark.function.FlatMapFunction;
import dev.tidemark.function.MapFunction;
import dev.tidemark.function.ReduceFunction;
import dev.tidemark.internal.flink.host.OneFunction;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.StreamFilter;
import org.apache.flink.streaming.api.operators.StreamFlatMap;
import org.apache.flink.streaming.api.operators.StreamGroupedReduceOperator;
import org.apache.flink.streaming.api.operators.StreamMap;
import org.apache.flink.streaming.api.operators.TwoInputStreamOperator;
import org.apache.flink.streaming.api.operators.co.CoStreamFlatMap;
import org.apache.flink.streaming.api.operators.co.CoStreamMap;

/** Our functions that need no context, as functions for Flink's own operators. */
@SuppressWarnings("NullAway.Init")
public final class SimpleFunctions {
    private SimpleFunctions() {}

    public static OneInputStreamOperator<Object, Object> map(Setup setup, Shipped<?> function) {
        return new StreamMap<>(new Mapping(setup, function));
    }

    public static OneInputStreamOperator<Object, Object> flatMap(Setup setup, Shipped<?> function) {
        return new StreamFlatMap<>(new FlatMapping(setup, function));
    }

    public static OneInputStreamOperator<Object, Object> filter(Setup setup, Shipped<?> function) {
        return new StreamFilter<>(new Filtering(setup, function));
    }

    public static OneInputStreamOperator<Object, Object> rollingReduce(
            Setup setup, Shipped<?> function) {
        return new StreamGroupedReduceOperator<>(
                new Reducing(setup, function), setup.type().serializer());
    }

    public static TwoInputStreamOperator<Object, Object, Object> coMap(
            Setup setup, Shipped<?> function) {
        return new CoStreamMap<>(new CoMapping(setup, function));
    }

    public static TwoInputStreamOperator<Object, Object, Object> coFlatMap(
            Setup setup, Shipped<?> function) {
        return new CoStreamFlatMap<>(new CoFlatMapping(setup, function));
    }

    private static final class Mapping extends OneFunction<MapFunction<Object, Object>>
            implements org.apache.flink.api.common.functions.MapFunction<Object, Object> {
        private static final long serialVersionUID = 1L;

        Mapping(Setup setup, Shipped<?> function) {
            super(setup, function);
        }

        @Override
        public Object map(Object value) throws Exception {
            return function.map(value);
        }
    }

    private static final class FlatMapping extends OneFunction<FlatMapFunction<Object, Object>>
            implements org.apache.flink.api.common.functions.FlatMapFunction<Object, Object> {
        private static final long serialVersionUID = 1L;

        FlatMapping(Setup setup, Shipped<?> function) {
            super(setup, function);
        }

        @Override
        public void flatMap(Object value, org.apache.flink.util.Collector<Object> out)
                throws Exception {
            function.flatMap(value, results.into(out));
        }
    }

    private static final class Filtering extends OneFunction<FilterFunction<Object>>
            implements org.apache.flink.api.common.functions.FilterFunction<Object> {
        private static final long serialVersionUID = 1L;

        Filtering(Setup setup, Shipped<?> function) {
            super(setup, function);
        }

        @Override
        public boolean filter(Object value) throws Exception {
            return function.filter(value);
        }
    }

    private static final class Reducing extends OneFunction<ReduceFunction<Object>>
            implements org.apache.flink.api.common.functions.ReduceFunction<Object> {
        private static final long serialVersionUID = 1L;

        Reducing(Setup setup, Shipped<?> function) {
            super(setup, function);
        }

        @Override
        public Object reduce(Object accumulated, Object value) throws Exception {
            return function.reduce(accumulated, value);
        }
    }

    private static final class CoMapping extends OneFunction<CoMapFunction<Object, Object, Object>>
            implements org.apache.flink.streaming.api.functions.co.CoMapFunction<
                    Object, Object, Object> {
        private static final long serialVersionUID = 1L;

        CoMapping(Setup setup, Shipped<?> function) {
            super(setup, function);
        }

        @Override
        public Object map1(Object value) throws Exception {
            return function.map1(value);
        }

        @Override
        public Object map2(Object value) throws Exception {
            return function.map2(value);
        }
    }

    private static final class CoFlatMapping
            extends OneFunction<CoFlatMapFunction<Object, Object, Object>>
            implements org.apache.flink.streaming.api.functions.co.CoFlatMapFunction<
                    Object, Object, Object> {
        private static final long serialVersionUID = 1L;

        CoFlatMapping(Setup setup, Shipped<?> function) {
            super(setup, function);
        }

        @Override
        public void flatMap1(Object value, org.apache.flink.util.Collector<Object> out)
                throws Exception {
            function.flatMap1(value, results.into(out));
        }

        @Override
        public void flatMap2(Object value, org.apache.flink.util.Collector<Object> out)
                throws Exception {
            function.flatMap2(value, results.into(out));
        }
    }
}
