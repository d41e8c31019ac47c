package dev.tidemark.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReadingTest {
    @TempDir Path directory;

    private RowSource.Builder json(String... lines) throws Exception {
        return Sources.of(directory, "events", String.join("\n", lines).replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.b   | {'t':1,'a':{'x':[{'b':0}],'b':'nested'}}      | nested",
                "a.b   | {'t':1,'a.b':'literal','a':{'b':'nested'}}    | literal",
                "a.b   | {'t':1,'a':{'b':'nested'},'a.b':'literal'}    | literal",
                "a.b.c | {'t':1,'a':{'b.c':'mixed'}}                   | mixed",
                "a.1   | {'t':1,'a':[[0],7.50]}                        | 7.50",
                "a     | {'t':1,'a':true}                              | true",
                "a     | {'t':1,'a':'\\u00e9\\ud83d\\ude00'}           | é😀",
                "a     | {'t':1,'a':null}                              | ``"
            })
    void aColumnIsANameOrAPath(String column, String line, String expected) throws Exception {
        assertThat(Sources.readAll(json(line).texts(column)).get(0).text(0)).isEqualTo(expected);
    }

    @Test
    void numbersKeepTheirDigitsAndMayBeStringsOrAbsent() throws Exception {
        List<Row> rows =
                Sources.readAll(
                        json(
                                        "{'t':1}",
                                        "{'t':'2','n':0.1000000000000000000001}",
                                        "",
                                        "{'t':3,'n':'2.5'}",
                                        "{'t':4,'n':NaN}")
                                .numbers("n"));

        assertThat(rows)
                .extracting(row -> row.line() + "=" + row.number(0))
                .containsExactly("1=null", "2=0.1000000000000000000001", "4=2.5", "5=null");
    }

    @Test
    void aBrokenLineSpoilsNoOther() throws Exception {
        List<Row> rows =
                Sources.readAll(
                        json(
                                        "{'t':1,'k':'a'}",
                                        "{'t':2,'k':",
                                        "[1]",
                                        "{'t':3} {'t':4}",
                                        "{'k':'b'}",
                                        "{'t':5,'k':{}}",
                                        "{'t':6,'k':'\\ud83d'}",
                                        "{'t':7,'x':" + "[".repeat(5000),
                                        "{'t':8}")
                                .texts("k")
                                .emitRejects(true));

        assertThat(rows)
                .extracting(
                        row ->
                                row.rejection() == null
                                        ? "ok"
                                        : row.rejection().cause().split(":")[0])
                .containsExactly(
                        "ok",
                        "the line is not valid JSON",
                        "the line is not a JSON object",
                        "the line holds more than one JSON value",
                        "the record has no such field",
                        "the field holds an object or an array, not one value",
                        "the text holds half of a surrogate pair",
                        "the line is not valid JSON",
                        "ok");
    }

    @Test
    void aFieldThatNoRecordHasIsAMistake() throws Exception {
        RowSource source = json("{'t':1,'p':{'net':'x'}}", "{'t':2,'id':1}").texts("net").build();

        assertThatThrownBy(() -> source.listPartitions(1))
                .hasMessageContainingAll("no record has a field 'net'", "t, p.net, id");
    }

    @Test
    void aFieldThatComesOnlyLateIsNoMistake() throws Exception {
        List<Row> rows =
                Sources.readAll(json("{'t':1}\n".repeat(50_000), "{'t':2,'k':'a'}").texts("k"));

        assertThat(rows.get(50_000).text(0)).isEqualTo("a");
    }

    @Test
    void anExactNameWinsOverOneInAnotherCase() throws Exception {
        RowSource.Builder source =
                json("{'T':9,'t':1,'a':{'K':'x'}}", "{'t':2,'T':9,'A':{'k':'y'}}").texts("a.k");

        assertThat(Sources.readAll(source))
                .extracting(row -> row.timestamp() + row.text(0))
                .containsExactly("1x", "2y");
        assertThatThrownBy(() -> Sources.readAll(source.exactNames(true)))
                .hasMessageContaining("no record has a field 'a.k'");
    }

    private static List<String> outcomes(RowSource.Builder source) throws Exception {
        return Sources.readAll(source.emitRejects(true)).stream()
                .map(
                        row ->
                                row.line()
                                        + ": "
                                        + (row.rejection() == null
                                                ? row.timestamp()
                                                : row.rejection().cause().split(":")[0]))
                .toList();
    }

    @Test
    void aBadElementOfAnArraySpoilsNoOther() throws Exception {
        assertThat(
                        outcomes(
                                json(
                                        "[",
                                        "{'t':1,",
                                        "'s':']}\\'\\\\'},",
                                        "null, {'t' 2},",
                                        "[{'t':3}],{'t':4}]")))
                .containsExactly(
                        "2: 1",
                        "4: the element is not a JSON object",
                        "4: the element is not valid JSON",
                        "5: the element is not a JSON object",
                        "5: 4");
    }

    @Test
    void aBrokenFirstLineDoesNotMakeJsonLinesSomethingElse() throws Exception {
        assertThat(outcomes(json("{'t':1,'k':'a", "{'t':2}")))
                .containsExactly("1: the line is not valid JSON", "2: 2");
        assertThat(outcomes(Sources.of(directory, "tail.jsonl", "1,\"k\":2}\n{\"t\":2}")))
                .containsExactly("1: the line is not valid JSON", "2: 2");
    }

    @Test
    void aDeclaredFormatIsNotSecondGuessed() throws Exception {
        assertThat(outcomes(json("{'t':1}", "{", "'t':2}").format(RowFormat.JSON)))
                .containsExactly("1: 1", "2: 2");
        assertThat(outcomes(json("[]", "{'t':2}").format(RowFormat.JSONL)))
                .containsExactly("1: the line is not a JSON object", "2: 2");
    }

    @Test
    void anArrayThatIsCutAnywhereIsAnErrorNotAShortResult() {
        String whole = "[{'t':1,'s':'a]'},\n{'t':2} ]";
        for (int length = 1; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> outcomes(json(cut)), cut).hasMessageContaining("never closed");
        }
    }

    @Test
    void bracketsThatDoNotPairStopTheJob() {
        assertThatThrownBy(() -> outcomes(json("[{'t':1}]", "{'t':2}")))
                .hasMessageContaining("line 2: text follows the end of the JSON array");
        assertThatThrownBy(() -> outcomes(json("{", "'t':1},", "'a':{'t':2}}")))
                .hasMessageContaining("line 3: a ':' stands outside any record");
    }

    @Test
    void theLimitOfSizeIsForEachRecordAndNotForTheArray() throws Exception {
        String record = "{'t':1,'s':'" + "x".repeat(1 << 20) + "'},";

        assertThat(outcomes(json("[" + record.repeat(9) + "]"))).hasSize(9);
        assertThatThrownBy(() -> outcomes(json("[{'t':1},", "{'t':[" + record.repeat(9))))
                .hasMessageContaining("line 2: the record is longer than 8 MiB");
    }

    @Test
    void aRecordMayBeAThousandLevelsDeepAndNoMore() throws Exception {
        String deep = "[".repeat(999) + "]".repeat(999);
        RowSource.Builder source = json("[{'t':1,'d':" + deep + "},{'t':2,'d':[" + deep + "]}]");

        assertThatThrownBy(() -> Sources.readAll(source)).hasMessageContaining("depth (1001)");
        assertThat(outcomes(source)).containsExactly("1: 1", "1: the element is not valid JSON");
    }

    @Test
    void recordsWithinAnEnvelopeAreToldHowToComeOut() throws Exception {
        RowSource.Builder source =
                Sources.of(directory, "in", "{\"page\":1,\"items\":[{\"t\":1}]}");

        assertThatThrownBy(() -> Sources.readAll(source)).hasMessageContaining("jq .items");
    }
}
