package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@code run} says when it cannot start a job. */
@DisabledOnOs(OS.WINDOWS)
class RunRefusalsTest {
    @TempDir Path directory;

    private Run run(String source, String options) throws Exception {
        Launcher launcher = new Launcher(directory);
        launcher.write("Job.java", source);
        return launcher.run("run Job.java " + options);
    }

    @Test
    void aCompilerErrorShowsTheLineAndColumnAsTheUserWroteThem() throws Exception {
        Run run =
                run(
                        Jobs.withMain(
                                        "\tint a = org.apache.flink.api.common.time.Time.seconds(size).hashCode();")
                                .replace("\n", "\r\n"),
                        "");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .isEqualTo(
                        """
                        Job.java:8:56: error: cannot find symbol
                            int a = org.apache.flink.api.common.time.Time.seconds(size).hashCode();
                                                                                  ^
                          symbol:   variable size
                          location: class Job
                        tidemark: the job does not compile: 1 error.
                        """);
    }

    @Test
    void lackingClassesAndMethodsComeWithTheirReason() throws Exception {
        assertThat(run(Jobs.withMain("org.apache.flink.table.api.Table table;"), "").err())
                .startsWith("Job.java:8:1: needs org.apache.flink.table.api.Table")
                .contains("SQL are not offered");
        assertThat(run(Jobs.withMain("env.fromData(1).transform(null, null, null);"), "").err())
                .startsWith("Job.java:8:16: error: cannot find symbol")
                .contains("#transform: Flink's operators");
    }

    @Test
    void theMainClassMustBeThereAndBeOnlyOne() throws Exception {
        String two =
                "package a; class Job { public static void main(String... a) {} static class Other { public static void main(String a[]) { System.out.print(2); } } }";

        assertThat(run("class Job {}", ""))
                .extracting(Run::status, Run::out)
                .containsExactly(1, "");
        Run several = run(two, "");
        assertThat(several.status()).isEqualTo(2);
        assertThat(several.err()).contains("--main:\n    a.Job\n    a.Job.Other\n");
        assertThat(run(two, "--main Other")).isEqualTo(new Run(0, "2", ""));
    }

    @Test
    void aJavaWithoutCompilerIsNamed() throws Exception {
        Launcher runtimeOnly = new Launcher(directory, "--limit-modules java.sql,jdk.unsupported");
        runtimeOnly.write("Job.java", Jobs.withMain(""));

        for (String command : new String[] {"run", "migrate"}) {
            Run run = runtimeOnly.run(command + " Job.java");
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err())
                    .startsWith("tidemark: reading Java sources needs a JDK")
                    .hasLineCount(2);
        }
    }

    @Test
    void badUsageIsRefusedBeforeAnythingIsRead() throws IOException {
        assertRefused("run", "name the job");
        assertRefused("run -- a", "name the job");
        assertRefused(
                "run Job.java --runner embedded --cluster 127.0.0.1:1",
                "--cluster needs --runner flink");
        assertRefused("run Job.java --runner spark", "embedded or flink");
        assertRefused("run Job.java --parallelism 0", "from 1 to");
        assertRefused("run Job.java input.csv", "go after '--'");
        assertRefused("run Job.java --input a.csv", "no option --input");
        assertRefused("run Job.java library.jar", "--classpath");
    }

    private void assertRefused(String commandLine, String message) {
        Run run = Run.of(directory, commandLine);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
