package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.tidemark.format.internal.scan.CsvOptions;
import dev.tidemark.format.internal.scan.FileOptions;
import dev.tidemark.format.internal.scan.InputBuffer;
import dev.tidemark.format.internal.scan.Opening;
import dev.tidemark.format.internal.scan.Records;
import dev.tidemark.format.internal.scan.Utf8Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public test suites for parsers of CSV and JSON. */
class PublishedSuitesTest {
    private static final JsonFactory JSON = new JsonFactory();

    @TempDir Path directory;

    private static List<Path> cases(String suite) throws IOException {
        Path cases = Path.of(System.getProperty("tidemark.data", "none"), suite);
        assumeTrue(Files.isDirectory(cases), "No test data at " + cases);
        try (Stream<Path> files = Files.list(cases)) {
            return files.sorted().toList();
        }
    }

    private static List<Map<String, String>> objectsIn(Path file) throws IOException {
        List<Map<String, String>> objects = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(file.toFile())) {
            for (JsonToken token; (token = parser.nextToken()) != null; ) {
                if (token == JsonToken.START_OBJECT) {
                    objects.add(new LinkedHashMap<>());
                } else if (token.isScalarValue()) {
                    objects.get(objects.size() - 1).put(parser.currentName(), parser.getText());
                }
            }
        }
        return objects;
    }

    /** The files have no times, so they are read one level below the source. */
    private static List<Map<String, String>> recordsIn(Path file, List<String> columns)
            throws Exception {
        List<Map<String, String>> found = new ArrayList<>();
        try (InputStream text = Utf8Text.of(Files.newInputStream(file), null)) {
            InputBuffer in = new InputBuffer(text, 16, false);
            Records records =
                    new Opening(in, columns, new FileOptions(null, null, null, false))
                            .read(
                                    "",
                                    Opening.Declared.NOTHING,
                                    new CsvOptions(null, true, List.of()));
            do {
                while (records.next()) {
                    records.check();
                    found.add(records.allColumns());
                }
                records.checkRest();
            } while (in.fill());
        }
        return found;
    }

    @Test
    void csvSpectrumAndItsAnswersAreBothReadAsTheAnswersSay() throws Exception {
        List<Path> cases = cases("csv-spectrum/csvs");
        assertThat(cases).hasSize(11);
        for (Path csv : cases) {
            String name = csv.getFileName().toString().replace(".csv", ".json");
            Path json = csv.getParent().resolveSibling("json").resolve(name);
            List<Map<String, String>> expected = objectsIn(json);
            List<String> columns = List.copyOf(expected.get(0).keySet());

            assertThat(recordsIn(csv, columns)).as(name).isEqualTo(expected);
            assertThat(recordsIn(json, columns)).as(name).isEqualTo(expected);
        }
    }

    /** The document's value if it is one, or else the first that it holds directly as an array. */
    private static Map.Entry<String, String> probe(String document) throws IOException {
        try (JsonParser parser = JSON.createParser(document)) {
            boolean isArray = parser.nextToken() == JsonToken.START_ARRAY;
            JsonToken token = isArray ? parser.nextToken() : parser.currentToken();
            if (!token.isScalarValue()) {
                return Map.entry("t", "1");
            }
            String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
            return Map.entry(
                    isArray ? "v.0" : "v", Normalizer.normalize(text, Normalizer.Form.NFC));
        }
    }

    @Test
    void everyDocumentOfJsonTestSuiteCanBeAValueInEveryFraming() throws Exception {
        List<Path> cases = cases("json-test-suite");
        assertThat(cases).hasSize(95);
        for (Path file : cases) {
            String document = Files.readString(file);
            Map.Entry<String, String> probe = probe(document);
            String record = "{\"v\":" + document + ",\"t\":1}";
            for (String twice :
                    List.of(
                            (record.replace('\n', ' ') + "\n").repeat(2),
                            "[" + record + "," + record + "]",
                            ("{\n" + record.substring(1)).repeat(2))) {
                RowSource.Builder source = Sources.of(directory, "in", twice.getBytes(UTF_8));

                assertThat(Sources.readAll(source.texts(probe.getKey())))
                        .as(twice)
                        .extracting(row -> row.text(0))
                        .containsExactly(probe.getValue(), probe.getValue());
            }
        }
    }
}
