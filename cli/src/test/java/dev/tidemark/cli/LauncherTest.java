package dev.tidemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code bin/tidemark} in a checkout of its own, where scripts stand in for mvn and java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir Path directory;
    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = directory.resolve("a checkout");
        for (String name : List.of("pom.xml", "cli/pom.xml", "cli/src/main/A.java", "bin/x")) {
            Files.createDirectories(checkout.resolve(name).getParent());
            Files.createFile(checkout.resolve(name));
        }
        for (String script : List.of("bin/tidemark", "cli/build.sh")) {
            Files.copy(
                    Run.ROOT.resolve(script),
                    checkout.resolve(script),
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.createSymbolicLink(directory.resolve("link"), Path.of("a checkout/bin/tidemark"));
        tool("java", "printf '[%s]' \"$@\"; cat");
        tool(
                "mvn",
                """
                cat >/dev/null; echo noise from maven; echo built >>builds.log
                [ ! -f broken ] || exit 1
                touch cli/target/tidemark-cli.jar cli/target/classpath.txt cli/target/supplied.txt
                """);
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.createDirectories(directory.resolve("jdk/bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(directory + "/link", "two words", "*");
        builder.environment().remove("TIDEMARK_CLASSPATH");
        builder.environment().put("JAVA_HOME", directory + "/jdk");
        builder.environment().put("JAVA_OPTS", "-Xmx1g -XX:+UseG1GC");
        builder.environment().merge("PATH", directory + "/jdk/bin", (old, own) -> own + ":" + old);
        Path input = Files.writeString(Files.createTempFile(directory, "in", ""), "input");
        return builder.directory(directory.toFile()).redirectInput(input.toFile()).start();
    }

    private static Run finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds.log")).size();
    }

    @Test
    void theBuildTouchesNeitherArgumentsNorStandardInputAndOutput() throws Exception {
        Run run = finish(start());

        assertThat(run.out())
                .endsWith("[dev.tidemark.cli.Tidemark][two words][*]input")
                .contains("[-Xmx1g][-XX:+UseG1GC]")
                .doesNotContain("noise", "UseSerialGC");
        assertThat(run.err()).contains("noise from maven");
    }

    @Test
    void itBuildsAgainOnlyAfterASourceChanges() throws Exception {
        finish(start());
        assertThat(finish(start()).err()).isEmpty();
        assertThat(builds()).isEqualTo(1);

        FileTime built = Files.getLastModifiedTime(checkout.resolve("cli/target/launcher/current"));
        Files.setLastModifiedTime(
                checkout.resolve("cli/src/main/A.java"),
                FileTime.fromMillis(built.toMillis() + 2000));
        finish(start());
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void firstRunsAtOnceShareOneBuild() throws Exception {
        for (Process process : List.of(start(), start(), start())) {
            assertThat(finish(process).out()).endsWith("input");
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
        Files.createFile(checkout.resolve("broken"));
        Run failed = finish(start());
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("the build failed");

        Files.delete(checkout.resolve("broken"));
        assertThat(finish(start()).out()).endsWith("input");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392-b08, 8", "11.0.21+9, 11", "16-ea, 16"})
    void anOldJavaIsRefusedBeforeAnythingIsBuilt(String version, int number) throws Exception {
        String refusal = "jdk/bin/java is Java " + number + ", which is too old. Install a JDK 17";
        tool("java", "echo 'openjdk full version \"" + version + "\"' >&2");
        assertThat(finish(start()).err()).contains(refusal);

        tool("java", "exit 3");
        Files.writeString(directory.resolve("jdk/release"), "JAVA_VERSION=\"" + version + "\"\n");
        Run run = finish(start());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(refusal);
        assertThat(checkout.resolve("builds.log")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"17.0.15, false", "21, false", "25.0.1, true"})
    void onlyAJavaThatWarnsOfUnsafeIsToldNotTo(String version, boolean told) throws Exception {
        Files.writeString(directory.resolve("jdk/release"), "JAVA_VERSION=\"" + version + "\"\n");

        assertThat(finish(start()).out().contains("[--sun-misc-unsafe-memory-access=allow]"))
                .isEqualTo(told);
    }

    @Test
    void aCopyOfTheScriptAloneSaysToLinkInstead() throws Exception {
        Files.delete(checkout.resolve("cli/build.sh"));

        assertThat(finish(start()).err()).contains("cannot find its jars", "Link to bin/tidemark");
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Path builds = Files.createDirectories(checkout.resolve("cli/target/launcher"));
        Files.createSymbolicLink(builds.resolve("lock"), Path.of(Long.toString(gone.pid())));

        assertThat(finish(start()).out()).endsWith("input");
    }
}
