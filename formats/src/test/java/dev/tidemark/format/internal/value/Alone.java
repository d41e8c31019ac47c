package dev.tidemark.format.internal.value;

import java.util.List;
import java.util.function.Function;

/** The context of a value that has no other beside it. */
final class Alone implements Context {
    static DecimalMark mark() {
        return new DecimalMark(null, new Alone(), List.of(), () -> {});
    }

    @Override
    public List<String> following() {
        return List.of();
    }

    @Override
    public <T> T search(Question question, Class<T> type, Function<Cell, T> witness) {
        return null;
    }

    @Override
    public void bequeath(Question question, Object answer) {}

    @Override
    public boolean isJsonNumber() {
        return false;
    }
}
