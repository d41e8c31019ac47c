package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds our scanner equal to FastCSV. */
class CsvScannerTest {
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");
    private static final List<String> PIECES =
            List.of("a", "0", "é", "😀", "!", "\0", "long-enough-for-two-words", "x y");
    private static final List<String> QUOTED_PIECES =
            List.of("\"\"", ",", ";", "\t", "|", " ", "\n", "\r\n", "a", "€");

    static List<String> ours(String csv, char separator, int capacity) throws IOException {
        InputBuffer in =
                new InputBuffer(new ByteArrayInputStream(csv.getBytes(UTF_8)), capacity, false);
        CsvScanner scanner = new CsvScanner(in, separator);
        List<String> records = new ArrayList<>();
        while (in.fill()) {
            while (scanner.next()) {
                records.add(
                        scanner.line() + (scanner.defect() != null ? "!" : join(scanner.texts())));
            }
        }
        return records;
    }

    static List<String> library(String csv, char separator) {
        List<String> records = new ArrayList<>();
        for (CsvRecord record :
                CsvReader.builder()
                        .fieldSeparator(separator)
                        .skipEmptyLines(false)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .ofCsvRecord(csv)) {
            records.add(record.getStartingLineNumber() + join(record.getFields()));
        }
        return records;
    }

    private static String join(List<String> fields) {
        return "<" + String.join("><", fields) + ">";
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String randomCsv(Random random, char separator) {
        StringBuilder csv = new StringBuilder();
        for (int records = random.nextInt(8); records > 0; records--) {
            for (int fields = 1 + random.nextInt(random.nextInt(10) == 0 ? 40 : 4);
                    fields > 0;
                    fields--) {
                boolean quoted = random.nextInt(3) == 0;
                csv.append(quoted ? "\"" : "");
                for (int pieces = random.nextInt(4); pieces > 0; pieces--) {
                    csv.append(pick(random, quoted ? QUOTED_PIECES : PIECES));
                }
                csv.append(quoted ? "\"" : "").append(fields > 1 ? separator : "");
            }
            csv.append(records > 1 || random.nextBoolean() ? pick(random, LINE_ENDS) : "");
        }
        // FastCSV 4.1 pairs a lone CR in quotes with a later LF and loses a field, so such a CR
        // comes only in files that have no LF.
        return random.nextInt(4) == 0
                ? csv.toString().replace("\r\n", "\n").replace('\n', '\r')
                : csv.toString();
    }

    @Test
    void fieldsAndLineNumbersEqualTheLibrarysWhereverTheBufferEnds() throws IOException {
        for (int seed = 0; seed < 5000; seed++) {
            Random random = new Random(seed);
            char separator = ",;\t|".charAt(random.nextInt(4));
            String csv = randomCsv(random, separator);

            assertThat(ours(csv, separator, 1 + random.nextInt(64)))
                    .as("seed %d", seed)
                    .isEqualTo(library(csv, separator));
        }
    }

    @Test
    void aQuotedCarriageReturnDoesNotPairWithTheLineFeedAfterTheQuote() throws IOException {
        assertThat(ours("a,\"\r\"\nb\n", ',', 64)).containsExactly("1<a><\r>", "3<b>");
    }

    @Test
    void evenMalformedInputIsSplitTheSameWhereverTheBufferEnds() throws IOException {
        List<String> pieces = List.of("\"", "\"", ",", " ", "\n", "\r", "a");
        for (int seed = 0; seed < 5000; seed++) {
            Random random = new Random(seed);
            StringBuilder csv = new StringBuilder();
            for (int i = random.nextInt(30); i > 0; i--) {
                csv.append(pick(random, pieces));
            }

            assertThat(ours(csv.toString(), ',', 1 + random.nextInt(8)))
                    .as("seed %d", seed)
                    .isEqualTo(ours(csv.toString(), ',', 100));
        }
    }

    @Test
    void csvSpectrumIsReadAsTheLibraryReadsIt() throws IOException {
        Path cases = Path.of(System.getProperty("tidemark.data", "none"), "csv-spectrum", "csvs");
        assumeTrue(Files.isDirectory(cases), "No test data at " + cases);
        try (Stream<Path> files = Files.list(cases)) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(
                            file -> {
                                String csv = Files.readString(file);
                                assertThat(ours(csv, ',', 16)).isEqualTo(library(csv, ','));
                            });
        }
    }
}
