package dev.tidemark.benchmarks;

import org.jspecify.annotations.Nullable;

/**
 * One row of the report.
 *
 * @param name what selects it on the command line, perhaps with other rows
 * @param title its first cell, which no other row has
 * @param peer null where the target is only to get the right results
 * @param target how many times as good as the peer Tidemark must be, or {@link #NO_TARGET}
 */
record Case(String name, String title, Side ours, @Nullable Side peer, double target) {

    static final double NO_TARGET = 0;

    /** One figure of a row. The label stands before a peer's. */
    record Side(Scenario scenario, Engine engine, String label) {

        Side(Scenario scenario, Engine engine) {
            this(scenario, engine, engine.title());
        }
    }

    /** The same scenario on Tidemark and on a peer. */
    Case(String name, String title, Scenario scenario, Engine peer, double target) {
        this(name, title, new Side(scenario, Engine.TIDEMARK), new Side(scenario, peer), target);
    }

    /** Whether even Tidemark's figure takes a Flink. */
    boolean needsFlink() {
        return ours.engine() == Engine.RUNNER || ours.scenario() instanceof Delay;
    }
}
