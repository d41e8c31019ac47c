package dev.tidemark.acceptance.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Bash in some folder, as a user with this home, whose {@code ~/.local/bin} is on the path. */
record Shell(Path home, Path folder) {

    record Outcome(int status, String out, String err) {}

    Shell in(String name) throws IOException {
        return new Shell(home, Files.createDirectories(folder.resolve(name)));
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    ProcessBuilder command(String script) {
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script);
        Map<String, String> variables = builder.environment();
        variables
                .keySet()
                .removeAll(
                        List.of(
                                "XDG_CACHE_HOME",
                                "TIDEMARK_CLASSPATH",
                                "JAVA_OPTS",
                                "MAVEN_PROJECTBASEDIR"));
        String jdk = System.getProperty("java.home");
        variables.put("HOME", home.toString());
        variables.put("JAVA_HOME", jdk);
        variables.put("PATH", home + "/.local/bin:" + jdk + "/bin:" + System.getenv("PATH"));
        return builder.directory(folder.toFile());
    }

    Outcome attempt(String script) throws IOException, InterruptedException {
        Path out = Files.createTempFile(home, "out", "");
        Path err = Files.createTempFile(home, "err", "");
        Process process =
                command(script).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            return new Outcome(
                    process.waitFor(),
                    Files.readString(out),
                    Files.readString(err).replaceAll("(NOTE: )?Picked up .*\n", ""));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    Outcome run(String script) throws IOException, InterruptedException {
        Outcome outcome = attempt(script);
        assertThat(outcome.status()).as("%s%n%s%s", script, outcome.out, outcome.err).isZero();
        return outcome;
    }
}
