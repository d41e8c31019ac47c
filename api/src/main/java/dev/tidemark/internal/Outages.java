package dev.tidemark.internal;

import java.io.FileNotFoundException;
import java.io.InterruptedIOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.FileSystemException;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;

/** Tells a failure of the network or a disk, which may pass, from one of the data. */
public final class Outages {
    private static final int DEEPEST_CAUSE = 32;

    private Outages() {}

    /** Whether the failure or a cause of it is an outage, a timeout or an interruption. */
    public static boolean explain(Throwable failure) {
        return hasCause(failure, Outages::isOutage);
    }

    /** Whether the failure or a cause of it passes the test. Causes may form a circle. */
    public static boolean hasCause(Throwable failure, Predicate<Throwable> test) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
            if (test.test(cause)) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }

    private static boolean isOutage(Throwable cause) {
        return cause instanceof SocketException
                || cause instanceof UnknownHostException
                || cause instanceof InterruptedIOException
                || cause instanceof InterruptedException
                || cause instanceof TimeoutException
                || cause instanceof ClosedChannelException
                || cause instanceof FileSystemException
                || cause instanceof FileNotFoundException
                // By name, since its module may be absent.
                || cause.getClass().getName().equals("java.net.http.HttpTimeoutException");
    }
}
