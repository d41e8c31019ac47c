package dev.tidemark.engine.window;

import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.function.Combinable;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.DynamicEventTimeSessionWindows;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.EventTimeTrigger;
import dev.tidemark.window.MergingWindowAssigner;
import dev.tidemark.window.ZonedEventTimeWindows;
import org.jspecify.annotations.Nullable;

/** Chooses the operator for a window, once, when the job is built. */
public final class WindowOperators {
    private WindowOperators() {}

    public static Operator create(OperatorContext context, Operation.Windows windows) {
        Operator fast = firesOnWatermarkAlone(windows) ? createFast(context, windows) : null;
        if (fast != null) {
            return fast;
        }
        return windows.assigner() instanceof MergingWindowAssigner<?, ?>
                ? new MergingWindowOperator(context, windows)
                : new GeneralWindowOperator(context, windows);
    }

    private static @Nullable Operator createFast(
            OperatorContext context, Operation.Windows windows) {
        Grid grid = Grid.of(windows.assigner());
        if (grid != null) {
            if (!grid.overlaps() || windows.allowedLateness() > 0) {
                return new GridWindowOperator(context, windows, grid);
            }
            return isCombinable(windows)
                    ? new SlicedWindowOperator(context, windows, grid)
                    : new OverlappingWindowOperator(context, windows, grid);
        }
        // A subclass may assign other windows, so only the exact classes count.
        Class<?> assigner = windows.assigner().getClass();
        if (assigner == ZonedEventTimeWindows.class) {
            return new ZonedWindowOperator(context, windows);
        }
        boolean sessions =
                assigner == EventTimeSessionWindows.class
                        || assigner == DynamicEventTimeSessionWindows.class;
        return sessions && windows.allowedLateness() == 0
                ? new SessionWindowOperator(context, windows)
                : null;
    }

    /** Whether records can be folded in any grouping, and so before the exchange. */
    public static boolean isCombinable(Operation.Windows windows) {
        Grid grid = Grid.of(windows.assigner());
        return windows.fold() instanceof Combinable
                && windows.allowedLateness() == 0
                && firesOnWatermarkAlone(windows)
                && grid != null
                && !grid.hasGaps();
    }

    static boolean firesOnWatermarkAlone(Operation.Windows windows) {
        return windows.trigger().getClass() == EventTimeTrigger.class && windows.evictor() == null;
    }
}
