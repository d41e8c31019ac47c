package dev.tidemark.benchmarks.workload;

import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;

/** Weighs the heap that a job at parallelism 1 gains between its first event and its last. */
final class HeapProbe {

    private static final long SETTLE_NANOS = 200_000_000;
    private static final long SETTLED_BYTES = 50_000;

    private static volatile long bytesBefore;

    private HeapProbe() {}

    static Generator<Event> around(Generator<Event> events, long length) {
        return index -> {
            if (index == 0) {
                bytesBefore = settledBytes();
            } else if (index == length - 1) {
                Stopwatch.probeReads((settledBytes() - bytesBefore) / (double) index);
            }
            return events.at(index);
        };
    }

    /** The live heap, once the engine has worked off what is on its way. */
    private static long settledBytes() {
        long before;
        long now = -SETTLED_BYTES;
        do {
            before = now;
            for (long end = System.nanoTime() + SETTLE_NANOS; System.nanoTime() < end; ) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
            System.gc();
            now = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        } while (Math.abs(now - before) >= SETTLED_BYTES);
        return now;
    }
}
