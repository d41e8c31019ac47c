package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

class FileFuzzTest {
    @TempDir static Path directory;

    static Stream<byte[]> files() throws IOException {
        String export =
                "Sales\r\n\r\nT;k;v;\r\n03/04/24;é;1.234;\r\n13/04/24;\"a\";1,5;\r\nTotal;;2;";
        return Stream.of(
                export.getBytes(UTF_8),
                export.getBytes(UTF_16),
                Sources.gzip("sep=|\n# made up\nt|k|v\n45365.4|a|NA\nt|k|v\n1.5|b|2\n"),
                "[{\"t\":\"3 Apr 2024\",\"K\":1,\"v\":\"1,234\"},\n{\"v\":0.5}]".getBytes(UTF_8),
                "{\"t\":1,\"k\":\"a\",\"v\":1}\n{\"t\":".getBytes(UTF_8));
    }

    /** Whatever is detected in a file, it gives rows or a refusal that names it. */
    @MethodSource
    @FuzzTest
    void files(byte[] content) throws Exception {
        RowSource.Builder source = Sources.of(directory, "fuzzed", content);
        try {
            Sources.readAll(source.texts("k").numbers("v").keepRaw(true).emitRejects(true));
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("fuzzed");
        }
    }
}
