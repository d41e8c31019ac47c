package dev.tidemark.acceptance.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.cli.Tidemark;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.StandardStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A reader's terminal, in a folder that holds only {@code samples} and {@code bin}. A plain {@code
 * tidemark} command runs in this JVM, and anything else in a real shell.
 */
final class Terminal implements AutoCloseable {
    static final Path FOLDER = Path.of("").toAbsolutePath();

    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^ '\"])+");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
    private static final Pattern PLAIN = Pattern.compile("(bin/)?tidemark (?!run )[^|<>*$;&\\\\]*");
    private static final Pattern WRITES_TO_TERMINAL = Pattern.compile(".*tidemark [^|>]*");
    private static final Pattern DASHBOARD = Pattern.compile("Dashboard: (http://[^/\\s]+)");

    record Outcome(int status, String shown) {}

    private record Running(Console console, FutureTask<Integer> status) {}

    private final List<Running> following = new ArrayList<>();
    private String dashboard = "";

    Terminal() throws IOException {
        assertThat(FOLDER)
                .as("the working directory, which is emptied")
                .endsWith(Path.of("target/terminal"));
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        copy("samples");
        copy("bin");
    }

    private static void copy(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Project.ROOT.resolve(folder))) {
            for (Path file : files.toList()) {
                Path copy = FOLDER.resolve(Project.ROOT.relativize(file));
                Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    Outcome run(String command) throws Exception {
        String unquoted = QUOTED.matcher(command).replaceAll("");
        if (PLAIN.matcher(unquoted).matches()) {
            return inThisJvm(command);
        }
        boolean onTerminal = WRITES_TO_TERMINAL.matcher(unquoted).matches();
        return inShell(command, onTerminal ? "-Dtidemark.terminals=1" : "");
    }

    static Outcome tidemark(List<String> words) {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        int status = Tidemark.run(console(shown), words.toArray(String[]::new));
        return new Outcome(status, shown.toString(UTF_8));
    }

    /** The words after the name of the command. */
    static List<String> arguments(String command) {
        return WORD.matcher(command)
                .results()
                .skip(1)
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .toList();
    }

    private static Console console(ByteArrayOutputStream shown) {
        return new Console(shown, shown, StandardStream.UNKNOWN, StandardStream.TERMINAL, false);
    }

    /** A dashboard takes a free port, and a command that follows files goes on behind the next. */
    private Outcome inThisJvm(String command) throws InterruptedException {
        List<String> words =
                arguments(
                        command.replaceFirst("--dashboard( \\d+)?(?= |$)", "--dashboard 0")
                                .replace("http://localhost:8081", dashboard));
        if (!words.contains("--follow")) {
            return tidemark(words);
        }
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        Console console = console(shown);
        FutureTask<Integer> status =
                new FutureTask<>(() -> Tidemark.run(console, words.toArray(String[]::new)));
        following.add(new Running(console, status));
        new Thread(status, command).start();
        while (shown.size() == 0 && !status.isDone()) {
            Thread.sleep(5);
        }
        Matcher address = DASHBOARD.matcher(shown.toString(UTF_8));
        dashboard = address.find() ? address.group(1) : dashboard;
        return new Outcome(status.isDone() ? 1 : 0, shown.toString(UTF_8));
    }

    /**
     * The scripts that would measure or test for minutes go only as far as checking their
     * arguments, and {@code mvn} only checks that the modules and tests it is given exist.
     */
    private static Outcome inShell(String command, String javaOptions) throws Exception {
        String line = command.replaceFirst("^bin/benchmark", "$0 --help");
        String path = FOLDER.resolve("bin") + File.pathSeparator + System.getenv("PATH");
        Path mvn = FOLDER.resolve("bin/mvn");
        Files.deleteIfExists(mvn);
        if (command.matches("bin/(benchmark|conformance|kill-test|simulate)\\b.*")) {
            Files.copy(
                    Project.ROOT.resolve("acceptance/docs/src/test/sh/mvn"),
                    mvn,
                    StandardCopyOption.COPY_ATTRIBUTES);
            Path benchmarks = FOLDER.resolve("benchmarks");
            Files.deleteIfExists(benchmarks);
            Files.createSymbolicLink(benchmarks, Project.ROOT.resolve("benchmarks"));
        }
        ProcessBuilder shell =
                new ProcessBuilder("bash", "-o", "pipefail", "-c", line).redirectErrorStream(true);
        Map<String, String> variables = shell.environment();
        variables
                .keySet()
                .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        variables.put("PATH", path);
        variables.put("PROJECT", Project.ROOT.toString());
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 " + javaOptions);
        variables.put("TIDEMARK_CLASSPATH", System.getProperty("java.class.path"));
        variables.put("XDG_CACHE_HOME", FOLDER.resolveSibling("cache").toString());
        Path shown = FOLDER.resolveSibling("shown.txt");
        Process process = shell.redirectOutput(shown.toFile()).start();
        try {
            process.getOutputStream().close();
            return new Outcome(process.waitFor(), Files.readString(shown));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** Presses Ctrl-C on whatever still runs. */
    @Override
    public void close() {
        for (Running command : following) {
            command.console().stopping().request();
            assertThat(command.status()).succeedsWithin(Duration.ofMinutes(1)).isIn(0, 130);
        }
    }
}
