package dev.tidemark.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A form reads the same when it comes a byte at a time, and across restarts. */
class PiecemealTest {
    private static final List<String> ROWS = List.of("1a", "2Zoë", "3€");
    private static final String CSV = "t;k\r\n1;a\r\n2;Zoë\r\n3;€\r\n";
    private static final String TITLED =
            "Report,,\n# by shop\n\nT, K\n1,a\nTotal,\nReport,,\nt,k\n2,Zoë\n3,€\n,\nTotal,\n,\n";
    private static final String ARRAY =
            "// rides\r\n[\r\n {\r\n  't': 1,\r\n  'k': 'a'\r\n },{'t':2,'k':'Zoë'}]\r\n"
                    + "[{'t':3,'k':'€'}\r\n]\r\n";
    private static final String PRETTY =
            "{\n 't': 1,\n 'k': 'a'\n}\n{'t':2,'k':'Zoë'}{\n 't': 3,\n 'k': '€'\n}\n";

    @TempDir Path directory;

    private volatile String format;
    private volatile Map<String, Long> notes;

    static Stream<Named<byte[]>> forms() {
        List<Named<byte[]>> forms = new ArrayList<>();
        for (String text : List.of(CSV, TITLED, ARRAY, PRETTY)) {
            for (String encoding :
                    List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "UTF-16BE")) {
                byte[] bytes = text.replace('\'', '"').getBytes(Charset.forName(encoding));
                forms.add(Named.of(encoding + " " + text, bytes));
            }
        }
        return forms.stream();
    }

    private RowSource.Builder source(String path) {
        return RowSource.from(path).time("t").texts("k").listener(this::note);
    }

    private void note(ReadProgress progress) {
        format = progress.format() == null ? format : progress.format();
        notes = progress.notes();
    }

    private RowSource.Builder file(byte[] content) throws Exception {
        return source(Files.write(directory.resolve("in"), content).toString());
    }

    private static List<String> texts(List<Row> rows) {
        return rows.stream().map(row -> row.timestamp() + row.text(0)).toList();
    }

    /** The rows' lines, and what the summary would say. */
    private String account(List<Row> rows) {
        assertThat(texts(rows)).isEqualTo(ROWS);
        return rows.stream().map(Row::line).toList() + format.replace("gzipped ", "") + notes;
    }

    @ParameterizedTest
    @MethodSource("forms")
    void throughAPipe(byte[] content) throws Exception {
        String whole = account(Sources.readAll(file(content)));
        InputStream standardInput = System.in;
        System.setIn(Sources.trickle(content));
        try {
            assertThat(account(Sources.readAll(source("-")))).isEqualTo(whole);
        } finally {
            System.setIn(standardInput);
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void withARestartAfterEachRecordAndAtTheEnd(byte[] content) throws Exception {
        String whole = account(Sources.readAll(file(content)));
        for (byte[] stored : List.of(content, Sources.gzip(content))) {
            RowSource.Builder source = file(stored);
            List<Row> rows = new ArrayList<>();
            Map<String, String> saved = Map.of();
            for (int run = 0; run < ROWS.size() + 2; run++) {
                try (Running running = new Running(source, saved, true)) {
                    running.engine.read(running.only(), 1);
                    saved = running.positions();
                    rows.addAll(running.engine.rows);
                }
            }

            assertThat(account(rows)).isEqualTo(whole);
            Origin file = source.build().files().get(0);
            Bookmark end = Bookmark.readFrom(Fields.parse(saved.get(file.name())));
            assertThat(new Contents(null).hasGrown(file, end)).isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void inAFileThatGrowsWhileTheJobComesAndGoes(byte[] content) throws Exception {
        String whole = account(Sources.readAll(file(content)));
        RowSource.Builder source = file(new byte[0]).follow(true);
        List<Row> rows = new ArrayList<>();
        Running running = new Running(source, Map.of(), true);
        for (int index = 0; index < content.length; index++) {
            if (index % 7 == 0) {
                Map<String, String> saved = running.positions();
                running.close();
                running = new Running(source, saved, true);
            }
            byte[] next = {content[index]};
            Files.write(directory.resolve("in"), next, StandardOpenOption.APPEND);
            running.poll(1);
            rows.addAll(running.engine.rows);
        }
        running.close();

        assertThat(account(rows)).isEqualTo(whole);
    }
}
