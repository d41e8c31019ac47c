package dev.tidemark.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands above and below a table is skipped, and no record goes with it. */
class TableEdgesTest {
    private static final String TABLE = "k,t,n\na,1,5\nb,2,6\n";

    @TempDir Path directory;

    private RowSource.Builder csv(String content) throws Exception {
        return Sources.of(directory, "in", content).emitRejects(true);
    }

    /** The time of each row, or the line of a rejected one. */
    private static List<String> read(RowSource.Builder source) throws Exception {
        return Sources.readAll(source).stream()
                .map(row -> row.rejection() == null ? "" + row.timestamp() : "line " + row.line())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sales; by shop, and | day\n",
                "\"Sales\nby shop\",,\n,,\n",
                "5\" disks\n\"Q1\" report\n",
                "T\n",
                "t,2024-01-31\nshop,all\n",
                "Exported:,2024-01-31,\n",
                "# 2024-01-31,12,3\n// more\n",
                "# columns: n,k,t\n# by shop\n",
                "# columns: k,t,n,and no more\n",
                "[report]\n",
                "\"sep=,\"\n"
            })
    void linesAboveTheHeaderAreSkipped(String above) throws Exception {
        assertThat(read(csv(above + TABLE))).containsExactly("1", "2");
    }

    @Test
    void aRecordAboveTheHeaderIsNoTitle() throws Exception {
        RowSource.Builder source = csv("Sales\nz,9,9\n" + TABLE);

        assertThatThrownBy(() -> read(source))
                .hasMessageContainingAll("line 2: this looks like a record", "--skip-lines 2");
        assertThat(read(source.skipLines(2))).containsExactly("1", "2");
        assertThatThrownBy(() -> read(source.skipLines(0))).hasMessageContaining("no column 't'");
    }

    @Test
    void aRecordIsNoHeaderForHoldingAWantedName() {
        assertThatThrownBy(() -> read(csv("day,k\n2024-01-30,a\n2024-01-31,t\n")))
                .hasMessageContainingAll("line 1: there is no column 't'", "day, k");
        assertThatThrownBy(() -> read(csv("2024-01-30,1\n2024-01-31,2\n").time("1")))
                .hasMessageContaining("--no-header");
    }

    @Test
    void aMisspelledNameIsBlamedOnTheHeaderAndNotOnTheTitle() {
        assertThatThrownBy(() -> read(csv("Sales\n\n" + TABLE).time("tt")))
                .hasMessageContainingAll("line 3: there is no column 'tt'", "k, t, n");
    }

    @Test
    void aMisspelledNameDoesNotWaitForMoreOfAFollowedFile() throws Exception {
        try (Running run = new Running(csv(TABLE).time("tt").follow(true), Map.of(), true)) {
            assertThatThrownBy(run::poll).hasMessageContaining("no column 'tt'");
        }
    }

    @Test
    void withoutAHeaderOnlyCommentsAndDeclaredLinesAreSkipped() throws Exception {
        assertThat(read(csv("# k,t\n#7,1\n{0A1B2C3D-},2\n").header(false).time("2")))
                .containsExactly("1", "2");
        assertThat(read(csv("Sales\n\na,1\n").columnNames("k", "t").skipLines(2)))
                .containsExactly("1");
        assertThat(read(csv("{0A1B2C3D-},2\n").header(false).time("2"))).containsExactly("2");
    }

    @Test
    void withoutAHeaderDecimalCommasAreNoSeparators() throws Exception {
        assertThat(read(csv("1,5;2,5\n").header(false).time("2"))).containsExactly("2500");
        assertThat(read(csv("1,5,a;b\n").header(false).time("2"))).containsExactly("5");
    }

    @Test
    void recordsThatStartWithANumberSignAreNoComments() throws Exception {
        try (Running run = new Running(csv("#,t\n#7,1\n#8,2\n").follow(true), Map.of(), true)) {
            assertThat(run.poll()).containsExactly(1L, 2L);
        }
    }

    @Test
    void exactNamesCanBeRequired() {
        assertThatThrownBy(() -> read(csv("Sales\nT\n1\n").exactNames(true)))
                .hasMessageContaining("line 2: there is no column 't'");
    }

    @Test
    void aSecondHeaderInAnotherOrderStopsEvenAJobThatSetsRecordsAside() {
        assertThatThrownBy(() -> read(csv(TABLE + "k,n,t\nc,7,3\n")))
                .hasMessageContaining("line 4: this is another header");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,,11",
                "TOTAL:,,\"1,100.00\"\n,,\n\n",
                ",Total for May,11 €\n",
                "Total,-,11",
                "Total,NaT,NaN",
                "NA,Total,11",
                "Summe,,\"1.100,00 EUR\"",
                "Total,,37:30",
                "Summe\n",
                "Grand Total,,1.1E+01,\n"
            })
    void aLabelledLastRowIsTotals(String last) throws Exception {
        assertThat(read(csv(TABLE + last))).containsExactly("1", "2");
        assertThat(read(csv(TABLE + last).totalsRow(false))).containsExactly("1", "2", "line 4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "c,,7",
                ",,11",
                "c,3",
                "Total,3x,7",
                "Total,3,7,8",
                "Total,,seven",
                "Total Wine,,7",
                "Totality,,7",
                "c,Total,7",
                "\"Total,,7"
            })
    void aBadLastRecordIsNoTotalsUnlessThatIsDeclared(String last) throws Exception {
        assertThat(read(csv(TABLE + last))).containsExactly("1", "2", "line 4");
        assertThat(read(csv(TABLE + last).totalsRow(true))).containsExactly("1", "2");
    }

    @Test
    void aRowThatRecordsFollowIsNoTotalsHoweverFarOffTheyAre() throws Exception {
        String content = TABLE + "Total,,11\n" + ",,\n".repeat(100_000) + "c,3,7\n";

        assertThat(read(csv(content))).containsExactly("1", "2", "line 4", "3");
        assertThat(read(csv(content).totalsRow(true))).containsExactly("1", "2", "line 4", "3");
    }

    @Test
    void aReadableLastRecordIsNeverTotals() throws Exception {
        assertThat(read(csv(TABLE + "Total,3,7").totalsRow(true))).containsExactly("1", "2", "3");
    }

    @Test
    void headersAndTotalsDoNotMisleadTheGuessOfTheTimeFormat() throws Exception {
        assertThat(read(csv("t,n\n20240131,1\nt,n\n20240201,2\nTotal,3\n")))
                .containsExactly("1706659200000", "1706745600000");
    }
}
