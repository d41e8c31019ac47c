package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A process that is about to be killed, as seen from its messages and its checkpoint directory. */
final class Victim implements AutoCloseable {
    private static final int KILLED = 128 + 9;
    private static final long PATIENCE_SECONDS = 240;
    private static final long POLL_NANOS = 300_000;
    private static final String PREFIX = "checkpoint-";

    private final Path state;
    private final Path log;
    private final long idAtStart;
    private final Process process;

    Victim(ProcessBuilder command, Path state) throws IOException {
        this.state = state;
        this.log = state.resolveSibling("messages");
        this.idAtStart = newestId();
        this.process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    /** Returns when the condition holds or the process has ended. */
    void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (process.isAlive() && !condition.call()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("The process is stuck, after:\n" + messages());
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    void kill() {
        process.destroyForcibly();
    }

    /** Says whether SIGKILL ended it. Otherwise it must have ended well. */
    boolean awaitEnd() throws Exception {
        boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertThat(ended).as("the process ended, after:%n%s", messages()).isTrue();
        assertThat(process.exitValue()).as(messages()).isIn(0, KILLED);
        return process.exitValue() == KILLED;
    }

    String messages() throws IOException {
        return Files.readString(log);
    }

    boolean hasResumed() throws IOException {
        return Files.size(log) > 0 && messages().contains("(number ");
    }

    boolean hasState() {
        return Files.exists(state);
    }

    boolean hasHalfWrittenCheckpoint() {
        return names().stream().anyMatch(name -> name.endsWith(".tmp"));
    }

    /** A number that was begun and never completed counts too, once a later one is complete. */
    long newCheckpoints() {
        return newestId() - idAtStart;
    }

    long newestId() {
        long newest = 0;
        for (String name : names()) {
            if (name.startsWith(PREFIX) && name.endsWith(".tidemark")) {
                String id = name.substring(PREFIX.length(), name.indexOf('.'));
                newest = Math.max(newest, Long.parseLong(id));
            }
        }
        return newest;
    }

    private List<String> names() {
        String[] names = state.toFile().list();
        return names == null ? List.of() : List.of(names);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
