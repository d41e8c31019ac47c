package dev.tidemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.StandardStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run does to the files that were there before it. */
@DisabledOnOs(OS.WINDOWS)
class EarlierOutputTest {
    private static final String OPTIONS = " --time t --tumble 1s --out-of-order 0 ";
    private static final String HEADER = "window_start,window_end,count\n";

    @TempDir Path directory;
    private Path out;

    @BeforeEach
    void writeInputsAndAnEarlierOutput() throws IOException {
        StringBuilder records = new StringBuilder("t\n");
        for (int second = 1; second <= 50_000; second++) {
            records.append(second * 1000).append(second == 9 ? "\n1\n" : "\n");
        }
        Files.writeString(directory.resolve("good"), records);
        Files.writeString(directory.resolve("bad"), records + "soon\n");
        out = Files.writeString(directory.resolve("out"), "old");
    }

    private Run window(String input, String options) {
        return Run.of(directory, "window " + input + OPTIONS + options);
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--output @out --late @new", "--output @new --late @out"})
    void aRunThatFailsAfterManyResultsChangesNoFile(String options) throws IOException {
        assertThat(window("@bad", options).status()).isEqualTo(1);

        assertThat(out).hasContent("old");
        assertThat(names()).containsExactlyInAnyOrder("good", "bad", "out");
    }

    @Test
    void norDoesAProfileThatFails() throws IOException {
        assertThat(Run.of(directory, "profile @bad --time t --html @out").status()).isEqualTo(1);

        assertThat(out).hasContent("old");
    }

    @Test
    void aFileThatIsReplacedKeepsItsPermissionsAndLinks() throws IOException {
        Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("out"));

        window("@good", "--output @link").lines();
        assertThat(link).isSymbolicLink();
        assertThat(out).content(UTF_8).startsWith(HEADER).hasLineCount(50_001);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out)))
                .isEqualTo("rw-rw----");

        Path hard = Files.createLink(directory.resolve("hard"), out);
        window("@good", "--late @out").lines();
        assertThat(hard).hasContent("t\n1");
        assertThat(names()).containsExactlyInAnyOrder("good", "bad", "out", "link", "hard");
    }

    @Test
    void theRowsOfLiveInputOutlastAFailureBesideTheEarlierFile() throws IOException {
        Run run = window("@bad", "--follow --output @out");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("out is as it was before", "out.partial");
        assertThat(out).hasContent("old");
        assertThat(directory.resolve("out.partial")).content(UTF_8).startsWith(HEADER);
        assertThat(names()).containsExactlyInAnyOrder("good", "bad", "out", "out.partial");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "window @logs --time t --tumble 1s --output @logs/new.csv",
                "window @logs --time t --tumble 1s --late @dangling",
                "window @logs --time t --tumble 1s --rejects @alias/new.csv",
                "profile @logs --time t --html @logs/new.html"
            })
    void anOutputWithinASourceDirectoryIsRefused(String command) throws IOException {
        Path logs = Files.createDirectory(directory.resolve("logs"));
        Files.writeString(logs.resolve("a.csv"), "t\n1\n");
        Files.createSymbolicLink(directory.resolve("dangling"), Path.of("logs/new.csv"));
        Files.createSymbolicLink(directory.resolve("alias"), logs);

        Run run = Run.of(directory, command);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is within the source");
    }

    @Test
    void onlyTheReaderOfTheResultsEndsARunByLeaving() {
        assertThat(statusWithClosedPipe("")).isZero();
        assertThat(statusWithClosedPipe("--output @out --late -")).isEqualTo(1);
        assertThat(out).hasContent("old");
    }

    private int statusWithClosedPipe(String options) {
        OutputStream closed =
                new OutputStream() {
                    @Override
                    public void write(int value) throws IOException {
                        throw new IOException("Broken pipe");
                    }
                };
        StandardStream pipe = new StandardStream(false, true, null);
        return Tidemark.run(
                new Console(
                        closed, new ByteArrayOutputStream(), StandardStream.UNKNOWN, pipe, false),
                Run.words(directory, "window @good" + OPTIONS + options));
    }
}
