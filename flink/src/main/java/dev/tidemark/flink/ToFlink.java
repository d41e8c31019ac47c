package dev.tidemark.flink;

import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.ZonedEventTimeWindows;
import java.util.Objects;
import org.apache.flink.streaming.api.windowing.assigners.WindowAssigner;
import org.apache.flink.streaming.api.windowing.windows.TimeWindow;

/**
 * Turns a Tidemark strategy or window into Flink's own type, for a job that uses nothing else of
 * Tidemark.
 *
 * <pre>{@code
 * var strategy = dev.tidemark.time.WatermarkStrategy
 *         .<Order>forCompleteness(0.99, Duration.ofSeconds(30))
 *         .withTimestampAssigner((order, previous) -> order.millis())
 *         .withMaxJump(Duration.ofHours(1));
 * flinkEnv.fromSource(source, ToFlink.strategy(strategy), "orders")
 *         .keyBy(Order::shop)
 *         .window(ToFlink.windows(ZonedEventTimeWindows.days(1, ZoneId.of("Europe/Berlin"))))
 * }</pre>
 */
public final class ToFlink {
    private ToFlink() {}

    /**
     * Returns the strategy with all its parts, for Flink's {@code fromSource} or {@code
     * assignTimestampsAndWatermarks}. Flink shows a strategy less than Tidemark does:
     *
     * <ul>
     *   <li>It has no view of the backlog, so idleness and quiet advance go by silence alone. A
     *       source that cannot be reached counts as silent.
     *   <li>Quiet advance looks at one subtask's partitions, and not at the job's other input.
     *   <li>Checkpoints do not hold what it has learned, so it starts afresh after a restart.
     * </ul>
     */
    public static <T> org.apache.flink.api.common.eventtime.WatermarkStrategy<T> strategy(
            WatermarkStrategy<T> strategy) {
        return new StrategyAdapter<>(Objects.requireNonNull(strategy, "The strategy is null."));
    }

    /** Returns the windows as Flink's assigner. Nothing is weaker there. */
    public static WindowAssigner<Object, TimeWindow> windows(ZonedEventTimeWindows windows) {
        return new ZonedWindowsAdapter(Objects.requireNonNull(windows, "The windows are null."));
    }
}
