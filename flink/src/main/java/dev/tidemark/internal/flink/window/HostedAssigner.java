package dev.tidemark.internal.flink.window;

import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.streaming.api.windowing.assigners.MergingWindowAssigner;
import org.apache.flink.streaming.api.windowing.assigners.WindowAssigner;
import org.apache.flink.streaming.api.windowing.triggers.Trigger;

/** Our assigner as Flink's. */
@SuppressWarnings("NullAway.Init")
final class HostedAssigner extends WindowAssigner<Object, HostedWindow> {
    private static final long serialVersionUID = 1L;

    private final WindowHost host;
    private transient ProcessingClock clock;

    private transient RecentWindows recent;

    private HostedAssigner(WindowHost host) {
        this.host = host;
    }

    static WindowAssigner<Object, HostedWindow> of(WindowHost host) {
        HostedAssigner assigner = new HostedAssigner(host);
        return host.merges ? new Merging(assigner) : assigner;
    }

    @Override
    public Collection<HostedWindow> assignWindows(
            Object record, long timestamp, WindowAssignerContext context) {
        if (clock == null) {
            clock = new ProcessingClock(context);
            recent = new RecentWindows();
        }
        Collection<Window> windows = host.assigner.assignWindows(record, timestamp, clock);
        host.recordIsShared = windows.size() > 1;
        if (windows.size() == 1) {
            return only(
                    windows instanceof List<Window> list ? list.get(0) : windows.iterator().next());
        }
        host.recordsWereShared |= host.recordIsShared;
        host.firstMaxTimestamp = windows.isEmpty() ? timestamp : Long.MAX_VALUE;
        List<HostedWindow> hosted = new ArrayList<>(windows.size());
        for (Window window : windows) {
            hosted.add(recent.hosting(window));
            host.firstMaxTimestamp = Math.min(host.firstMaxTimestamp, window.maxTimestamp());
        }
        return hosted;
    }

    private List<HostedWindow> only(Window window) {
        host.firstMaxTimestamp = window.maxTimestamp();
        // Hardly two records begin the same session.
        return Collections.singletonList(
                host.merges ? new HostedWindow(window) : recent.hosting(window));
    }

    @Override
    public Trigger<Object, HostedWindow> getDefaultTrigger() {
        return new HostedTrigger(host);
    }

    @Override
    public TypeSerializer<HostedWindow> getWindowSerializer(ExecutionConfig config) {
        return new WindowSerializer(host.setup().type().forKeys().serializer());
    }

    @Override
    public boolean isEventTime() {
        return host.eventTime;
    }

    private static final class ProcessingClock
            extends dev.tidemark.window.WindowAssigner.WindowAssignerContext {
        private final WindowAssignerContext flink;

        ProcessingClock(WindowAssignerContext flink) {
            this.flink = flink;
        }

        @Override
        public long getCurrentProcessingTime() {
            return flink.getCurrentProcessingTime();
        }
    }

    private static final class Merging extends MergingWindowAssigner<Object, HostedWindow> {
        private static final long serialVersionUID = 1L;

        private final HostedAssigner plain;

        Merging(HostedAssigner plain) {
            this.plain = plain;
        }

        /** Flink lists a key's windows and then the new one. */
        @Override
        public void mergeWindows(
                Collection<HostedWindow> windows, MergeCallback<HostedWindow> callback) {
            List<Window> candidates = new ArrayList<>(windows.size());
            for (HostedWindow window : windows) {
                candidates.add(window.atHand());
            }
            Window added = candidates.get(candidates.size() - 1);
            if (candidates.indexOf(added) < candidates.size() - 1) {
                // Unless it merges with itself, Flink forgets where the open window's contents are.
                HostedWindow same = new HostedWindow(added);
                callback.merge(new ArrayList<>(List.of(same, same)), same);
                return;
            }
            ((dev.tidemark.window.MergingWindowAssigner<Object, Window>) plain.host.assigner)
                    .mergeWindows(
                            candidates,
                            (parts, result) ->
                                    callback.merge(
                                            inOrder(parts, added), new HostedWindow(result)));
        }

        /** Flink merges into the first that has contents, and these must combine by start. */
        private List<HostedWindow> inOrder(Collection<Window> parts, Window added) {
            List<HostedWindow> open = new ArrayList<>(parts.size());
            for (Window part : parts) {
                if (!part.equals(added)) {
                    open.add(new HostedWindow(part));
                }
            }
            open.sort(Comparator.comparingLong(window -> window.start));
            if (plain.host.duties.foldsTargetLast) {
                Collections.rotate(open, 1);
            }
            if (open.size() < parts.size()) {
                open.add(new HostedWindow(added));
            }
            return open;
        }

        @Override
        public Collection<HostedWindow> assignWindows(
                Object record, long timestamp, WindowAssignerContext context) {
            return plain.assignWindows(record, timestamp, context);
        }

        @Override
        public Trigger<Object, HostedWindow> getDefaultTrigger() {
            return plain.getDefaultTrigger();
        }

        @Override
        public TypeSerializer<HostedWindow> getWindowSerializer(ExecutionConfig config) {
            return plain.getWindowSerializer(config);
        }

        @Override
        public boolean isEventTime() {
            return plain.isEventTime();
        }
    }
}
