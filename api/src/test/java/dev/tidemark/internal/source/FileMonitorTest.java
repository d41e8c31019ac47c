package dev.tidemark.internal.source;

import static dev.tidemark.source.FileProcessingMode.PROCESS_CONTINUOUSLY;
import static dev.tidemark.source.FileProcessingMode.PROCESS_ONCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tidemark.file.FileInputSplit;
import dev.tidemark.file.TextInputFormat;
import dev.tidemark.source.ListStates;
import dev.tidemark.source.RecordingContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileMonitorTest {

    @TempDir Path directory;

    @Test
    void onceEmitsOlderFilesFirstAndEnds() throws Exception {
        write("a", "12", 3_000);
        write("b", "1234", 1_000);
        write("c", "12", 3_000);

        List<Object> splits =
                RecordingContext.run(
                        started(new FileMonitor(format(directory), PROCESS_ONCE, 4, -1)));

        assertThat(describe(splits)).containsExactly("b:0+2", "b:2+2", "a:0+2", "c:0+2");
    }

    @Test
    void newFileIsReadEvenIfOlderThanThoseSeen() throws IOException {
        ChangedFiles files = new ChangedFiles(format(directory), 1, true);
        write("new", "1", 9_000);
        assertThat(describe(takeAll(files))).containsExactly("new:0+1");

        write("old", "1", 1_000);

        assertThat(describe(takeAll(files))).containsExactly("old:0+1");
        assertThat(takeAll(files)).isEmpty();
    }

    @Test
    void fileIsReadAgainInFullWhenItsTimeOrLengthChanges() throws IOException {
        ChangedFiles files = new ChangedFiles(format(directory), 1, true);
        write("a", "1", 1_000);
        write("untouched", "1", 1_000);
        takeAll(files);

        write("a", "2", 2_000);
        assertThat(describe(takeAll(files))).containsExactly("a:0+1");
        write("a", "234", 2_000);
        assertThat(describe(takeAll(files))).containsExactly("a:0+3");
    }

    @Test
    void fileThatAppearsDuringALookIsEmittedOnce() throws IOException {
        write("a", "1", 1_000);
        TextInputFormat format =
                new TextInputFormat(format(directory).getFilePath()) {
                    @Override
                    public FileInputSplit[] createInputSplits(int readers) throws IOException {
                        write("b", "1", 1_000);
                        return super.createInputSplits(readers);
                    }
                };
        ChangedFiles files = new ChangedFiles(format, 1, true);

        assertThat(describe(takeAll(files))).containsExactly("a:0+1");
        assertThat(describe(takeAll(files))).containsExactly("b:0+1");
    }

    @Test
    void continuousMonitorOutlivesItsPathAndEndsOnCancel() throws Exception {
        Path file = write("a", "1", 1_000);
        Semaphore looks = new Semaphore(0);
        TextInputFormat format =
                new TextInputFormat(format(file).getFilePath()) {
                    @Override
                    public dev.tidemark.file.Path getFilePath() {
                        looks.release();
                        return super.getFilePath();
                    }
                };
        FileMonitor monitor = new FileMonitor(format, PROCESS_CONTINUOUSLY, 1, 1);
        RecordingContext<Object> output = new RecordingContext<>();
        Future<Void> run = output.start(started(monitor));
        assertThat(((FileInputSplit) output.next()).getLength()).isEqualTo(1);

        Files.delete(file);
        looks.drainPermits();
        looks.acquire(3);
        Files.move(write("replacement", "123", 1_000), file);

        assertThat(((FileInputSplit) output.next()).getLength()).isEqualTo(3);
        monitor.cancel();
        run.get();
        assertThat(output.rest()).isEmpty();
    }

    @Test
    void pathMustExistAtTheStartEvenWhenWatched() {
        Path missing = directory.resolve("missing");
        FileMonitor monitor = new FileMonitor(format(missing), PROCESS_CONTINUOUSLY, 1, 1);

        assertThatIOException()
                .isThrownBy(() -> RecordingContext.run(started(monitor)))
                .withMessageContaining(missing.toString());
    }

    @Test
    void watchingNeedsAPositiveInterval() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new FileMonitor(format(directory), PROCESS_CONTINUOUSLY, 1, 0));
    }

    private static FileMonitor started(FileMonitor monitor) throws Exception {
        return new ListStates().start(monitor, 0, 1);
    }

    private static List<FileInputSplit> takeAll(ChangedFiles files) throws IOException {
        List<FileInputSplit> splits = new ArrayList<>();
        for (ChangedFiles.Change change : files.look()) {
            files.take(change.version());
            splits.addAll(change.splits());
        }
        return splits;
    }

    private static TextInputFormat format(Path path) {
        return new TextInputFormat(dev.tidemark.file.Path.fromLocalFile(path.toFile()));
    }

    private static List<String> describe(List<?> splits) {
        return splits.stream()
                .map(FileInputSplit.class::cast)
                .map(s -> s.getPath().getName() + ":" + s.getStart() + "+" + s.getLength())
                .toList();
    }

    private Path write(String name, String text, long modifiedMillis) throws IOException {
        Path file = Files.writeString(directory.resolve(name), text);
        return Files.setLastModifiedTime(file, FileTime.fromMillis(modifiedMillis));
    }
}
