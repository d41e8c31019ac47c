package dev.tidemark.dashboard.internal.watch;

import java.util.concurrent.ThreadFactory;

/** Makes threads that do not keep the JVM alive. */
public record Daemons(String name) implements ThreadFactory {
    @Override
    public Thread newThread(Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
