package dev.tidemark.engine;

import dev.tidemark.engine.operator.AssignerOperator;
import dev.tidemark.engine.operator.AsyncOperator;
import dev.tidemark.engine.operator.BroadcastOperator;
import dev.tidemark.engine.operator.CoFlatMapOperator;
import dev.tidemark.engine.operator.CoMapOperator;
import dev.tidemark.engine.operator.CoProcessOperator;
import dev.tidemark.engine.operator.FilterOperator;
import dev.tidemark.engine.operator.FlatMapOperator;
import dev.tidemark.engine.operator.FunctionSinkOperator;
import dev.tidemark.engine.operator.IntervalJoinOperator;
import dev.tidemark.engine.operator.KeyedBroadcastOperator;
import dev.tidemark.engine.operator.KeyedCoProcessOperator;
import dev.tidemark.engine.operator.KeyedProcessOperator;
import dev.tidemark.engine.operator.MapOperator;
import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.operator.ProcessOperator;
import dev.tidemark.engine.operator.RollingReduceOperator;
import dev.tidemark.engine.operator.SortOperator;
import dev.tidemark.engine.operator.SourceTimeOperator;
import dev.tidemark.engine.operator.WriterSinkOperator;
import dev.tidemark.engine.window.WindowOperators;
import dev.tidemark.plan.Operation;

/** The operator for each operation of a plan. */
final class Operators {
    private Operators() {}

    static Operator create(OperatorContext context, Layout layout) {
        Operation operation = context.node().operation();
        if (operation instanceof Operation.FunctionSource) {
            return SourceTimeOperator.create(context);
        } else if (operation instanceof Operation.ReadSplits read) {
            return new FlatMapOperator(context, read.reader());
        } else if (operation instanceof Operation.Map map) {
            return new MapOperator(context, map.function());
        } else if (operation instanceof Operation.FlatMap flatMap) {
            return new FlatMapOperator(context, flatMap.function());
        } else if (operation instanceof Operation.Filter filter) {
            return new FilterOperator(context, filter.function());
        } else if (operation instanceof Operation.Process process) {
            return new ProcessOperator(context, process.function());
        } else if (operation instanceof Operation.KeyedProcess process) {
            return new KeyedProcessOperator(context, process.function());
        } else if (operation instanceof Operation.RollingReduce reduce) {
            return new RollingReduceOperator(context, reduce.function());
        } else if (operation instanceof Operation.AssignTime assign) {
            return new AssignerOperator(
                    context, assign.strategy(), layout.closingsAfter(context.node()));
        } else if (operation instanceof Operation.Windows windows) {
            return WindowOperators.create(context, windows);
        } else if (operation instanceof Operation.CoMap map) {
            return new CoMapOperator(context, map.function());
        } else if (operation instanceof Operation.CoFlatMap flatMap) {
            return new CoFlatMapOperator(context, flatMap.function());
        } else if (operation instanceof Operation.CoProcess process) {
            return new CoProcessOperator(context, process.function());
        } else if (operation instanceof Operation.KeyedCoProcess process) {
            return new KeyedCoProcessOperator(context, process.function());
        } else if (operation instanceof Operation.BroadcastProcess process) {
            return new BroadcastOperator(context, process);
        } else if (operation instanceof Operation.KeyedBroadcastProcess process) {
            return new KeyedBroadcastOperator(context, process);
        } else if (operation instanceof Operation.IntervalJoin join) {
            return new IntervalJoinOperator(context, join);
        } else if (operation instanceof Operation.Async async) {
            return new AsyncOperator(context, async);
        } else if (operation instanceof Operation.SortByEventTime sort) {
            return new SortOperator(context, sort);
        } else if (operation instanceof Operation.FunctionSink sink) {
            return new FunctionSinkOperator(context, sink.function());
        } else if (operation instanceof Operation.WriterSink sink) {
            return new WriterSinkOperator(context, sink.sink());
        }
        throw new AssertionError("No operator for " + operation);
    }
}
