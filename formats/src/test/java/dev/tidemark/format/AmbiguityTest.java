package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that can be read in two ways: what settles them, and what happens if nothing does. */
class AmbiguityTest {
    /** More than any buffer holds. */
    private static final int FAR = 20_000;

    @TempDir Path directory;

    private RowSource.Builder file(String records) throws Exception {
        return Sources.of(directory, "in.csv", "t;v\n" + records).numbers("v");
    }

    private RowSource.Builder folder(String... contents) throws Exception {
        for (int i = 0; i < contents.length; i++) {
            Files.writeString(directory.resolve(i + ".csv"), "t;v\n" + contents[i] + "\n");
        }
        return RowSource.from(directory.toString()).time("t").numbers("v");
    }

    private static String describe(Row row) {
        return row.rejection() != null
                ? "rejected"
                : Instant.ofEpochMilli(row.timestamp()).toString().replace("T00:00:00Z", "")
                        + " "
                        + row.number(0);
    }

    private static List<String> read(RowSource.Builder source) throws Exception {
        return Sources.readAll(source).stream().map(AmbiguityTest::describe).toList();
    }

    /** Decodes each message with a decoder that has just been restored. */
    private static List<String> messages(String... values) throws Exception {
        MessageFormat format =
                RowSource.from()
                        .time("t")
                        .numbers("v")
                        .columnNames("t", "v")
                        .emitRejects(true)
                        .buildForMessages();
        Sources engine = new Sources();
        String state = null;
        for (int offset = 0; offset < values.length; offset++) {
            MessageDecoder decoder = format.open("topic", 0, 0, state);
            decoder.decode(values[offset].getBytes(UTF_8), offset, 0, engine);
            state = decoder.state();
        }
        return engine.rows.stream().map(AmbiguityTest::describe).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    03/04/2024;1     | 13/04/2024;1     | 2024-04-03 1
                    03/04/2024;1     | 04/13/2024;1     | 2024-03-04 1
                    03.04.2024;1     | 04.13.2024;1     | 2024-03-04 1
                    13/04/24;1       | 14/04/24;1       | 2024-04-13 1
                    2024-04-03;1,234 | 2024-04-03;1,5   | 2024-04-03 1.234
                    2024-04-03;1,234 | 2024-04-03;1.5   | 2024-04-03 1234
                    2024-04-03;1.234 | 2024-04-03;1,5   | 2024-04-03 1234
                    45365.42;1       | 99999.5;1        | 1970-01-01T12:36:05.420Z 1
                    """)
    void aRowFarDownOrInAnotherFileSettlesIt(String open, String proof, String first)
            throws Exception {
        assertThat(read(folder(open, proof)).get(0)).isEqualTo(first);

        String records = (open + "\n").repeat(FAR) + proof + "\n";
        RowSource.Builder gzipped = Sources.of(directory, "in.gz", Sources.gzip("t;v\n" + records));
        assertThat(read(file(records))).hasSize(FAR + 1).startsWith(first);
        assertThat(Sources.readAll(gzipped.numbers("v")))
                .first()
                .extracting(AmbiguityTest::describe)
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    03/04/2024;1     | column 't' | --date-order mdy to read it as 2024-03-04
                    2024-04-03;1,234 | column 'v' | --decimal point to read it as 1234
                    45365.42;1       | column 't' | --time-format excel
                    """)
    void whatNothingSettlesStopsEvenAJobThatSetsRejectsAside(
            String record, String column, String remedy) {
        assertThatThrownBy(() -> read(file((record + "\n").repeat(3)).emitRejects(true)))
                .hasMessageContainingAll("in.csv, line 2, " + column, remedy);
        assertThatThrownBy(() -> messages(record))
                .hasMessageContainingAll("partition 0, offset 0, " + column, remedy);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    45365              | 45366              | excel              | 2024-03-14
                    2024013100         | 2024013101         | yyyyMMddHH         | 2024-01-31
                    31012024           | 01022024           | ddMMyyyy           | 2024-01-31
                    01312024           | 02012024           | MMddyyyy           | 2024-01-31
                    20240131.0         | 20240201.0         | yyyyMMdd.0         | 2024-01-31
                    20240131000000.000 | 20240131000001.500 | yyyyMMddHHmmss.SSS | 2024-01-31
                    """)
    void numbersThatMayBeDatesStopAndNameTheFormatThatReadsThem(
            String first, String second, String format, String date) throws Exception {
        RowSource.Builder source = file(first + ";1\n" + second + ";2\n").emitRejects(true);

        assertThatThrownBy(() -> read(source)).hasMessageContaining("--time-format " + format);
        assertThat(read(source.timeFormat(format))).startsWith(date + " 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    20240131 20240231 20240201 | 2024-01-31 1, rejected, 2024-02-01 1
                    99991231 20240131 20240201 | 9999-12-31 1, 2024-01-31 1, 2024-02-01 1
                    00000000 20240131          | rejected, 2024-01-31 1
                    0 2024-01-31               | rejected, 2024-01-31 1
                    202401311205               | 2024-01-31T12:05:00Z 1
                    20240131120500123          | 2024-01-31T12:05:00.123Z 1
                    45000 46000                | 1970-01-01T00:00:45Z 1, 1970-01-01T00:00:46Z 1
                    45365 60000                | 1970-01-01T00:00:45.365Z 1, 1970-01-01T00:01:00Z 1
                    15.01.24 15.01.24          | 2024-01-15 1, 2024-01-15 1
                    01.12.23 01.01.24          | 2023-12-01 1, 2024-01-01 1
                    """)
    void theOtherTimesTellDatesFromNumbersAndPlaceholders(String times, String rows)
            throws Exception {
        RowSource.Builder source = file(times.replace(" ", ";1\n") + ";1\n").emitRejects(true);

        assertThat(read(source)).containsExactly(rows.split(", "));
    }

