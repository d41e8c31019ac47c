package dev.tidemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tidemark.cli.console.StandardStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where {@code tidemark window} writes, and in what form. */
class WindowOutputsTest {
    private static final String COMMAND = "window @in --time t --key k --tumble 10s ";

    @TempDir Path directory;

    private void input(String content) throws IOException {
        Files.writeString(directory.resolve("in"), content);
    }

    private Run run(String options) {
        return Run.of(directory, COMMAND + options);
    }

    private Run onTerminal(String options) {
        return Run.of(
                directory, COMMAND + options, StandardStream.UNKNOWN, StandardStream.TERMINAL);
    }

    @Test
    void aTerminalGetsATableWithNumbersAlignedAtThePoint() throws IOException {
        input("t,k,v\n1,東京,1200.5\n1,harbour,0.25\n1,x,7\n");

        assertThat(onTerminal("--agg sum:v,count").out())
                .isEqualTo(run("--agg sum:v,count --output-format table").out())
                .isEqualTo(
                        """
                        window_start          window_end            k          sum_v  count
                        --------------------  --------------------  -------  -------  -----
                        1970-01-01T00:00:00Z  1970-01-01T00:00:10Z  harbour     0.25      1
                        1970-01-01T00:00:00Z  1970-01-01T00:00:10Z  x           7         1
                        1970-01-01T00:00:00Z  1970-01-01T00:00:10Z  東京     1200.5       1
                        """);
    }

    @Test
    void jsonLinesHaveNumbersAsNumbersAndKeysAsText() throws IOException {
        input("t,k,v\n1,024,1.50\n1,\"\"\"\\\n\",\n");

        assertThat(run("--agg sum:v,first:v --output-format jsonl").lines())
                .containsExactly(
                        """
                        {"window_start":"0","window_end":"10","k":"\\"\\\\\\n","sum_v":null,"first_v":null}""",
                        """
                        {"window_start":"0","window_end":"10","k":"024","sum_v":1.5,"first_v":"1.50"}""");
    }

    @Test
    void aFileGetsCsvEvenFromATerminalUnlessItIsNamedAsJsonLines() throws IOException {
        input("t,k\n1,a\n");

        assertThat(onTerminal("--output @out").lines()).isEmpty();
        assertThat(directory.resolve("out")).content(UTF_8).isEqualTo(run("").out());
        for (String name : new String[] {"out.jsonl", "out.ndjson", "out.json"}) {
            assertThat(run("--output @" + name).lines()).isEmpty();
            assertThat(directory.resolve(name)).content(UTF_8).startsWith("{\"window_start\"");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--output-format csv",
                "--output-format jsonl",
                "--agg sum:k",
                "--out-of-order 0 --output @out --late -"
            })
    void controlCharactersDoNotReachATerminal(String options) throws IOException {
        input("t,k\n20000,a\033[2J\u009B\u202E\n1,a\033[2J\u009B\u202E\n");

        Run run = onTerminal(options);

        assertThat(run.out() + run.err())
                .contains("a\\u001b[2J\\u009b\\u202e")
                .doesNotContain("\033", "\u009B", "\u202E");
    }

    @Test
    void elsewhereTextIsWrittenAsItWas() throws IOException {
        input("t,k\n1,a\033b\n1,\" c\"\n1,\"d\"\"\ne\"\n");

        assertThat(run("").rows())
                .containsExactly("0,10,\" c\",1", "0,10,a\033b,1", "0,10,\"d\"\"", "e\",1");
    }

    @Test
    void lateRecordsAreWrittenAsTheyWereReadUnderTheirHeader() throws IOException {
        input("\"t\";k;x\n20000;a;\n 1000;\"a\";1,50\n2000;b;\n");
        Files.writeString(directory.resolve("other"), "k,t\nc,30000\nc,3000\n");

        Run run = run("@other --out-of-order 0 --late @late");

        assertThat(directory.resolve("late"))
                .content(UTF_8)
                .isEqualTo("\"t\";k;x\n 1000;\"a\";1,50\n2000;b;\nk,t\nc,3000\n");
        assertThat(run.err()).contains("3 late", "they are in late");
    }

    @Test
    void rejectsAreWrittenWithPlaceAndCauseAndMoveNoWatermark() throws IOException {
        input("t,k,v\n1000,a,1\n99000,a,\"1,x\"\n,a,1\n3000\n2000,a,2\n");

        Run run = run("--agg sum:v --out-of-order 0 --rejects @rejects");

        assertThat(run.rows()).containsExactly("0,10,a,3");
        assertThat(run.err()).contains("5 records read, 1 result, 0 late, 3 rejected");
        assertThat(Files.readString(directory.resolve("rejects")).replace(directory + "/", ""))
                .isEqualTo(
                        "file,line,column,value,cause,record\n"
                                + "in,3,v,\"1,x\",not a number,\"99000,a,\"\"1,x\"\"\"\n"
                                + "in,4,t,,the time is missing,\",a,1\"\n"
                                + "in,5,,,\"the record has 1 field, but the header has 3\",3000\n");
    }

    @Test
    void withNothingToWriteEachOutputStillReplacesTheOldOne() throws IOException {
        input("t,k\n");
        for (String name : new String[] {"out.jsonl", "late", "rejects"}) {
            Files.writeString(directory.resolve(name), "old");
        }

        assertThat(run("--output @out.jsonl --late @late --rejects @rejects").lines()).isEmpty();

        assertThat(directory.resolve("out.jsonl")).isEmptyFile();
        assertThat(directory.resolve("late")).hasContent("t,k");
        assertThat(directory.resolve("rejects")).hasContent("file,line,column,value,cause,record");
        assertThat(run("").lines()).containsExactly("window_start,window_end,k,count");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--output @in", "--late @./in", "--rejects @link", "--output @hard"})
    void anOutputThatIsAlsoAnInputIsRefused(String options) throws IOException {
        input("t,k\n1,a\n");
        Files.createSymbolicLink(directory.resolve("link"), directory.resolve("in"));
        Files.createLink(directory.resolve("hard"), directory.resolve("in"));

        Run run = run(options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is also an input");
        assertThat(directory.resolve("in")).hasContent("t,k\n1,a\n");
    }

    @Test
    void soIsOneThatTheShellRedirected() throws IOException {
        input("t,k\n1,a\n");
        StandardStream file = new StandardStream(false, false, directory.resolve("in"));
        String fromStandardInput = "window - --time t --tumble 1s --output @in";

        assertThat(Run.of(directory, COMMAND, StandardStream.UNKNOWN, file).err())
                .contains("standard output is also an input");
        assertThat(Run.of(directory, fromStandardInput, file, StandardStream.UNKNOWN).err())
                .contains("is also an input (standard input)");
    }

    @Test
    void aFullDiskIsAnError() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")), "This system has no /dev/full");
        input("t,k\n1,a\n");

        Run run = run("--output /dev/full");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .startsWith("tidemark: cannot write /dev/full")
                .doesNotContain("records read");
    }
}
