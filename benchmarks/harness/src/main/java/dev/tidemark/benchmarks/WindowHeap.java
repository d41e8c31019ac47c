package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The live heap per open window, when each of a million keys has one. */
record WindowHeap() implements Scenario {

    private static final Job JOB = Task.TUMBLING.with(Variant.HEAP_PROBE);
    private static final long KEYS = 1_000_000;

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, WrongResultException {
        long keys = KEYS / effort.inputDivisor();
        List<Double> bytes = new ArrayList<>();
        try (WorkerProcess worker = new WorkerProcess(engine, JOB, launcher)) {
            for (int i = 0; i < effort.runs(); i++) {
                Run run = worker.run(keys, 1);
                Model.checkRows(engine, JOB, keys, run);
                bytes.add(run.reading());
            }
        }
        return new Figure(Figure.Unit.BYTES, bytes, 1);
    }
}
