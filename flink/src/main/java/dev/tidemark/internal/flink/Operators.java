package dev.tidemark.internal.flink;

import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.operator.AsyncRequests;
import dev.tidemark.internal.flink.operator.BroadcastOperator;
import dev.tidemark.internal.flink.operator.CoProcessOperator;
import dev.tidemark.internal.flink.operator.FunctionSinkOperator;
import dev.tidemark.internal.flink.operator.JoinOperator;
import dev.tidemark.internal.flink.operator.ProcessOperator;
import dev.tidemark.internal.flink.operator.SimpleFunctions;
import dev.tidemark.internal.flink.operator.SortOperator;
import dev.tidemark.internal.flink.operator.WriterSinkOperator;
import dev.tidemark.internal.flink.source.AssignerOperator;
import dev.tidemark.internal.flink.source.ReadSplitsOperator;
import dev.tidemark.internal.flink.value.Shipping;
import dev.tidemark.internal.flink.window.WindowOperators;
import dev.tidemark.plan.Operation;
import java.util.Objects;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.streaming.api.operators.SimpleOperatorFactory;
import org.apache.flink.streaming.api.operators.StreamOperator;
import org.apache.flink.streaming.api.operators.StreamOperatorFactory;
import org.jspecify.annotations.Nullable;

/** Chooses Flink's operator for each operation that has inputs. */
final class Operators {
    private Operators() {}

    static StreamOperatorFactory<Object> create(
            Operation operation,
            Setup setup,
            @Nullable KeySelector<Object, Object> keys,
            Shipping shipping) {
        if (operation instanceof Operation.Async async) {
            return AsyncRequests.operator(setup, async, shipping);
        }
        if (operation instanceof Operation.Windows windows) {
            return SimpleOperatorFactory.of(
                    WindowOperators.create(setup, windows, Objects.requireNonNull(keys), shipping));
        }
        return SimpleOperatorFactory.of(operatorOf(operation, setup, shipping));
    }

    private static StreamOperator<Object> operatorOf(
            Operation operation, Setup setup, Shipping shipping) {
        if (operation instanceof Operation.ReadSplits read) {
            return new ReadSplitsOperator(setup, shipping.ship(read.reader()));
        } else if (operation instanceof Operation.Map map) {
            return SimpleFunctions.map(setup, shipping.ship(map.function()));
        } else if (operation instanceof Operation.FlatMap flatMap) {
            return SimpleFunctions.flatMap(setup, shipping.ship(flatMap.function()));
        } else if (operation instanceof Operation.Filter filter) {
            return SimpleFunctions.filter(setup, shipping.ship(filter.function()));
        } else if (operation instanceof Operation.Process process) {
            return new ProcessOperator(setup, shipping.ship(process.function()));
        } else if (operation instanceof Operation.KeyedProcess process) {
            return new ProcessOperator(setup, shipping.ship(process.function()));
        } else if (operation instanceof Operation.RollingReduce reduce) {
            return SimpleFunctions.rollingReduce(setup, shipping.ship(reduce.function()));
        } else if (operation instanceof Operation.AssignTime assign) {
            return new AssignerOperator(setup, shipping.ship(assign.strategy()));
        } else if (operation instanceof Operation.SortByEventTime sort) {
            return new SortOperator(setup, sort.lateTag());
        } else if (operation instanceof Operation.CoMap map) {
            return SimpleFunctions.coMap(setup, shipping.ship(map.function()));
        } else if (operation instanceof Operation.CoFlatMap flatMap) {
            return SimpleFunctions.coFlatMap(setup, shipping.ship(flatMap.function()));
        } else if (operation instanceof Operation.CoProcess process) {
            return new CoProcessOperator(setup, shipping.ship(process.function()));
        } else if (operation instanceof Operation.KeyedCoProcess process) {
            return new CoProcessOperator(setup, shipping.ship(process.function()));
        } else if (operation instanceof Operation.BroadcastProcess process) {
            return new BroadcastOperator(
                    setup, shipping.ship(process.function()), process.states());
        } else if (operation instanceof Operation.KeyedBroadcastProcess process) {
            return new BroadcastOperator(
                    setup, shipping.ship(process.function()), process.states());
        } else if (operation instanceof Operation.IntervalJoin join) {
            return new JoinOperator(setup, join, shipping);
        } else if (operation instanceof Operation.FunctionSink sink) {
            return new FunctionSinkOperator(setup, shipping.ship(sink.function()));
        } else if (operation instanceof Operation.WriterSink sink) {
            return new WriterSinkOperator(setup, shipping.ship(sink.sink()));
        }
        throw new AssertionError("No operator for " + operation);
    }
}
