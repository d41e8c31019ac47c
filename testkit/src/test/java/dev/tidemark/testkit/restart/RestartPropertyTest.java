package dev.tidemark.testkit.restart;

import static dev.tidemark.testkit.fixture.Event.event;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestJob;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.Pipeline;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random jobs against their undisturbed selves. Run more with {@code -Dtidemark.seeds=N}. */
class RestartPropertyTest {

    private record Outcome(List<String> results, List<String> late) {
        Outcome sorted() {
            return new Outcome(results.stream().sorted().toList(), late.stream().sorted().toList());
        }
    }

    static Stream<Arguments> jobs() {
        return LongStream.range(0, Long.getLong("tidemark.seeds", 6))
                .boxed()
                .flatMap(seed -> Stream.of(Pipeline.values()).map(job -> Arguments.of(job, seed)));
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void aRestartAfterEveryStepChangesNeitherResultsNorTheirOrder(Pipeline pipeline, long seed) {
        Outcome expected = run(pipeline, seed, false, job -> {});
        Outcome restarted = run(pipeline, seed, false, TestJob::restart);

        assertThat(expected.results()).isNotEmpty();
        assertThat(pipeline.hasOpenOrder() ? restarted.sorted() : restarted)
                .isEqualTo(pipeline.hasOpenOrder() ? expected.sorted() : expected);
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void anotherParallelismAfterEveryStepChangesNoResult(Pipeline pipeline, long seed) {
        Random random = new Random(seed);
        boolean repeatable = seed % 2 == 0;
        Outcome expected = run(pipeline, seed, repeatable, job -> {});
        Outcome rescaled =
                run(
                        pipeline,
                        seed,
                        repeatable,
                        job -> job.restartAtParallelism(1 + random.nextInt(4)));

        assertThat(rescaled.sorted()).isEqualTo(expected.sorted());
        if (repeatable) {
            assertThat(rescaled.results()).isEqualTo(expected.results());
        }
    }

    private static Outcome run(
            Pipeline pipeline, long seed, boolean repeatable, Consumer<TestJob> afterEachStep) {
        Random random = new Random((31 * seed + pipeline.name().hashCode()) * 0x9e3779b97f4a7c15L);
        int size = 2 + random.nextInt(30);
        int slide = 1 + random.nextInt(size + 2);
        int keys = 1 + random.nextInt(6);
        try (TestJob job = TestJob.create()) {
            job.environment().enableCheckpointing(60_000).setRepeatable(repeatable);
            TestInput<Event> events = job.input("events");
            TestOutput<String> results = job.output(pipeline.on(events.stream(), size, slide));
            long now = random.nextInt(100) - 70;
            for (int step = 0; step < 60; step++) {
                now += random.nextInt(20) == 0 ? random.nextInt(3 * size) : random.nextInt(3);
                long time = now - random.nextInt(size + 5);
                if (random.nextInt(4) == 0) {
                    events.advanceWatermarkTo(time);
                } else {
                    events.push(event("k" + random.nextInt(keys), time), time);
                }
                afterEachStep.accept(job);
            }
            job.endInput();
            return new Outcome(
                    results.values(),
                    job.lateRecords().values().stream().map(String::valueOf).toList());
        }
    }
}
