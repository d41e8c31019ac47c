package dev.tidemark.benchmarks;

import java.util.List;

/**
 * How much is measured.
 *
 * @param runs the number of timed runs behind a figure
 * @param runSeconds how long a run of the standard workload should take
 * @param inputDivisor by how much the fixed inputs are shortened
 */
record Effort(int runs, double runSeconds, int inputDivisor, List<Integer> parallelisms) {

    static final Effort FULL = new Effort(3, 1.5, 1, List.of(1, 2));
    static final Effort QUICK = new Effort(1, 0.2, 50, List.of(1, 2));

    Effort withRuns(int count, double seconds) {
        return new Effort(count, seconds, inputDivisor, parallelisms);
    }

    Effort at(int parallelism) {
        return new Effort(runs, runSeconds, inputDivisor, List.of(parallelism));
    }
}
