package dev.tidemark.engine.codec;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Shows an allocation that the heap happens to have room for. */
public final class Allocation {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Allocation() {}

    /** The bytes that an action allocates. */
    public static long of(Runnable action) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        action.run();
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    /** The same, but a large figure is measured again, now that the classes are loaded. */
    public static boolean exceeds(long bytes, Runnable action) {
        return of(action) > bytes && of(action) > bytes;
    }
}
