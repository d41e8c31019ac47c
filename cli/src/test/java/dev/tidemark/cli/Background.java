package dev.tidemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.StandardStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** A command that runs in this JVM until it ends, or is stopped as by Ctrl-C. */
final class Background implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 90;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Console console =
            new Console(out, err, StandardStream.UNKNOWN, StandardStream.UNKNOWN, false);
    private final Path directory;
    private final FutureTask<Integer> status;

    Background(Path directory, String commandLine) {
        this.directory = directory;
        status = new FutureTask<>(() -> Tidemark.run(console, Run.words(directory, commandLine)));
        new Thread(status, "command").start();
    }

    static void append(Path file, String text) throws IOException {
        Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    /** With times of the first minute of 1970 as seconds, as in {@link Run#lines}. */
    static String brief(String text) {
        return text.replaceAll("1970-01-01T00:00:0?([0-9.]+)Z", "$1");
    }

    static boolean holds(Path file, String text) throws IOException {
        return Files.exists(file) && brief(Files.readString(file)).contains(text);
    }

    String errors() {
        return err.toString(UTF_8);
    }

    void awaitRow(String row) throws Exception {
        await(() -> brief(out.toString(UTF_8)).contains("\n" + row + "\n"));
    }

    void awaitIn(String file, String text) throws Exception {
        await(() -> holds(directory.resolve(file), text));
    }

    void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        boolean over = false;
        while (!condition.call()) {
            if (over) {
                throw new AssertionError("Waited in vain, after:\n" + out + err);
            }
            over = status.isDone() || System.nanoTime() > deadline;
            Thread.sleep(2);
        }
    }

    Run stop() throws Exception {
        console.stopping().request();
        return end();
    }

    Run end() throws Exception {
        return new Run(
                status.get(PATIENCE_SECONDS, TimeUnit.SECONDS),
                out.toString(UTF_8),
                err.toString(UTF_8).replace(directory + "/", ""));
    }

    @Override
    public void close() {
        console.stopping().request();
        try {
            end();
        } catch (Exception e) {
            throw new AssertionError("The command did not stop:\n" + err, e);
        }
    }
}
