package dev.tidemark.benchmarks.workload;

/**
 * Times the running job from inside, so that starting and stopping an engine is not counted. It is
 * static because every engine hands its subtasks copies of their functions.
 */
public final class Stopwatch {

    private static boolean started;
    private static long startNanos;
    private static long endNanos;
    private static Totals totals = Totals.NONE;
    private static double reading;

    private Stopwatch() {}

    /** Each source instance calls this before its first event. */
    public static synchronized void sourceStarts() {
        if (!started) {
            started = true;
            startNanos = System.nanoTime();
        }
    }

    /** Each sink instance calls this after its last result. */
    public static synchronized void sinkEnds(Tally tally) {
        endNanos = System.nanoTime();
        totals = totals.plus(tally.totals());
    }

    static synchronized void probeReads(double value) {
        reading = value;
    }

    /** Returns the job that has ended, and is then ready for the next. */
    static synchronized Run take() {
        Run run = new Run(endNanos - startNanos, totals, reading);
        started = false;
        reading = 0;
        totals = Totals.NONE;
        return run;
    }
}
