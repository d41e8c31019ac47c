package dev.tidemark.engine.window;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.function.AggregateFunction;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.DynamicEventTimeSessionWindows;
import dev.tidemark.window.DynamicProcessingTimeSessionWindows;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.GlobalWindows;
import dev.tidemark.window.MergingWindowAssigner;
import dev.tidemark.window.ProcessingTimeSessionWindows;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.SlidingProcessingTimeWindows;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.TumblingProcessingTimeWindows;
import dev.tidemark.window.WindowAssigner;
import dev.tidemark.window.ZonedEventTimeWindows;
import java.util.LinkedHashMap;
import java.util.Map;

/** The settings that give saved windows their meaning. Their words are part of the format. */
final class WindowSettings {
    private static final String KIND = "kind of window";
    private static final String SIZE = "window size";
    private static final String SLIDE = "window slide";
    private static final String GAP = "session gap";
    private static final String LATENESS = "allowed lateness";
    private static final String TRIGGER = "trigger";
    private static final String TIMERS = "window timers";
    private static final String SAVED = "saved";

    private final Operation.Windows windows;
    private final boolean hasTimers;

    /** What must not change, in the order in which a difference is best reported. */
    private final Map<String, String> fixed = new LinkedHashMap<>();

    /**
     * Describes an operator's windows.
     *
     * @param hasTimers whether it keeps timers, and so can run any trigger
     */
    WindowSettings(Operation.Windows windows, boolean hasTimers) {
        this.windows = windows;
        this.hasTimers = hasTimers;
        describe(windows.assigner());
        fixed.put(
                "time domain", windows.assigner().isEventTime() ? "event time" : "processing time");
        fixed.put("way of keeping a window's contents", contents());
    }

    private void describe(WindowAssigner<?, ?> assigner) {
        if (assigner instanceof TumblingEventTimeWindows grid) {
            tumbling(grid.getSize(), grid.getOffset());
        } else if (assigner instanceof TumblingProcessingTimeWindows grid) {
            tumbling(grid.getSize(), grid.getOffset());
        } else if (assigner instanceof SlidingEventTimeWindows grid) {
            sliding(grid.getSize(), grid.getSlide(), grid.getOffset());
        } else if (assigner instanceof SlidingProcessingTimeWindows grid) {
            sliding(grid.getSize(), grid.getSlide(), grid.getOffset());
        } else if (assigner instanceof ZonedEventTimeWindows zoned) {
            fixed.put(KIND, "zoned");
            putMillis(SIZE, zoned.getSize());
            putMillis(SLIDE, zoned.getSlide());
            fixed.put("time zone", zoned.getZone().getId());
        } else if (assigner instanceof EventTimeSessionWindows sessions) {
            fixed.put(KIND, "session");
            putMillis(GAP, sessions.getGap());
        } else if (assigner instanceof ProcessingTimeSessionWindows sessions) {
            fixed.put(KIND, "session");
            putMillis(GAP, sessions.getGap());
        } else if (assigner instanceof DynamicEventTimeSessionWindows<?>
                || assigner instanceof DynamicProcessingTimeSessionWindows<?>) {
            fixed.put(KIND, "session");
            fixed.put(GAP, "dynamic");
        } else if (assigner instanceof GlobalWindows) {
            fixed.put(KIND, "global");
        } else {
            fixed.put(
                    KIND,
                    assigner instanceof MergingWindowAssigner<?, ?> ? "custom merging" : "custom");
        }
    }

    private void tumbling(long size, long offset) {
        fixed.put(KIND, "tumbling");
        putMillis(SIZE, size);
        putMillis("window offset", Math.floorMod(offset, size));
    }

    private void sliding(long size, long slide, long offset) {
        fixed.put(KIND, "sliding");
        putMillis(SIZE, size);
        putMillis(SLIDE, slide);
        putMillis("window offset", Math.floorMod(offset, slide));
    }

    private void putMillis(String name, long millis) {
        fixed.put(name, millis + " ms");
    }

    private String contents() {
        if (windows.evictor() != null) {
            return "records for an evictor";
        }
        if (windows.fold() == null) {
            return "records";
        }
        return windows.fold() instanceof AggregateFunction<?, ?, ?> ? "aggregated" : "reduced";
    }

    private String trigger() {
        return WindowOperators.firesOnWatermarkAlone(windows) ? "EventTimeTrigger" : "another";
    }

    void save(Snapshot snapshot) {
        fixed.forEach(snapshot::setting);
        snapshot.setting(LATENESS, Long.toString(windows.allowedLateness()));
        snapshot.setting(TRIGGER, trigger());
        snapshot.setting(TIMERS, hasTimers ? SAVED : "implied");
    }

    void require(Restored restored) {
        fixed.forEach(restored::requireSetting);
        if (!hasTimers) {
            // Another trigger's timers and state would have nowhere to go.
            restored.requireSetting(TRIGGER, trigger());
        }
    }

    /** Whether the checkpoint has timers for its windows, or leaves them to be worked out. */
    static boolean hadTimers(Restored restored) {
        return SAVED.equals(restored.subtask(0).settings().get(TIMERS));
    }

    static long formerLateness(Restored restored) {
        return Long.parseLong(restored.subtask(0).settings().getOrDefault(LATENESS, "0"));
    }
}
