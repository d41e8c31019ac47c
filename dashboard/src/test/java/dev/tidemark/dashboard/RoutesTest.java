package dev.tidemark.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.config.Configuration;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.testkit.TestInput;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoutesTest {
    private static final String SECRET = "swordfish";

    @Test
    void healthFailsForAsLongAsTheJobIsStalled() {
        try (Stage stage = new Stage()) {
            assertThat(stage.get("/health").status()).isEqualTo(200);
            TestInput<String> input = stage.twoPartitions();
            stage.pass(60, input, "east", "west");
            assertThat(stage.get("/health").status()).isEqualTo(200);

            stage.pass(60, input, "east");
            assertThat(stage.get("/health").status()).isEqualTo(503);
            assertThat(stage.get("/explain").status()).isEqualTo(200);
            assertThat(stage.get("/explain").body()).contains("stalled", "west", "withIdleness");

            stage.pass(1, input, "west");
            assertThat(stage.get("/health").status()).isEqualTo(200);
        }
    }

    @Test
    void failedJobFailsHealthUntilTheNextAndShowsNoSecret() throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.getConfig().setGlobalJobParameters(Configuration.fromMap(Map.of("password", SECRET)));
        try (Dashboard dashboard = Dashboard.serve(env, 0)) {
            env.fromData(SECRET).map(Integer::parseInt).print();
            assertThatThrownBy(() -> env.execute("first"))
                    .isInstanceOf(JobExecutionException.class)
                    .hasStackTraceContaining(SECRET);

            assertThat(Http.get(dashboard, "/health").status()).isEqualTo(503);
            for (String route : List.of("/", "/update", "/explain", "/health", "/metrics")) {
                assertThat(Http.get(dashboard, route).body())
                        .contains("first")
                        .doesNotContain(SECRET);
            }

            env.fromData(1).filter(number -> false).print();
            env.execute("second");

            assertThat(Http.get(dashboard, "/health").status()).isEqualTo(200);
            assertThat(Http.get(dashboard, "/metrics").body())
                    .contains("second")
                    .doesNotContain("first");
        }
    }

    @Test
    void stallOfAnEarlierJobIsNotHiddenByALaterOne() {
        try (Stage earlier = new Stage();
                Stage later = new Stage()) {
            earlier.pass(60, earlier.twoPartitions(), "east");
            later.twoPartitions();

            earlier.dashboard.watch(later.client);

            assertThat(earlier.get("/health").status()).isEqualTo(503);
            assertThat(earlier.get("/metrics").body().lines())
                    .filteredOn(line -> line.startsWith("flink_jobmanager_job_isStalled"))
                    .hasSize(2);
        }
    }

    @Test
    void historyIsBoundedAndAPageGetsOnlyWhatItLacks() {
        try (Stage stage = new Stage()) {
            TestInput<String> input = stage.twoPartitions();
            for (int second = 0; second < 200; second++) {
                stage.get("/update");
                stage.pass(1, input, "east", "west");
            }
            String all = stage.get("/update").body();
            String added =
                    stage.get("/update?job=" + first("\"id\":\"(.*?)\"", all) + "&known=200")
                            .body();

            assertThat(first("\"times\":\\[(.*?)]", all).split(","))
                    .hasSize(180)
                    .startsWith(Long.toString(Stage.NOON + 21_000));
            assertThat(first("\"past\":\\[(.*?)]", added))
                    .isEqualTo(Long.toString(Stage.NOON + 199_999));
            assertThat(first("\"readRates\":\\[(.*?)]", added)).isEqualTo("2");
        }
    }

    @Test
    void partitionThatHoldsTimeIsShownHoweverManyThereAre() {
        try (Stage stage = new Stage()) {
            String[] names = IntStream.range(0, 1100).mapToObj(i -> "p" + i).toArray(String[]::new);
            TestInput<String> input = stage.job.input("in", names);
            stage.job.output(Stage.windows(input.stream(Stage.watermarks()), "count"));
            stage.pass(1, input, List.of(names).subList(0, 1099).toArray(String[]::new));

            String update = stage.get("/update").body();

            assertThat(update.split("\"past\"", -1)).hasSize(1 + 1000);
            assertThat(update).contains("\"name\":\"p1099\"", "\"partitionCount\":1100");
        }
    }

    private static String first(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as(pattern).isTrue();
        return matcher.group(1);
    }
}
