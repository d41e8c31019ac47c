package dev.tidemark.engine.window;

import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.function.Combinable;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.Window;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts sliding windows together from saved parts, for an operator that keeps them whole. */
final class JoinedParts implements SavedWindows.PartTaker {
    private record KeyWindow(Object key, long number) {}

    private final WindowOperator owner;
    private final Operation.Windows windows;
    private final String name;
    private final Map<KeyWindow, @Nullable Object> totals = new LinkedHashMap<>();

    JoinedParts(WindowOperator owner, Operation.Windows windows, String name) {
        this.owner = owner;
        this.windows = windows;
        this.name = name;
    }

    @Override
    public void take(Object key, Window first, long count, Object accumulator) throws Exception {
        Grid grid = Grid.of(windows.assigner());
        if (grid == null || !(windows.fold() instanceof Combinable)) {
            throw new RestoreException(
                    "Cannot restore '"
                            + name
                            + "': its function was Combinable in the checkpoint, so its windows"
                            + " were saved in parts, and those can no longer be merged. Keep the"
                            + " function Combinable and the built-in assigner, or give the operator"
                            + " a new uid and allow its old state to be dropped.");
        }
        for (long index = 0; index < count; index++) {
            KeyWindow window = new KeyWindow(key, grid.numberOf(first) + index);
            totals.put(
                    window, owner.fold.mergePresent(totals.get(window), owner.copyOf(accumulator)));
        }
    }

    void handTo(SavedWindows.WindowTaker taker) throws Exception {
        Grid grid = Grid.of(windows.assigner());
        for (Map.Entry<KeyWindow, @Nullable Object> total : totals.entrySet()) {
            Window window = Objects.requireNonNull(grid).window(total.getKey().number());
            taker.take(total.getKey().key(), window, false, total.getValue());
        }
    }
}
