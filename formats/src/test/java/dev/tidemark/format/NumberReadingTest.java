package dev.tidemark.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberReadingTest {
    @TempDir Path directory;

    private List<Row> read(List<String> numbers) throws Exception {
        StringBuilder csv = new StringBuilder("t;a;b\n");
        numbers.forEach(number -> csv.append("1;" + number + ";" + number + "\n"));
        return Sources.readAll(Sources.of(directory, "in", csv.toString()).numbers("a", "b"));
    }

    private static String randomNumber(Random random) {
        StringBuilder text = new StringBuilder();
        int digits = 1 + random.nextInt(random.nextBoolean() ? 4 : 21);
        for (int i = 0; i < digits; i++) {
            text.append(random.nextBoolean() ? 9 : random.nextInt(10));
        }
        if (random.nextBoolean()) {
            text.insert(random.nextInt(digits + 1), '.');
        }
        if (random.nextInt(20) == 0) {
            text.append('e').append(random.nextInt(40) - 20);
        }
        return List.of("", "", "", "-", "+").get(random.nextInt(5)) + text;
    }

    @Test
    void numbersAndTheirSumsEqualBigDecimalsInAnyGrouping() throws Exception {
        Random random = new Random(1);
        List<String> numbers = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            numbers.add(randomNumber(random));
        }
        List<Row> rows = read(numbers);

        BigDecimal expected = BigDecimal.ZERO;
        ExactSum total = new ExactSum();
        ExactSum part = new ExactSum();
        for (int i = 0; i < numbers.size(); i++) {
            BigDecimal number = new BigDecimal(numbers.get(i));
            assertThat(rows.get(i).number(i % 2)).isEqualTo(number);
            expected = expected.add(number);
            part.add(rows.get(i), i % 2);
            if (random.nextInt(5) == 0 || i == numbers.size() - 1) {
                total.add(part);
                part = new ExactSum();
                assertThat(total.value()).isEqualByComparingTo(expected);
            }
        }
        assertThat(total.count()).isEqualTo(numbers.size());
    }

    /** The values are separated by " & ". */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    1,5 & -0,25 & ,5 & 7             | 1.5 -0.25 0.5 7
                    .5 & +5 & 5. & \u22122           | 0.5 5 5 -2
                    1e3 & 1.5E-2 & -1.234e+3         | 1000 0.015 -1234
                    1,234E+03                        | 1234
                    1,234.5 & 1,234                  | 1234.5 1234
                    1.234,5 & 1.234                  | 1234.5 1234
                    1,234 & 1,234,567                | 1234 1234567
                    1.234 & 1.234.567                | 1234 1234567
                    1,234 & 0,234                    | 1.234 0.234
                    1,234 & 1234,567                 | 1.234 1234.567
                    1,234 & 2.5                      | 1234 2.5
                    1.234 & 2,5                      | 1234 2.5
                    1.234 & 5.678                    | 1.234 5.678
                    1 234 & 1 234 567,5 & 1 234,567  | 1234 1234567.5 1234.567
                    1\u00A0234,5 & -1\u202F234       | 1234.5 -1234
                    1'234.5 & 1\u2019234             | 1234.5 1234
                    12,34,567.5                      | 1234567.5
                    \uFF11\uFF12 & \u00A05\u00A0     | 12 5
                    """)
    void numbersAreReadAsPeopleWriteThem(String values, String expected) throws Exception {
        assertThat(read(List.of(values.split(" & "))))
                .extracting(row -> row.number(0).toPlainString())
                .containsExactly(expected.split(" "));
    }

    @Test
    void aJsonNumberHasAPointWhateverTheTextsHave() throws Exception {
        String json = "{\"t\":1,\"a\":1.234}\n{\"t\":1,\"a\":\"1.234\"}\n{\"t\":1,\"a\":1.5e3}\n";

        assertThat(Sources.readAll(Sources.of(directory, "in", json).numbers("a").decimalMark(',')))
                .extracting(row -> row.number(0).toPlainString())
                .containsExactly("1.234", "1234", "1500");
    }

    @Test
    void theWordsForNoValueCanBeReplaced() throws Exception {
        RowSource.Builder source =
                Sources.of(directory, "in", "t,a\n1,k.A.\n1,-999.0\n1,\n1,5\n1,NA\n")
                        .numbers("a")
                        .missing("K.A.", "-999")
                        .emitRejects(true);

        assertThat(Sources.readAll(source))
                .extracting(row -> row.rejection() != null ? "rejected" : "" + row.number(0))
                .containsExactly("null", "null", "null", "5", "rejected");
    }

    @Test
    void aThousandDigitsAreExactAndAMillionAreRefused() throws Exception {
        String thousand = "9".repeat(1000);

        assertThat(read(List.of(thousand)).get(0).number(0)).isEqualTo(new BigDecimal(thousand));
        assertThatThrownBy(() -> read(List.of(thousand.repeat(1000))))
                .hasMessageContaining("more than 1000 digits");
    }

    @Test
    void aSumOutgrowsALongWithoutLoss() throws Exception {
        Row row = read(List.of("99999999999999999")).get(0);
        ExactSum sum = new ExactSum();
        for (int i = 0; i < 1000; i++) {
            sum.add(row, 0);
        }
        assertThat(sum).hasToString("99999999999999999000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "NA", "n/a", "NaN", "null", "None", "\\N", "-", "#N/A", " NULL ", "\u2014"
            })
    void wordsForNoValueAreEmpty(String word) throws Exception {
        assertThat(read(List.of(word)).get(0).number(0)).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.2.3",
                "1,23,4",
                "1234,567,890",
                "0,123,456",
                "1 23",
                "1,234 567.8",
                "1.234,5.6",
                "1,234.5e3",
                ".",
                "1e",
                "--1",
                "1-",
                "(5)",
                "5 kg",
                "0x10",
                "Infinity"
            })
    void whatIsNoNumberIsRefused(String text) {
        assertThatThrownBy(() -> read(List.of(text))).hasMessageContaining("not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999999999", "1e-999999999", "1e99999999999999999999", "1e1000"})
    void aNumberTooLongToWriteOutIsRefused(String text) {
        assertThatThrownBy(() -> read(List.of(text))).hasMessageContaining("1000 digits");
    }
}
