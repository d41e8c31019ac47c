package dev.tidemark.engine.window;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.state.KeyedSection;
import dev.tidemark.engine.state.SavableCell;
import dev.tidemark.engine.state.WindowFormat;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.MergingWindowAssigner;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The general operator for windows that merge. It keeps the set of each key's windows. */
final class MergingWindowOperator extends GeneralWindowOperator {
    private record Merge(Collection<Window> sources, Window result) {}

    private static final Comparator<Window> BY_START =
            Comparator.comparingLong(
                    window ->
                            window instanceof TimeWindow span
                                    ? span.getStart()
                                    : window.maxTimestamp());

    private static final String SECTION = "merge sets";

    private final SavableCell windowSet = cells.newCell();

    MergingWindowOperator(OperatorContext context, Operation.Windows windows) {
        super(context, windows);
    }

    @Override
    @Nullable Window admit(Window assigned) throws Exception {
        Set<Window> windows = windows();
        List<Window> candidates = new ArrayList<>(windows);
        if (!windows.contains(assigned)) {
            candidates.add(assigned);
        }
        List<Merge> merges = new ArrayList<>();
        ((MergingWindowAssigner<Object, Window>) assigner)
                .mergeWindows(
                        candidates, (sources, result) -> merges.add(new Merge(sources, result)));
        Window target = assigned;
        for (Merge merge : merges) {
            if (merge.sources().contains(assigned)) {
                target = merge.result();
            }
            apply(merge, windows);
        }
        if (hasExpired(target)) {
            return null;
        }
        windows.add(target);
        windowSet.set(windows);
        return target;
    }

    private void apply(Merge merge, Set<Window> windows) throws Exception {
        Window result = merge.result();
        List<Window> sources = new ArrayList<>(merge.sources());
        sources.removeIf(source -> source.equals(result) || !windows.contains(source));
        if (sources.isEmpty()) {
            return;
        }
        if (hasExpired(result)) {
            throw new UnsupportedOperationException(
                    "The assigner merged open windows into "
                            + result
                            + ", which has already expired at watermark "
                            + watermark()
                            + ". A merged window must not end before its parts do.");
        }
        sources.sort(BY_START);
        triggerScope.enterMerge(result, sources);
        trigger.onMerge(result, triggerScope);
        triggerScope.merge(contents, keeping::merge);
        for (Window source : sources) {
            triggerScope.enter(source);
            trigger.clear(source, triggerScope);
            deleteCleanupTimer(source);
            windows.remove(source);
        }
        windows.add(result);
    }

    @Override
    boolean exists(Window window) {
        return windows().contains(window);
    }

    @Override
    void forget(Window window) {
        Set<Window> windows = windows();
        if (windows.remove(window) && windows.isEmpty()) {
            windowSet.set(null);
        }
    }

    @Override
    protected void onSnapshot(Snapshot snapshot) throws Exception {
        super.onSnapshot(snapshot);
        KeyedSection section = new KeyedSection(snapshot, SECTION);
        windowSet.save(
                section,
                (key, none, held) -> {
                    for (Object window : (Set<?>) held) {
                        WindowFormat.write((Window) window, section.begin(key));
                        section.end();
                    }
                });
    }

    @Override
    void restoreOwn(Restored restored) throws Exception {
        super.restoreOwn(restored);
        scope().share()
                .read(
                        SECTION,
                        (key, in) -> {
                            cells.setKey(key);
                            remember(WindowFormat.read(in));
                        });
    }

    @Override
    void restoreWindow(Object key, Window window, boolean fired, @Nullable Object held) {
        super.restoreWindow(key, window, fired, held);
        remember(window);
    }

    private void remember(Window window) {
        Set<Window> windows = windows();
        windows.add(window);
        windowSet.set(windows);
    }

    @SuppressWarnings("unchecked")
    private Set<Window> windows() {
        Object windows = windowSet.get();
        return windows != null ? (Set<Window>) windows : new LinkedHashSet<>(2);
    }
}
