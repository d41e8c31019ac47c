package dev.tidemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No CSV that the command makes has a cell that a spreadsheet would run. */
class SpreadsheetTextTest {
    @TempDir Path directory;

    private Run run(String content, String options) throws IOException {
        Files.writeString(directory.resolve("in"), content);
        return Run.of(directory, "window @in --time t --tumble 10s " + options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    =1+1      | '=1+1
                    +cmd      | '+cmd
                    -2+3      | '-2+3
                    @SUM(A1)  | '@SUM(A1)
                    ＝1       | '＝1
                    -e5       | '-e5
                    ` =A1`    | ' =A1
                    \\tx      | `'\tx`
                    =f(1,2)   | "'=f(1,2)"
                    '=1       | ''=1
                    -5        | -5
                    -1.5e-3   | -1.5e-3
                    -1,5      | "-1,5"
                    +49       | +49
                    -         | -
                    a=b       | a=b
                    'tis      | 'tis
                    """)
    void keysAndTextsStayText(String text, String cell) throws IOException {
        Run run = run("{\"t\":1,\"k\":\"" + text + "\",\"v\":-7}\n", "--key k --agg first:k,sum:v");

        assertThat(run.rows()).containsExactly("0,10," + cell + "," + cell + ",-7");
    }

    @Test
    void soDoesAColumnsNameUnlessRawTextIsAskedFor() throws IOException {
        String input = "t,=k\n1,=a\n";

        assertThat(run(input, "--key =k").lines())
                .containsExactly("window_start,window_end,'=k,count", "0,10,'=a,1");
        assertThat(run(input, "--key =k --raw-text").lines())
                .containsExactly("window_start,window_end,=k,count", "0,10,=a,1");
        assertThat(run(input, "--key =k --output-format jsonl").out()).contains("\"=k\":\"=a\"");
    }

    @Test
    void recordsWithTheirPlaceAreGuardedAndLateOnesAloneAreAsTheyWereRead() throws IOException {
        String input = "k,t\na,20000\n=late,1\n=bad,=now\n";
        String options = "--out-of-order 0 --rejects @rejects --late @late";

        run(input, options).lines();
        assertThat(directory.resolve("late")).hasContent("k,t\n=late,1");
        assertThat(directory.resolve("rejects"))
                .content(UTF_8)
                .contains(",'=now,", "\"'=bad,=now\"");

        run(input, options + " --late-places").lines();
        assertThat(directory.resolve("late")).content(UTF_8).endsWith(",3,\"'=late,1\"\n");

        run(input, options + " --late-places --raw-text").lines();
        assertThat(directory.resolve("late")).content(UTF_8).endsWith(",3,\"=late,1\"\n");
        assertThat(directory.resolve("rejects")).content(UTF_8).contains(",=now,", "\"=bad,=now\"");

        Run.of(directory, "profile @in --time t --rejects @rejects").lines();
        assertThat(directory.resolve("rejects")).content(UTF_8).contains(",'=now,");
    }
}