    @Test
    void datesInDigitsDoNotTakeTheUnitOfAnotherFile() throws Exception {
        assertThat(read(folder("1706659200000;1", "20240201000000;2")))
                .containsExactly("2024-01-31 1", "2024-02-01 2");
    }

    @ParameterizedTest
    @CsvSource({"24.01.15,24.01.16", "23/12/01,24/01/01"})
    void aShortYearThatMayComeFirstIsNotTakenForTheDay(String first, String second) {
        assertThatThrownBy(() -> read(file(first + ";1\n" + second + ";2\n")))
                .hasMessageContaining("--date-order ymd");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"31.01.2024;1.234;x", "2024-01-31;1.234;2,5"})
    void noPointIsAssumedInAFileFromWhereItGroupsThousands(String record) throws Exception {
        RowSource.Builder source = Sources.of(directory, "in", "t;v;w\n" + record).numbers("v");

        assertThatThrownBy(() -> read(source))
                .hasMessageContaining("--decimal comma to read it as 1234");
        assertThat(read(file("2024-01-31;1.234"))).containsExactly("2024-01-31 1.234");
    }

    @Test
    void aFilesOwnRowsCountBeforeOtherFilesWhichMustAgree() throws Exception {
        assertThat(read(folder("13/04/2024;1,5", "03/04/2024;1,234\n04/13/2024;1.5")))
                .containsExactly("2024-04-13 1.5", "2024-03-04 1234", "2024-04-13 1.5");
        assertThatThrownBy(() -> read(folder("13/04/2024;1", "04/13/2024;1", "03/04/2024;1")))
                .hasMessageContainingAll("2.csv, line 2", "--date-order");
    }

    @Test
    void anotherColumnOfNumbersSettlesOneThatDoesNotTell() throws Exception {
        RowSource.Builder source = Sources.of(directory, "in", "t;v;w\n2024-04-03;1,234;0,5\n");

        assertThat(read(source.numbers("v", "w"))).containsExactly("2024-04-03 1.234");
    }

    @Test
    void oneCommaAtTheTopDoesNotOutvoteThePointsBelow() throws Exception {
        assertThat(read(file("0;1,5\n0;2.5\n0;3.5\n").emitRejects(true)))
                .containsExactly("rejected", "1970-01-01 2.5", "1970-01-01 3.5");
    }

    @Test
    void aTopicKeepsWhatItLearnedAndRejectsWhatContradictsIt() throws Exception {
        assertThat(messages("13/04/2024;1,5", "03/04/2024;1,234", "04/13/2024;1", "03/04/2024;1.5"))
                .containsExactly("2024-04-13 1.5", "2024-04-03 1.234", "rejected", "rejected");
    }

    @Test
    void aStreamStopsWhenAnAssumedPointTurnsOutToHaveGroupedThousands() throws Exception {
        assertThatThrownBy(() -> messages("0;1.234", "0;1.234,5"))
                .hasMessageContainingAll("offset 1", "earlier ones", "--decimal comma");
        assertThat(messages("0;1.234", "0;1.5", "0;1.234,5")).endsWith("rejected");
    }

    @Test
    void aFollowedFileHandsWhatItShowedToTheOneThatTakesItsName() throws Exception {
        try (Running run = new Running(file("13/04/2024;1,5\n").follow(true), Map.of(), true)) {
            run.poll();
            Files.move(directory.resolve("in.csv"), directory.resolve("in.csv.1"));
            file("03/04/2024;1,234\n");
            run.poll(120);

            assertThat(run.engine.rows)
                    .extracting(AmbiguityTest::describe)
                    .containsExactly("2024-04-03 1.234");
        }
    }

    @Test
    void theHalfWrittenEndOfAFollowedFileSettlesNothing() throws Exception {
        try (Running run = new Running(file("0;1,234\n0;1,2").follow(true), Map.of(), true)) {
            assertThatThrownBy(run::poll).hasMessageContaining("--decimal comma");
        }
    }

    @Test
    void guessesAreReportedAndSurviveResuming() throws Exception {
        AtomicReference<ReadProgress> progress = new AtomicReference<>();
        RowSource.Builder source = file("13/04/2024;1,5\n").listener(progress::set);
        Map<String, String> saved;
        try (Running run = new Running(source, Map.of(), true)) {
            run.engine.read(run.only(), 1);
            saved = run.positions();
        }
        file("13/04/2024;1,5\n03/04/2024;1.234\n");

        List<Row> rows;
        try (Running run = new Running(source, saved, true)) {
            run.engine.read(run.only(), 2);
            rows = new ArrayList<>(run.engine.rows);
        }

        assertThat(saved.values()).singleElement().asString().contains("DAY_FIRST", "marks=-c");
        assertThat(rows).extracting(AmbiguityTest::describe).containsExactly("2024-04-03 1234");
        assertThat(progress.get().timeFormat()).isEqualTo("day-first dates in UTC");
        assertThat(progress.get().numberFormat()).isEqualTo("v with a decimal comma (detected)");
    }
}
