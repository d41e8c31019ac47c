package dev.tidemark.cli;

import static dev.tidemark.cli.Background.append;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sends real signals to {@code bin/tidemark}. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SignalTest {
    @TempDir Path directory;
    private Process process;

    private BufferedReader start(String javaOptions, String commandLine) throws Exception {
        ProcessBuilder command = new Launcher(directory, javaOptions).command(commandLine);
        // A build in the background ignores SIGINT, and its children would inherit that.
        command.command().addAll(0, List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"));
        process = command.redirectError(directory.resolve("err").toFile()).start();
        return process.inputReader();
    }

    private int signal(String name) throws Exception {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
        return process.waitFor();
    }

    private String errors() throws Exception {
        return Files.readString(directory.resolve("err"));
    }

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    @Test
    void eitherSignalTakesALastCheckpointAndFiresNothing() throws Exception {
        String job =
                "window in.csv --follow --time t --tumble 10s --out-of-order 0 --checkpoint state"
                        + " --checkpoint-every 1h";
        append(directory.resolve("in.csv"), "t\n1000\n12000\n");
        BufferedReader out = start("-Xlog:class+load:file=classes", job);
        out.readLine();
        assertThat(Background.brief(out.readLine())).isEqualTo("0,10,1");
        assertThat(signal("TERM")).isZero();
        assertThat(out.readLine()).isNull();
        assertThat(Files.readString(directory.resolve("classes")))
                .contains("dev.tidemark.cli.window.WindowJob")
                .doesNotContain("org.apache.kafka", "dev.tidemark.kafka");

        append(directory.resolve("in.csv"), "13000\n20000\n");
        out = start("", job);
        out.readLine();
        assertThat(Background.brief(out.readLine())).isEqualTo("10,20,2");
        assertThat(signal("INT")).isZero();
        assertThat(out.readLine()).isNull();
        assertThat(errors()).contains("4 records read, 2 results", "Stopped with a checkpoint");
    }

    @Test
    void inputThatWouldHaveEndedGivesTheSummaryAndTheStatusOfTheSignal() throws Exception {
        BufferedReader out = start("", "window - --time t --tumble 10s --out-of-order 0");
        process.outputWriter().append("t\n1000\n12000\n").flush();
        out.readLine();

        assertThat(signal("INT")).isEqualTo(130);
        assertThat(errors()).contains("2 records read, 1 result");
    }

    @Test
    void aJavaJobGoesOnWhereSigtermStoppedIt() throws Exception {
        new Launcher(directory)
                .write(
                        "Job.java",
                        """
                        import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

                        public class Job {
                            public static void main(String[] args) throws Exception {
                                var env = StreamExecutionEnvironment.getExecutionEnvironment();
                                env.fromSequence(1, Long.MAX_VALUE / 2)
                                        .map(number -> {
                                            Thread.sleep(1);
                                            return 1L;
                                        })
                                        .keyBy(one -> one)
                                        .reduce(Long::sum)
                                        .print();
                                env.execute();
                            }
                        }
                        """);
        String job = "run Job.java --parallelism 1 --checkpoint state --checkpoint-every 1h";
        BufferedReader out = start("", job + " --savepoint saved");
        assertThat(out.readLine()).as(errors()).isEqualTo("1");
        assertThat(signal("TERM")).isEqualTo(143);
        long printed = 1 + out.lines().count();
        assertThat(errors()).contains("Took a savepoint");

        assertThat(start("", job).readLine()).isEqualTo(Long.toString(printed + 1));
    }
}
