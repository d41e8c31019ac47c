package dev.tidemark.flink.cluster;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.kafka.broker.Broker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command's {@code --runner flink} and {@code --cluster}, where no real cluster is needed. */
class CommandOnFlinkTest {
    @TempDir Path directory;

    @Test
    void windowGivesTheSameRowsLateRecordsRejectsAndSummary() throws Exception {
        Random random = new Random(3);
        StringBuilder csv = new StringBuilder("Fares\ntime,shop,fare\n");
        for (int i = 0; i < 3_000; i++) {
            csv.append(1_700_000_000_000L + i * 100L - random.nextInt(8_000))
                    .append(",shop-")
                    .append(random.nextInt(9));
            csv.append(i == 1_234 ? ",much" : "," + random.nextInt(900) + ".25").append('\n');
        }
        Path input = Files.writeString(directory.resolve("fares.csv"), csv + "Total,,1\n", UTF_16);
        Path late = directory.resolve("late.csv");
        Path rejects = directory.resolve("rejects.csv");
        String options =
                "--time time --key shop --tumble 10s --out-of-order 1s --parallelism 2 --agg count,sum:fare,first:fare,distinct:fare";

        Command embedded =
                Command.run(
                        0,
                        directory,
                        "window",
                        input,
                        options,
                        "--late",
                        late,
                        "--rejects",
                        rejects);
        String[] lateLines = Files.readString(late).split("\n");
        String rejected = Files.readString(rejects);
        Files.delete(late);
        Files.delete(rejects);
        Command flink =
                Command.run(
                        0,
                        directory,
                        "window",
                        input,
                        options,
                        "--late",
                        late,
                        "--rejects",
                        rejects,
                        "--runner flink");

        assertThat(flink.out()).hasSizeGreaterThan(10_000).isEqualTo(embedded.out());
        assertThat(flink.err()).isEqualTo(embedded.err()).contains("UTF-16BE", "Rows of totals");
        assertThat(Files.readAllLines(late))
                .hasSizeGreaterThan(100)
                .containsExactlyInAnyOrder(lateLines);
        assertThat(rejects).hasContent(rejected).content().contains("much");
    }

    @Test
    void stoppedWindowCommandGoesOnFromTheSavepointThatItNames() throws Exception {
        Path input = Files.writeString(directory.resolve("in.csv"), "time\n1000\n12000\n");
        Path output = directory.resolve("out.csv");
        Object[] words = {
            "window",
            input,
            "--follow --time time --tumble 10s --out-of-order 0 --runner flink --output",
            output,
            "--checkpoint",
            directory.resolve("state"),
            "--checkpoint-every 1h"
        };

        String told = stopAfter(2, output, words);
        Files.writeString(input, "13000\n25000\n", StandardOpenOption.APPEND);
        words[words.length - 1] = told.substring(told.indexOf("--from ")).strip();
        String toldAgain = stopAfter(3, output, words);

        assertThat(Files.readAllLines(output))
                .map(row -> row.substring(row.lastIndexOf(',') + 1))
                .containsExactly("count", "1", "2");
        assertThat(toldAgain).contains("4 records read, 2 results");
    }

    private String stopAfter(int lines, Path output, Object[] words) throws Exception {
        try (Command command = new Command(directory, words)) {
            while (!Files.exists(output) || Files.readAllLines(output).size() < lines) {
                command.assertRuns();
                Thread.sleep(50);
            }
            command.terminate();
            return command.awaitExit(0).err();
        }
    }

    @Test
    void runGivesAJobFlinkAndKafka() throws Exception {
        Rides rides = new Rides().sendUpTo(10);
        Broker broker = Broker.shared();
        String totals = broker.newTopic(1);

        Command command =
                Command.run(
                        0,
                        directory,
                        "run",
                        RealClusterTest.JOB_SOURCE,
                        "--runner flink --",
                        broker.bootstrapServers(),
                        rides.topic,
                        totals,
                        10,
                        directory.resolve("state"),
                        0);

        // Each ride is in two windows, and only Flink names a directory after the job.
        assertThat(
                        Committed.values(totals).stream()
                                .mapToLong(row -> Long.parseLong(row.split(",")[2]))
                                .sum())
                .isEqualTo(60);
        assertThat(directory.resolve("state")).isDirectoryContaining("regex:.*/[0-9a-f]{32}");
        assertThat(command.err()).isEmpty();
    }

    @Test
    void unreachableClusterIsNamed() throws Exception {
        String nobody = Broker.unusedAddress();
        Path job = Path.of(System.getProperty("tidemark.root"), "samples/FaresPerHour.java");

        Command command =
                Command.run(
                        1,
                        directory,
                        "run",
                        job,
                        "--cluster",
                        nobody,
                        "-- --input",
                        job.resolveSibling("rides.csv"));

        assertThat(command.err())
                .contains("No Flink cluster answers at " + nobody)
                .doesNotContain("org.apache.flink");
    }

    @Test
    void whatAClusterCannotReachIsRefusedByName() throws Exception {
        String nobody = Broker.unusedAddress();
        String window = "window --tumble 1m --time t --cluster " + nobody;
        String topic = "kafka://" + nobody + "/";

        assertThat(Command.run(2, directory, window, "rides.csv").err())
                .contains("sources must be topics", "rides.csv");
        assertThat(Command.run(2, directory, window, topic + "a").err())
                .contains("--output kafka://");
        assertThat(
                        Command.run(
                                        2,
                                        directory,
                                        window,
                                        topic + "a --late x --output " + topic + "b")
                                .err())
                .contains("--late writes a file");
        assertThat(Command.run(2, directory, window, topic + "a --output " + topic + "b").err())
                .contains("only with a savepoint");
        assertThat(Command.run(2, directory, window, topic + "a --repeatable").err())
                .contains("--repeatable");
    }
}
