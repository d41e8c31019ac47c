package dev.tidemark.internal.source;

import static dev.tidemark.source.FileProcessingMode.PROCESS_CONTINUOUSLY;
import static dev.tidemark.source.FileProcessingMode.PROCESS_ONCE;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.file.TextInputFormat;
import dev.tidemark.source.FileProcessingMode;
import dev.tidemark.source.ListStates;
import dev.tidemark.source.SourceFunction;
import dev.tidemark.source.legacy.DataGeneratorSource;
import dev.tidemark.source.legacy.RandomGenerator;
import dev.tidemark.source.legacy.SequenceGenerator;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each run stops after about so many records, and the next goes on from its checkpoint. */
class FunctionPositionsTest {

    private static final int ALL = Integer.MAX_VALUE;

    @TempDir Path directory;

    private final List<Object> emitted = new ArrayList<>();
    private ListStates checkpoint = new ListStates();

    @Test
    void collectionGoesOnAfterItsLastSavedElementAndNotAgainAfterItsEnd() throws Exception {
        Supplier<ElementsFunction<Long>> source = () -> new ElementsFunction<>(numbers(1, 300));

        assertThat(run(source, 1, 100)).hasSizeLessThan(300);
        assertThat(checkpoint.list("emitted")).containsExactly(Integer.toString(emitted.size()));
        run(source, 1, ALL);

        assertThat(run(source, 1, ALL)).isEmpty();
        assertThat(emitted).isEqualTo(numbers(1, 300));
    }

    @Test
    void collectionThatHasShrunkIsRefused() throws Exception {
        run(() -> new ElementsFunction<>(numbers(1, 5)), 1, ALL);

        assertThatIllegalStateException()
                .isThrownBy(() -> run(() -> new ElementsFunction<>(numbers(1, 4)), 1, ALL))
                .withMessageContaining("after 5 elements");
    }

    @Test
    void sequenceGivesEachNumberOnceWhileTheParallelismChanges() throws Exception {
        assertSurvivesRescaling(() -> new SequenceFunction(-5, 2000));
    }

    @Test
    void olderGeneratorGivesEachNumberOnceWhileTheParallelismChanges() throws Exception {
        assertSurvivesRescaling(
                () -> new DataGeneratorSource<>(SequenceGenerator.longGenerator(-5, 2000)));
    }

    @Test
    void sequenceWithAnotherStartIsRefused() throws Exception {
        run(() -> new SequenceFunction(1, 5), 1, ALL);

        assertThatIllegalStateException()
                .isThrownBy(() -> run(() -> new SequenceFunction(2, 5), 1, ALL))
                .withMessageContaining("from 1");
    }

    @Test
    void randomGeneratorKeepsToItsCountAndReachesBothBounds() throws Exception {
        long max = Long.MAX_VALUE;

        run(
                () ->
                        new DataGeneratorSource<>(
                                RandomGenerator.longGenerator(max - 1, max), max, 200L),
                3,
                ALL);

        assertThat(emitted).hasSize(200).containsOnly(max - 1, max);
    }

    @Test
    void filesGoOnInTheMiddleOfASplit() throws Exception {
        write("with space", 1, 500);
        write("b", 501, 700);

        int runs = 0;
        while (!run(() -> files(PROCESS_ONCE), 1, 1).isEmpty()) {
            runs++;
        }

        assertThat(runs).isGreaterThan(10);
        assertThat(emitted).isEqualTo(lines(1, 700));
    }

    @Test
    void replacedFileIsNoticedWhetherItWasReadInPartOrWhole() throws Exception {
        write("a", 100, 599);
        for (int records : new int[] {1, ALL}) {
            run(() -> files(PROCESS_ONCE), 1, records);
            write("a", 200, 699);

            assertThatIOException()
                    .isThrownBy(() -> run(() -> files(PROCESS_ONCE), 1, ALL))
                    .withMessageContaining(directory.resolve("a") + ", which was replaced");
            write("a", 100, 599);
        }
    }

    @Test
    void fileThatOnlyGrewIsReadToTheEndItHad() throws Exception {
        write("a", 1, 500);
        run(() -> files(PROCESS_ONCE), 1, 1);

        Files.writeString(directory.resolve("a"), "501\n", APPEND);
        run(() -> files(PROCESS_ONCE), 1, ALL);

        assertThat(emitted).startsWith(lines(1, 500).toArray()).doesNotHaveDuplicates();
    }

    @Test
    void watchedFileIsReadAgainOnlyIfItChangedWhileTheJobWasDown() throws Exception {
        write("same", 1, 3);
        write("changed", 4, 6);
        run(() -> files(PROCESS_CONTINUOUSLY), 1, 6);

        write("changed", 7, 8);

        assertThat(run(() -> files(PROCESS_CONTINUOUSLY), 1, 2)).containsExactly("7", "8");
    }

    private <F extends SourceFunction<?> & CheckpointedFunction> void assertSurvivesRescaling(
            Supplier<F> source) throws Exception {
        for (int parallelism : new int[] {3, 5, 2}) {
            assertThat(run(source, parallelism, 70)).isNotEmpty();
        }

        assertThat(run(source, 1, ALL)).isNotEmpty().isSorted();
        assertThat(run(source, 4, ALL)).isEmpty();
        assertThat(emitted.stream().sorted().toList()).isEqualTo(numbers(-5, 2000));
    }

    private <F extends SourceFunction<?> & CheckpointedFunction> List<Object> run(
            Supplier<F> source, int parallelism, int recordsEach) throws Exception {
        List<Object> records = new ArrayList<>();
        List<ListStates> saved = new ArrayList<>();
        for (int index = 0; index < parallelism; index++) {
            ListStates state = ListStates.unionOf(List.of(checkpoint));
            F function = state.start(source.get(), index, parallelism);
            records.addAll(runUntil((SourceFunction<?>) function, recordsEach));
            saved.add(state.snapshot(function));
        }
        checkpoint = ListStates.unionOf(saved);
        emitted.addAll(records);
        return records;
    }

    @SuppressWarnings("unchecked")
    private <T> List<Object> runUntil(SourceFunction<T> function, int count) throws Exception {
        List<Object> records = new ArrayList<>();
        Object lock = new Object();
        function.run(
                (SourceFunction.SourceContext<T>)
                        Proxy.newProxyInstance(
                                getClass().getClassLoader(),
                                new Class<?>[] {SourceFunction.SourceContext.class},
                                (context, method, arguments) -> {
                                    if (method.getName().equals("collect")) {
                                        assertThat(Thread.holdsLock(lock)).isTrue();
                                        records.add(arguments[0]);
                                        if (records.size() == count) {
                                            function.cancel();
                                        }
                                    }
                                    return lock;
                                }));
        return records;
    }

    private FileMonitor files(FileProcessingMode mode) {
        TextInputFormat format =
                new TextInputFormat(dev.tidemark.file.Path.fromLocalFile(directory.toFile()));
        return new FileMonitor(format, mode, 3, 1).readingWith(new SplitReader<>(format));
    }

    private void write(String name, long from, long to) throws IOException {
        Path file =
                Files.writeString(
                        directory.resolve(name), String.join("\n", lines(from, to)) + "\n");
        Files.setLastModifiedTime(file, FileTime.fromMillis(from * 1000));
    }

    private static List<Long> numbers(long from, long to) {
        return LongStream.rangeClosed(from, to).boxed().toList();
    }

    private static List<String> lines(long from, long to) {
        return numbers(from, to).stream().map(String::valueOf).toList();
    }
}
