package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command says when it cannot do what it was asked. */
class ErrorsTest {
    @TempDir Path directory;

    @BeforeEach
    void writeInput() throws IOException {
        Files.writeString(directory.resolve("in"), "t,k,v\n20000,a,1\n1000,b,oops\n");
    }

    private void assertFails(String commandLine, int status, String message) {
        Run run = Run.of(directory, commandLine);

        assertThat(run.err()).contains(message).doesNotContain("Exception", "    at ");
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    ''                                        | Usage: tidemark
                    windwo                                    | Did you mean: tidemark window?
                    window --time t --tumble 1s               | name a file
                    window @in --tumble 1s                    | --time COL
                    window @in --time t                       | choose the windows
                    window @in --time t --tumbel 1s           | --tumble
                    window @in --time t --tumble 10           | it lacks a unit
                    window @in --time t --tumble 0            | longer than 0
                    window @in --time t --session 0           | longer than 0
                    window @in --time t --slide 1s --every 0  | longer than 0
                    window @in --time t --slide 1s            | go together
                    window @in --time t --tumble 1s --every 1s     | go together
                    window @in --time t --tumble 1s --session 1s   | only one of
                    window @in --time t --slide 1s --every 2s      | leaves gaps
                    window @in --time t --slide 365d --every 1ms   | more than a million windows
                    window ftp://example.invalid --time t --tumble 1s | a source is a file
                    """)
    void badUsageExitsWith2(String commandLine, String message) {
        assertFails(commandLine, 2, message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    --agg median:v              | count, sum, min, max, avg, first, last or distinct
                    --agg sum                   | sum:COL
                    --agg count:v               | takes no column
                    --out-of-order=-1s          | negative
                    --zone Berlin               | Europe/Berlin
                    --time-format seconds       | s, ms, us, ns, iso, excel or a pattern
                    --separator ab              | one character
                    --separator é               | ASCII
                    --input-format xml          | csv, jsonl or json
                    --output-format xml         | csv, jsonl or table
                    --no-header                 | a position from 1, not 't'
                    --parallelism 0             | from 1 to
                    --output @                  | is a directory
                    --output @out.csv.gz        | not compressed
                    --output @none/out          | there is no directory
                    --output ftp://example.invalid | the name of a file
                    --output @x --late @./x     | the same file
                    --late -                    | both write to standard output
                    --agg count,count --output-format jsonl | two fields named 'count'
                    """)
    void aBadOptionExitsWith2(String options, String message) {
        assertFails("window @in --time t --tumble 1s " + options, 2, message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    @none --time t                        | none: there is no such file
                    @in --time when                       | The columns are: t, k, v.
                    @in --time t --key shop --rejects @r  | there is no column 'shop'
                    @in --time 1                          | add --no-header
                    @in --time k                          | line 2, column 'k'
                    """)
    void badInputExitsWith1(String arguments, String message) {
        assertFails("window --tumble 1s " + arguments, 1, message);
    }

    @Test
    void anUnreadableRecordGivesFileLineColumnValueAndRemedy() {
        assertFails(
                "window @in --time t --tumble 1s --agg sum:v --parallelism 4",
                1,
                """
                tidemark: in, line 3, column 'v': not a number.
                  The value is 'oops'.
                  Write a number like -1234.5, or leave the cell empty.
                  To set unreadable records aside and go on, add --rejects FILE.
                """);
    }

    @Test
    void verboseAddsTheStackTraceAndTheEnginesWarnings() {
        String command = "window @in --time t --tumble 1s --out-of-order 0";

        assertThat(Run.of(directory, command + " --agg sum:v --verbose").err())
                .contains("not a number", "    at dev.tidemark.");
        assertThat(Run.of(directory, "--verbose " + command).err()).contains("tidemark: warning:");
        assertThat(Run.of(directory, command).err()).doesNotContain("warning");
    }

    @Test
    void anOptionWithoutEffectSaysSo() {
        assertThat(Run.of(directory, "window @in --time t --tumble 1s --allowed-lateness 1s").err())
                .contains("--allowed-lateness has no effect");
    }

    @Test
    void helpGoesToStandardOutput() {
        assertThat(Run.of(directory, "--help").lines()).anyMatch(line -> line.contains("window"));
        assertThat(Run.of(directory, "window -h").lines()).contains("Examples:");
    }

    @Test
    void theVersionIsThatOfTheBuild() {
        assertThat(Run.of(directory, "--version").lines())
                .singleElement()
                .asString()
                .matches("tidemark \\d+\\.\\d+\\.\\d+\\S*");
    }
}
