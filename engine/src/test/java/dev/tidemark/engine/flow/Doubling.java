package dev.tidemark.engine.flow;

import java.util.function.IntUnaryOperator;

/** A class that {@link OwnLoop} can copy. */
final class Doubling implements IntUnaryOperator {
    @Override
    public int applyAsInt(int number) {
        return 2 * number;
    }
}
