package dev.tidemark.engine.state;

import dev.tidemark.state.ListState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A list in order of insertion. */
final class CellListState<T> extends CellState implements ListState<T> {
    static final String NO_NULLS = "List state cannot hold null.";

    CellListState(Cell cell) {
        super(cell);
    }

    @Override
    @SuppressWarnings("unchecked")
    public List<T> get() {
        Object list = cell.get();
        return list != null ? (List<T>) list : new ArrayList<>();
    }

    @Override
    public void add(T value) {
        List<T> list = get();
        list.add(Objects.requireNonNull(value, NO_NULLS));
        cell.set(list);
    }

    @Override
    public void addAll(List<T> values) {
        for (T value : new ArrayList<>(values)) {
            add(value);
        }
    }

    @Override
    public void update(List<T> values) {
        List<T> list = new ArrayList<>(values);
        if (list.contains(null)) {
            throw new NullPointerException(NO_NULLS);
        }
        cell.set(list.isEmpty() ? null : list);
    }

    @Override
    public Object merge(Object earlier, Object later) {
        return Fold.concatenate(earlier, later);
    }
}
