package dev.tidemark.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.async.AsyncFunction;
import dev.tidemark.async.ResultFuture;
import dev.tidemark.stream.AsyncDataStream;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.tuple.Tuple2;
import dev.tidemark.type.Types;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** The samples of {@code docs/testing.md}. */
class ManualTest {

    record Click(String page, long time) {}

    static DataStream<Tuple2<String, Integer>> countPerPage(DataStream<Click> clicks) {
        return clicks.map(click -> Tuple2.of(click.page(), 1), Types.TUPLE(Types.STRING, Types.INT))
                .keyBy(count -> count.f0)
                .window(TumblingEventTimeWindows.of(Duration.ofSeconds(5)))
                .reduce((sum, next) -> Tuple2.of(sum.f0, sum.f1 + next.f1));
    }

    static final class ClickJob {
        public static void main(String[] args) throws Exception {
            var env = StreamExecutionEnvironment.getExecutionEnvironment();
            var strategy =
                    WatermarkStrategy.<Click>forMonotonousTimestamps()
                            .withTimestampAssigner((click, previous) -> click.time())
                            .withIdleness(Duration.ofMinutes(1));
            countPerPage(env.fromSource(new ScriptedSource<Click>(List.of()), strategy, "clicks"))
                    .print()
                    .name("counts");
            env.execute();
        }
    }

    static final class PageTitles implements AsyncFunction<String, String> {
        @Override
        public void asyncInvoke(String page, ResultFuture<String> result) {
            CompletableFuture.runAsync(() -> result.complete(List.of("Title of " + page)));
        }
    }

    @Test
    void windowFiresWhenTheWatermarkReachesItsEnd() {
        try (TestJob job = TestJob.create()) {
            TestInput<Click> clicks = job.input("clicks");
            var counts = job.output(countPerPage(clicks.stream()));

            clicks.push(new Click("home", 1_000), 1_000);
            clicks.push(new Click("home", 2_000), 2_000);
            clicks.advanceWatermarkTo(4_998);
            assertThat(counts.values()).isEmpty();

            clicks.advanceWatermarkTo(4_999);
            assertThat(counts.values()).containsExactly(Tuple2.of("home", 2));

            clicks.push(new Click("home", 3_000), 3_000);
            assertThat(job.lateRecords().values()).containsExactly(Tuple2.of("home", 1));
        }
    }

    @Test
    void silentPartitionHoldsResultsBackUntilItIsIdle() {
        try (TestJob job = TestJob.of(() -> ClickJob.main(new String[0]))) {
            TestInput<Click> clicks = job.input("clicks", "east", "west");
            TestOutput<Tuple2<String, Integer>> counts = job.output("counts");

            clicks.partition("east").pushAll(new Click("home", 1_000), new Click("cart", 9_000));
            assertThat(job.watermark()).isEqualTo(Long.MIN_VALUE);

            job.advanceClock(Duration.ofMinutes(2));
            assertThat(counts.values()).containsExactly(Tuple2.of("home", 1));
        }
    }

    @Test
    void titlesComeFromAnotherThread() {
        try (TestJob job = TestJob.create()) {
            TestInput<String> pages = job.input("pages");
            var titles =
                    job.output(
                            AsyncDataStream.orderedWait(
                                    pages.stream(), new PageTitles(), 1, TimeUnit.SECONDS));

            pages.pushAll("home", "cart");
            job.await(() -> titles.values().size() == 2);

            assertThat(titles.values()).containsExactly("Title of home", "Title of cart");
        }
    }
}
