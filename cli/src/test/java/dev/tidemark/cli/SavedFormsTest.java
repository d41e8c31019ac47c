package dev.tidemark.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.cli.SavedForms.Form;
import dev.tidemark.format.RowSource;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a table was saved, it gives the clean file's result. */
class SavedFormsTest {
    private static final String QUERY = " --time time --key shop --tumble 1h --agg count,sum:fare";
    private static final String RESULT =
            """
            window_start,window_end,shop,count,sum_fare
            2024-01-31T12:00:00Z,2024-01-31T13:00:00Z,Bern,1,1.5
            2024-01-31T12:00:00Z,2024-01-31T13:00:00Z,Zürich,1,4
            2024-01-31T13:00:00Z,2024-01-31T14:00:00Z,Bern,1,2
            2024-01-31T13:00:00Z,2024-01-31T14:00:00Z,Zürich,1,
            """;

    @TempDir Path directory;

    @ParameterizedTest
    @MethodSource("dev.tidemark.cli.SavedForms#all")
    void inWindowInProfileAndInTheLibrary(Form form) throws Exception {
        Path file = Files.write(directory.resolve(form.name()), form.bytes());
        String source = "@" + form.name() + (form.headless() ? " --columns time,shop,fare" : "");

        Run window = Run.of(directory, "window " + source + QUERY);
        assertThat(window.out()).as(window.err()).isEqualTo(RESULT);
        assertThat(window.err()).contains(form.summary(), "4 records read");

        Run profile =
                Run.of(
                        directory,
                        "profile " + source + " --time time --key shop --tumble 1h --json");
        assertThat(profile.out().replaceAll("\\s", ""))
                .as(profile.err())
                .contains("\"records\":4,", "\"out_of_order\":1,", "\"max_lag_ms\":3000000,");
        assertThat(profile.err()).contains(form.summary());

        RowSource.Builder rows =
                RowSource.from(file.toString()).time("time").texts("shop").numbers("fare");
        if (form.headless()) {
            rows.columnNames("time", "shop", "fare");
        }
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(1);
        assertThat(
                        env.fromSource(rows.build(), WatermarkStrategy.noWatermarks(), "rows")
                                .map(row -> row.timestamp() + row.text(0) + row.number(0))
                                .executeAndCollect(10))
                .containsExactly(
                        "1706702400000Bern1.5",
                        "1706706600000Bern2",
                        "1706703600000Zürich4",
                        "1706707800000Zürichnull");
    }

    @Test
    void overAConnection() throws Exception {
        byte[] content = ("Fares\n" + SavedForms.CSV + "Total,,7.5\n").getBytes(UTF_16);
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            FutureTask<Void> serving =
                    new FutureTask<>(
                            () -> {
                                try (Socket client = server.accept()) {
                                    client.getOutputStream().write(content);
                                }
                                return null;
                            });
            new Thread(serving).start();
            String source = "tcp://127.0.0.1:" + server.getLocalPort();

            Run run = Run.of(directory, "window " + source + " --until-end" + QUERY);

            assertThat(run.out()).as(run.err()).isEqualTo(RESULT);
            serving.get();
        }
    }

    @Test
    void recordsAreSetAsideAsUtf8UnderTheirHeaderWithTheirLine() throws Exception {
        String content = "Fares\n" + SavedForms.CSV + "soon,Genève,1\n";
        Files.writeString(directory.resolve("in"), content, Charset.forName("windows-1252"));

        Run.of(directory, "window @in --out-of-order 0 --late @late --rejects @bad" + QUERY)
                .lines();

        assertThat(Files.readAllLines(directory.resolve("late")))
                .containsExactly("time,shop,fare", "2024-01-31T12:20:00Z,Zürich,4");
        assertThat(Files.readString(directory.resolve("bad")))
                .contains("in,7,time,soon,", "\"soon,Genève,1\"");
    }

    @Test
    void lateRecordsOfPrettyJsonAreSetAsideAsJsonLines() throws Exception {
        Files.writeString(directory.resolve("in"), SavedForms.PRETTY);

        Run.of(directory, "window @in --out-of-order 0 --late @late" + QUERY).lines();

        assertThat(Files.readAllLines(directory.resolve("late")))
                .containsExactly(SavedForms.JSON_LINES.lines().toList().get(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--encoding utf-8     | 1 | the text is not UTF-8",
                "--encoding latin1    | 0 | ISO-8859-1,",
                "--encoding klingon   | 2 | --encoding takes a name",
                "--skip-lines 0       | 1 | no column 'time'",
                "--skip-lines 1       | 0 | 1 line skipped",
                "--skip-lines -1      | 2 | negative",
                "--totals-row no      | 1 | line 7",
                "--totals-row perhaps | 2 | yes or no",
                "--exact-names        | 1 | no column 'shop'",
                "--separator ;        | 1 | no column 'time'",
                "--input-format json  | 1 | JSON"
            })
    void eachGuessHasAFlag(String flag, int status, String message) throws Exception {
        String content = "Fares\n" + SavedForms.CSV.replace("shop", "Shop") + "Total,,7.5\n";
        Files.writeString(directory.resolve("in"), content, Charset.forName("windows-1252"));

        Run run = Run.of(directory, "window @in " + flag + QUERY);

        assertThat(run.status()).as(run.err()).isEqualTo(status);
        assertThat(run.err()).contains(message);
    }
}
