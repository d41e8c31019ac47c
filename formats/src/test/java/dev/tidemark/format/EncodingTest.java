package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String NOT_UTF_8 = "the text is not UTF-8";

    @TempDir Path directory;

    private RowSource.Builder file(byte[] content) throws Exception {
        return Sources.of(directory, "in", content).texts("k").emitRejects(true);
    }

    private static List<String> read(RowSource.Builder source) throws Exception {
        return Sources.readAll(source).stream()
                .map(row -> row.rejection() == null ? row.text(0) : row.rejection().cause())
                .toList();
    }

    /** One character for each byte of its UTF-8. */
    private static String utf8(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "windows-1252", "UTF-16LE"})
    void theFirstAccentMayComeLateAndLinesMayBeLong(Charset charset) throws Exception {
        String accents = "é€ ".repeat(2000) + "ü";
        String text = "t,k\n" + "1,a\n".repeat(50_000) + "2," + accents + "\n3,Zürich";

        assertThat(read(file(text.getBytes(charset)))).hasSize(50_002).endsWith(accents, "Zürich");
    }

    @Test
    void pairsOfSurrogatesSurviveTheEndsOfBuffers() throws Exception {
        String text = "t,k\n" + "1,😀😀a\n".repeat(40_000);

        assertThat(read(file(text.getBytes(UTF_16LE)))).hasSize(40_000).containsOnly("😀😀a");
    }

    @Test
    void aBadByteInUtf8CostsItsRecordAndChangesNoOther() throws Exception {
        String text = "t,k\n1," + utf8("é") + "\n2,ü\n3," + utf8("\uFFFD");

        assertThat(read(file(text.getBytes(ISO_8859_1)))).containsExactly("é", NOT_UTF_8, "\uFFFD");
    }

    @Test
    void linesInUtf8AfterWindows1252AreNotGarbled() throws Exception {
        String text = "t,k\n1,Zürich\n2," + utf8("Zürich") + "\n3,CAFÉ\u0094";

        assertThat(read(file(text.getBytes(ISO_8859_1))))
                .containsExactly("Zürich", "Zürich", "CAFÉ”");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Москва", "GBK, 北京", "Shift_JIS, アメリカ", "EUC-KR, 서울"})
    void anotherScriptIsNotTakenForWindows1252(Charset charset, String key) throws Exception {
        RowSource.Builder source = file(("t,k\n1," + key + "\n2,a\n").getBytes(charset));

        assertThat(read(source)).containsExactly(NOT_UTF_8, "a");
        assertThat(read(source.encoding(charset))).containsExactly(key, "a");
    }

    @Test
    void aDeclaredEncodingGivesWayOnlyToAByteOrderMark() throws Exception {
        assertThat(read(file("t,k\n1,é".getBytes(WINDOWS)).encoding(UTF_8)))
                .containsExactly(NOT_UTF_8);
        assertThat(read(file("t,k\n1,é".getBytes(UTF_8)).encoding(WINDOWS))).containsExactly("Ã©");
        assertThat(read(file("\uFEFFt,k\n1,é".getBytes(UTF_8)).encoding(WINDOWS)))
                .containsExactly("é");
    }

    @Test
    void brokenUtf16IsNeverReadAsSomethingElse() throws Exception {
        byte[] whole = "t,k\n1,a\n2,b".getBytes(UTF_16LE);
        assertThat(read(file(Arrays.copyOf(whole, whole.length - 1))))
                .containsExactly("a", NOT_UTF_8);

        whole[13] = (byte) 0xDC;
        assertThat(read(file(whole))).containsExactly(NOT_UTF_8, "b");
    }

    @Test
    void messagesMayHaveADeclaredEncoding() throws Exception {
        Sources engine = new Sources();
        RowSource.from()
                .texts("k")
                .encoding(WINDOWS)
                .buildForMessages()
                .open("topic", 0, 0, null)
                .decode("{\"k\":\"é\"}".getBytes(WINDOWS), 0, 0, engine);

        assertThat(engine.rows).extracting(row -> row.text(0)).containsExactly("é");
    }
}
