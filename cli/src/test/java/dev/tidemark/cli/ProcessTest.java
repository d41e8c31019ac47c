package dev.tidemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code bin/tidemark} on the classes under test, with real pipes. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    @TempDir Path directory;
    private Process process;

    private void start(String javaOptions, String commandLine) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Run.ROOT.resolve("bin/tidemark").toString()));
        command.addAll(List.of(Run.words(directory, commandLine)));
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().put("TIDEMARK_CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", javaOptions);
        process = builder.redirectError(directory.resolve("err").toFile()).start();
    }

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    private String errors() throws IOException {
        return Files.readString(directory.resolve("err")).replaceAll("(NOTE: )?Picked up .*\n", "");
    }

    private void writeDistinctKeys(int records) throws IOException {
        try (Writer out = Files.newBufferedWriter(directory.resolve("in.csv"))) {
            out.write("t,k\n");
            for (int i = 1; i <= records; i++) {
                out.write(i + ",key" + i + "\n");
            }
        }
    }

    @Test
    void aRowComesOutWhileThePipeIsStillOpenAndSilent() throws Exception {
        start("", "window - --time t --key k --tumble 10s --out-of-order 0");
        Writer in = process.outputWriter(UTF_8);
        BufferedReader out = process.inputReader(UTF_8);

        in.write("t,k\n1000,ä\n10000,b\n");
        in.flush();
        assertThat(out.readLine()).isEqualTo("window_start,window_end,k,count");
        assertThat(out.readLine()).isEqualTo("1970-01-01T00:00:00Z,1970-01-01T00:00:10Z,ä,1");

        in.close();
        assertThat(out.readLine()).isEqualTo("1970-01-01T00:00:10Z,1970-01-01T00:00:20Z,b,1");
        assertThat(process.waitFor()).isZero();
        assertThat(errors()).endsWith("2 records read, 2 results, 0 late, 0 rejected\n");
    }

    @Test
    void aClosedPipeEndsTheRunQuietlyEvenIfInputIsStillOpen() throws Exception {
        start("", "window - --time t --tumble 1s --out-of-order 0");
        process.getInputStream().close();

        process.getOutputStream().write("t\n1\n5000\n".getBytes(UTF_8));
        process.getOutputStream().flush();

        assertThat(process.waitFor()).isZero();
        assertThat(errors()).isEmpty();
    }

    @Test
    void withABoundMemoryFollowsTheOpenWindows() throws Exception {
        writeDistinctKeys(1_000_000);
        start(
                "-Xmx48m",
                "window in.csv --time t --key k --tumble 1s --out-of-order 0 --output /dev/null");

        assertThat(process.waitFor()).as(errors()).isZero();
        assertThat(errors()).contains("1,000,000 records read, 1,000,000 results");
    }

    @Test
    void withoutOneRunningOutOfMemorySaysWhatToChange() throws Exception {
        writeDistinctKeys(1_000_000);
        start("-Xmx32m", "window in.csv --time t --key k --tumble 1s --output /dev/null");

        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(errors())
                .startsWith("tidemark: out of memory")
                .containsPattern("held about [0-9,]{6,} open windows")
                .contains("Without --out-of-order", "JAVA_OPTS")
                .doesNotContain("Exception", "distinct");
    }

    @Test
    void distinctValuesThatFillTheHeapAreNamed() throws Exception {
        writeDistinctKeys(400_000);
        start(
                "-Xmx16m -XX:TieredStopAtLevel=1",
                "window in.csv --time t --tumble 1d --out-of-order 0 --agg distinct:k");

        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(errors())
                .containsPattern("up to [0-9,]{6,} distinct values")
                .doesNotContain("Exception", "--key", "Without --out-of-order");
    }

    @Test
    void theMachinesZoneLocaleAndCollectorChangeNothing() throws Exception {
        Files.writeString(directory.resolve("in.csv"), "t,v\n3 May 2024,1234.5\n");
        start(
                "-Duser.timezone=Asia/Tokyo -Duser.language=tr -XX:+UseG1GC",
                "window in.csv --time t --time-format d~MMM~yyyy --tumble 1d --agg min:v");

        assertThat(process.inputReader(UTF_8).lines())
                .containsExactly(
                        "window_start,window_end,min_v",
                        "2024-05-03T00:00:00Z,2024-05-04T00:00:00Z,1234.5");
    }
}
