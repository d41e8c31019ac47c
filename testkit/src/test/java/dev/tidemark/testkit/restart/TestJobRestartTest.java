package dev.tidemark.testkit.restart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.async.ResultFuture;
import dev.tidemark.function.MapFunction;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.stream.AsyncDataStream;
import dev.tidemark.testkit.JobFailedException;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestJob;
import dev.tidemark.testkit.TestOutput;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestJobRestartTest {
    @AutoClose private final TestJob job = TestJob.create();
    private final TestInput<String> words = job.input("words");

    private static final class CountInAField implements MapFunction<String, Integer> {
        private int count;

        @Override
        public Integer map(String word) {
            return ++count;
        }
    }

    private static final class Parallelism extends RichMapFunction<String, Integer> {
        @Override
        public Integer map(String word) {
            return getRuntimeContext().getTaskInfo().getNumberOfParallelSubtasks();
        }
    }

    @Test
    void restartsShowStateThatIsKeptOutsideCheckpoints() {
        TestOutput<Integer> counts =
                job.restartAfterEveryStep().output(words.stream().map(new CountInAField()));

        words.pushAll("a", "b", "c");

        assertThat(counts.values()).containsExactly(1, 1, 1);
    }

    @Test
    void anotherParallelismLastsAndStopsAtTheMaximum() {
        job.environment().enableCheckpointing(1_000).setMaxParallelism(4);
        TestOutput<Integer> seen = job.output(words.stream().map(new Parallelism()));

        job.restartAtParallelism(3);
        job.restart();
        words.push("a");
        job.restartAtParallelism(9);
        words.push("b");

        assertThat(seen.values()).containsExactly(3, 4);
        assertThatIllegalArgumentException().isThrownBy(() -> job.restartAtParallelism(0));
    }

    @Test
    void aJobWithoutCheckpointsCannotRestart() {
        job.output(words.stream());

        assertThatIllegalStateException()
                .isThrownBy(job::restart)
                .withMessageContaining("enableCheckpointing");
    }

    @Test
    void aRestartWaitsForAsynchronousCalls() {
        job.environment().enableCheckpointing(1_000);
        TestOutput<String> answers =
                job.output(
                        AsyncDataStream.orderedWait(
                                words.stream(),
                                TestJobRestartTest::answerLater,
                                1,
                                TimeUnit.HOURS));

        words.pushAll("a", "b");
        job.restart();

        assertThat(answers.values()).containsExactly("a!", "b!");
    }

    private static void answerLater(String word, ResultFuture<String> result) {
        CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS)
                .execute(() -> result.complete(List.of(word + "!")));
    }

    @Test
    void aTestWritesNoCheckpointDirectoryAndSeesTheFirstFailure(@TempDir Path directory) {
        job.environment()
                .enableCheckpointing(1_000)
                .getCheckpointConfig()
                .setCheckpointStorage(directory.toUri().toString());
        job.output(words.stream().map(Integer::parseInt));

        job.advanceClockTo(5_000);

        assertThatThrownBy(() -> words.push("x")).isInstanceOf(JobFailedException.class);
        assertThat(directory).isEmptyDirectory();
    }
}
