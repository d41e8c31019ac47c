package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReadingTest {
    @TempDir Path directory;

    private RowSource.Builder csv(String content) throws Exception {
        return Sources.of(directory, "in.csv", content).texts("k");
    }

    private static List<String> read(RowSource.Builder source) throws Exception {
        return Sources.readAll(source.emitRejects(true)).stream()
                .map(
                        row ->
                                row.rejection() == null
                                        ? row.text(0) + "@" + row.timestamp()
                                        : row.line() + ": " + row.rejection().cause())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,k\n1,a\n2,b\n",
                "t,k\n1,a\n2,b",
                "t;k\r\n1;a\r\n2;b\r\n",
                "t\tk\r1\ta\r2\tb\r",
                "k|t\na|1\nb|2\n",
                "\uFEFF\"t\",\"k\"\n\"1\",\"a\"\n\"2\",\"b\"",
                "sep=:\nt:k\n1:a\n2:b\n",
                "\n,\nt,k\n\n1,a\n  \n,\n2,b\n\n",
                "t , k\n 1 , a \n2, \"b\" \n",
                "T,K\n1,a\n2,b\n",
                "t,k,\n1,a,\n2,b\n",
                "t,k\n1,a,\n2,b,\n",
                "t,k\n1,a\nt,k\n2,b\n",
                "t;k;x,y,z,w\n1;a;1,2\n2;b;3\n",
                "t,k,\"two\nlines\"\n1,a,x\n2,b,y\n",
                "t,k,K\n1,a,x\n2,b,y\n"
            })
    void theSameRecordsAreReadHoweverTheyWereSaved(String content) throws Exception {
        assertThat(read(csv(content))).containsExactly("a@1", "b@2");
    }

    @Test
    void quotesKeepSeparatorsBlanksAndLineBreaks() throws Exception {
        assertThat(read(csv("t,k\n1,\" a,\"\"b\"\"\r\nc \"\n2,5\" disk\n3,\"\"\nx,y\n")))
                .containsExactly(
                        " a,\"b\"\r\nc @1", "5\" disk@2", "@3", "6: not a number of milliseconds");
    }

    @Test
    void anAccentIsTheSameTextHoweverItIsEncoded() throws Exception {
        assertThat(read(csv("t,k\n1,\u00E9\n2,e\u0301\n"))).containsExactly("é@1", "é@2");
    }

    @Test
    void aStrayQuoteCostsOnlyItsOwnLine() throws Exception {
        assertThat(read(csv("t,k\n1,\"a\n2,b\n3,\"c\"\n4,\"d\"x\n5,\"e\n6,f\n")))
                .containsExactly(
                        "2: a quote is never closed",
                        "b@2",
                        "c@3",
                        "5: text follows a closing quote",
                        "6: a quote is never closed",
                        "f@6");
    }

    @Test
    void anUnclosedQuoteInALargeFileIsFoundWithinTheLimitOfARecord() throws Exception {
        String line = "2," + "b".repeat(1000) + "\n";
        List<String> rows = read(csv("t,k\n1,\"a\n" + line.repeat(9000)));

        assertThat(rows).hasSize(9001).startsWith("2: a quote is never closed");
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThatThrownBy(() -> read(csv("t,k\n1," + "a".repeat(9 << 20))))
                .hasMessageContaining("in.csv, line 2: the record is longer than 8 MiB");
    }

    @Test
    void aRecordMayHaveAHundredThousandFieldsAndNoMore() throws Exception {
        String rest = ",x".repeat(99_998);

        assertThat(read(csv("t,k" + rest + "\n1,a" + rest + "\n2,b,x" + rest)))
                .containsExactly("a@1", "3: the record has more than 100000 fields");
    }

    @Test
    void aRecordWithShiftedOrMissingFieldsIsRejected() throws Exception {
        assertThat(read(csv("t,k,note\n1,a,\n2,North, upper,\n3,b\n")))
                .containsExactly(
                        "a@1",
                        "3: the record has 4 fields, but the header has 3",
                        "4: the record has 2 fields, but the header has 3");
    }

    @Test
    void withoutAHeaderColumnsArePositions() throws Exception {
        assertThat(read(csv("a;1;2,5\nb;2;3\n").header(false).time("2").texts("1")))
                .containsExactly("a@1", "b@2");
        assertThatThrownBy(() -> read(csv("a,1\n").header(false).time("3").texts("1")))
                .hasMessageContainingAll("no column 3", "1 to 2");
    }

    @Test
    void aDeclaredSeparatorIsNotSecondGuessed() throws Exception {
        assertThat(read(csv("t k\n1 a,b\n2 \n").separator(' '))).containsExactly("a,b@1", "@2");
    }

    @Test
    void anUnknownColumnListsThoseThatExist() {
        assertThatThrownBy(() -> read(csv("t;shop;unit price\n1;a;2\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 1", "no column 'k'", "t, shop, 'unit price'");
    }

    @Test
    void aWantedNameThatOccursTwiceIsRefused() {
        assertThatThrownBy(() -> read(csv("t,k,k\n1,a,b\n")))
                .hasMessageContaining("columns 2 and 3 are both named 'k'");
    }

    @Test
    void whatIsNoTextIsRefusedByName() {
        assertThatThrownBy(() -> read(csv("PK\3\4..."))).hasMessageContaining("workbook");
        assertThatThrownBy(() -> read(csv("\0\0\0\1\2\3"))).hasMessageContaining("binary data");
    }

    @Test
    void theFirstUnreadableRecordFailsWithItsPlaceValueAndRemedy() {
        assertThatThrownBy(() -> Sources.readAll(csv("t,k,n\n1,a,2.5\n2,b,\"1,5\"\n").numbers("n")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "in.csv, line 3, column 'n': not a number", "'1,5'", "decimal point");
    }

    @Test
    void theRawRecordIsKeptOnlyOnRequest() throws Exception {
        String content = "t,k\r\n 1,\"a\r\nb\"\r\n";

        assertThat(Sources.readAll(csv(content).keepRaw(true)).get(0).raw())
                .isEqualTo(" 1,\"a\r\nb\"".getBytes(UTF_8));
        assertThatThrownBy(Sources.readAll(csv(content)).get(0)::raw)
                .hasMessageContaining("keepRaw");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "\uFEFF", "t,k", "t,k\n"})
    void aFileWithoutRecordsGivesNoRows(String content) throws Exception {
        assertThat(read(csv(content))).isEmpty();
    }
}
