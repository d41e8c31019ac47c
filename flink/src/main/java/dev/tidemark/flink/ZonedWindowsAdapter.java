package dev.tidemark.flink;

import dev.tidemark.window.ZonedEventTimeWindows;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.streaming.api.windowing.assigners.WindowAssigner;
import org.apache.flink.streaming.api.windowing.triggers.EventTimeTrigger;
import org.apache.flink.streaming.api.windowing.triggers.Trigger;
import org.apache.flink.streaming.api.windowing.windows.TimeWindow;

/** Zoned windows as Flink's own time windows, so that its savepoints hold no class of ours. */
final class ZonedWindowsAdapter extends WindowAssigner<Object, TimeWindow> {
    private static final long serialVersionUID = 1L;

    private static final dev.tidemark.window.WindowAssigner.WindowAssignerContext CLOCK =
            new dev.tidemark.window.WindowAssigner.WindowAssignerContext() {
                @Override
                public long getCurrentProcessingTime() {
                    return System.currentTimeMillis();
                }
            };

    private final ZonedEventTimeWindows windows;

    ZonedWindowsAdapter(ZonedEventTimeWindows windows) {
        this.windows = windows;
    }

    @Override
    public Collection<TimeWindow> assignWindows(
            Object element, long timestamp, WindowAssignerContext context) {
        var ours = windows.assignWindows(element, timestamp, CLOCK);
        List<TimeWindow> twins = new ArrayList<>(ours.size());
        for (var window : ours) {
            twins.add(new TimeWindow(window.getStart(), window.getEnd()));
        }
        return twins;
    }

    @Override
    public Trigger<Object, TimeWindow> getDefaultTrigger() {
        return EventTimeTrigger.create();
    }

    @Override
    public TypeSerializer<TimeWindow> getWindowSerializer(ExecutionConfig config) {
        return new TimeWindow.Serializer();
    }

    @Override
    public boolean isEventTime() {
        return true;
    }

    @Override
    public String toString() {
        return windows.toString();
    }
}
