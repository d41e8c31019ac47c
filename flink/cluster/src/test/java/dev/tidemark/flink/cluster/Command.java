package dev.tidemark.flink.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The {@code tidemark} command as a process, with Flink where {@code bin/tidemark} puts it. */
final class Command implements AutoCloseable {
    private final Process process;
    private final Path out;
    private final Path err;

    /** Each word is split at blanks if it is text, and kept whole if it is a path. */
    Command(Path scratch, Object... words) throws IOException {
        List<String> all = new ArrayList<>(List.of("dev.tidemark.cli.Tidemark"));
        for (Object word : words) {
            all.addAll(
                    word instanceof String text
                            ? List.of(text.split(" "))
                            : List.of(word.toString()));
        }
        String own =
                Jvm.join(
                        Jvm.modules(
                                "cli", "dashboard", "engine", "formats", "kafka", "api", "time"),
                        Jvm.jars(
                                "kafka-clients|picocli|slf4j-api|objenesis|jackson-core|jspecify|kryo|minlog|reflectasm"));
        String flink =
                Jvm.join(
                        Jvm.modules("flink"),
                        Jvm.jars("flink-connector-kafka"),
                        Jvm.flink().stream().filter(jar -> !own.contains(jar)).toList());
        out = Files.createTempFile(scratch, "out", ".txt");
        err = Files.createTempFile(scratch, "err", ".txt");
        ProcessBuilder builder =
                Jvm.of(
                        Jvm.join(List.of(own, flink)),
                        scratch,
                        List.of("-Dtidemark.flink=" + flink),
                        all);
        builder.environment().put("XDG_CACHE_HOME", scratch.toString());
        process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    /** Runs a command to an end with this exit status. */
    static Command run(int status, Path scratch, Object... words) throws Exception {
        try (Command command = new Command(scratch, words)) {
            return command.awaitExit(status);
        }
    }

    Command awaitExit(int status) throws InterruptedException {
        assertThat(process.waitFor()).as(this::err).isEqualTo(status);
        return this;
    }

    void assertRuns() {
        assertThat(process.isAlive()).as(this::err).isTrue();
    }

    /** Sends SIGTERM, and leaves standard input open. */
    void terminate() {
        process.toHandle().destroy();
    }

    String out() {
        return read(out);
    }

    String err() {
        return read(err);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
