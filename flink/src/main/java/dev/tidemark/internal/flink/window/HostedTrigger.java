package dev.tidemark.internal.flink.window;

import dev.tidemark.window.FiringKind;
import org.apache.flink.streaming.api.windowing.triggers.Trigger;
import org.apache.flink.streaming.api.windowing.triggers.TriggerResult;
import org.jspecify.annotations.Nullable;

/** Our trigger as Flink's. It is also where the cause of a firing is known. */
final class HostedTrigger extends Trigger<Object, HostedWindow> {
    private static final long serialVersionUID = 1L;

    private final WindowHost host;
    private transient @Nullable TriggerView view;

    HostedTrigger(WindowHost host) {
        this.host = host;
    }

    @Override
    public TriggerResult onElement(
            Object record, long timestamp, HostedWindow window, TriggerContext context)
            throws Exception {
        return answer(
                host.trigger.onElement(record, timestamp, window.window, view(context)),
                window,
                context);
    }

    @Override
    public TriggerResult onEventTime(long time, HostedWindow window, TriggerContext context)
            throws Exception {
        host.duties.onEventTimer(time, window);
        TriggerResult result =
                answer(
                        host.trigger.onEventTime(time, window.window, view(context)),
                        window,
                        context);
        if (host.eventTime) {
            host.firingKind = kindAt(time, window);
        }
        return result;
    }

    @Override
    public TriggerResult onProcessingTime(long time, HostedWindow window, TriggerContext context)
            throws Exception {
        TriggerResult result =
                answer(
                        host.trigger.onProcessingTime(time, window.window, view(context)),
                        window,
                        context);
        if (!host.eventTime) {
            host.firingKind = kindAt(time, window);
        }
        return result;
    }

    private static FiringKind kindAt(long time, HostedWindow window) {
        if (time < window.maxTimestamp()) {
            return FiringKind.EARLY;
        }
        return time == window.maxTimestamp() ? FiringKind.ON_TIME : FiringKind.LATE;
    }

    private TriggerResult answer(
            dev.tidemark.window.TriggerResult result, HostedWindow window, TriggerContext context) {
        if (!result.isFire()) {
            return result.isPurge() ? TriggerResult.PURGE : TriggerResult.CONTINUE;
        }
        host.firingKind =
                host.eventTime && window.maxTimestamp() <= context.getCurrentWatermark()
                        ? FiringKind.LATE
                        : FiringKind.EARLY;
        return result.isPurge() ? TriggerResult.FIRE_AND_PURGE : TriggerResult.FIRE;
    }

    @Override
    public boolean canMerge() {
        return host.merges;
    }

    @Override
    public void onMerge(HostedWindow window, OnMergeContext context) throws Exception {
        host.trigger.onMerge(window.window, view(context));
    }

    @Override
    public void clear(HostedWindow window, TriggerContext context) throws Exception {
        host.trigger.clear(window.window, view(context));
    }

    /** Flink's operator has one context for all calls. */
    private TriggerView view(TriggerContext context) {
        if (view == null) {
            view = new TriggerView((OnMergeContext) context, host);
        }
        return view;
    }
}
