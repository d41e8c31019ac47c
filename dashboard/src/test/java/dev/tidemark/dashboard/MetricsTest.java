package dev.tidemark.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.function.OpenContext;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.Gauge;
import dev.tidemark.metrics.Histogram;
import dev.tidemark.metrics.HistogramStatistics;
import dev.tidemark.metrics.MeterView;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.testkit.TestInput;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.Serializable;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MetricsTest {
    private static final String OPERATOR = "flink_taskmanager_job_task_operator_";
    private static final String SEEN = "flink.taskmanager.job.task.operator.seen";
    private static final CompletableFuture<Void> GAUGE_ENTERED = new CompletableFuture<>();
    private static final CompletableFuture<Integer> GAUGE_VALUE = new CompletableFuture<>();

    private final Stage stage = new Stage();

    private interface Registration extends Consumer<MetricGroup>, Serializable {}

    private static final class Measured extends RichMapFunction<String, String> {
        private static final long serialVersionUID = 1L;
        private final Registration registration;
        private transient Counter seen;

        Measured(Registration registration) {
            this.registration = registration;
        }

        @Override
        public void open(OpenContext context) {
            seen = getRuntimeContext().getMetricGroup().counter("seen");
            registration.accept(getRuntimeContext().getMetricGroup());
        }

        @Override
        public String map(String value) {
            seen.inc();
            return value;
        }
    }

    @AfterEach
    void close() {
        stage.close();
    }

    private TestInput<String> start(Registration registration) {
        TestInput<String> input = stage.job.input("in");
        stage.job.output(
                Stage.windows(
                        input.stream(Stage.watermarks())
                                .map(new Measured(registration))
                                .name("measured"),
                        "count"));
        input.push("a", Stage.NOON).push("b", Stage.NOON);
        stage.publish();
        return input;
    }

    /** Each series by its name and labels, without the job's. Every line must be well-formed. */
    private Map<String, Double> scrape() {
        Http answer = stage.get("/metrics");
        assertThat(answer.status()).isEqualTo(200);
        Map<String, Double> values = new HashMap<>();
        for (String line : answer.body().lines().filter(line -> !line.startsWith("#")).toList()) {
            assertThat(line)
                    .matches("flink_\\w+\\{([a-zA-Z]\\w*=\"([^\"\\\\]|\\\\[n\"\\\\])*\",?)+} \\S+");
            int blank = line.lastIndexOf(' ');
            String series =
                    line.substring(0, blank)
                            .replace(OPERATOR, "")
                            .replaceAll("(job_name|operator_id)=\"[^\"]*\",?", "")
                            .replace("operator_name=", "");
            assertThat(values.put(series, Double.valueOf(line.substring(blank + 1))))
                    .as(line)
                    .isNull();
        }
        return values;
    }

    @Test
    void engineAndUserMetricsHaveTheNamesThatFlinkGivesPrometheus() {
        stage.job.environment().enableCheckpointing(1000);
        TestInput<String> input =
                start(
                        group -> {
                            group.addGroup("cache")
                                    .addGroup("tier", "hot")
                                    .gauge("size", (Gauge<Integer>) () -> 7);
                            group.gauge("ready", (Gauge<Boolean>) () -> true);
                            group.meter("pace", new MeterView(60));
                            group.histogram("wait", new Percentiles());
                        });
        input.push("late", 0);
        stage.job.advanceClock(Duration.ofSeconds(2));
        stage.publish();

        Map<String, Double> values = scrape();

        assertThat(values)
                .containsEntry("numRecordsIn{\"count\",subtask_index=\"0\"}", 3.0)
                .containsEntry("numLateRecordsDropped{\"count\",subtask_index=\"0\"}", 1.0)
                .containsEntry(
                        "currentInputWatermark{\"count\",subtask_index=\"0\"}", Stage.NOON - 1.0)
                .containsEntry("openWindows{\"count\"}", 2.0)
                .containsEntry("flink_jobmanager_job_numRestarts{}", 0.0)
                .containsEntry("seen{\"measured\",subtask_index=\"0\"}", 3.0)
                .containsEntry(
                        "cache_tier_size{\"measured\",subtask_index=\"0\",tier=\"hot\"}", 7.0)
                .containsEntry("ready{\"measured\",subtask_index=\"0\"}", 1.0)
                .containsEntry("pace{\"measured\",subtask_index=\"0\"}", 0.0)
                .containsEntry("wait_count{\"measured\",subtask_index=\"0\"}", 100.0)
                .containsEntry("wait{\"measured\",quantile=\"0.95\",subtask_index=\"0\"}", 95.0);
        assertThat(values.get("stateEntries{\"count\"}")).isPositive();
        assertThat(values.get("stateBytes{\"count\"}")).isPositive();
    }

    @Test
    void oddNamesAndBrokenGaugesSpoilNoScrape() {
        start(
                group -> {
                    group.addGroup("user key", "<b>\"}\n\\ é").counter("<script>").inc(5);
                    group.addGroup("job_name", "x")
                            .addGroup("__name__", "y")
                            .addGroup("1", "z")
                            .counter("clash")
                            .inc(6);
                    group.counter("a-b").inc(1);
                    group.counter("a b").inc(1);
                    group.addGroup("a").counter("b").inc(1);
                    group.addGroup("x", "1").counter("y").inc(2);
                    group.counter("x_y").inc(3);
                    for (String suffix :
                            new String[] {
                                "", "_total", "_info", "_created", "_bucket", "_count", "_sum"
                            }) {
                        group.counter("errors" + suffix).inc(10 + suffix.length());
                    }
                    group.counter("");
                    group.gauge("text", (Gauge<String>) () -> "swordfish");
                    group.gauge("broken", (Gauge<Integer>) () -> Integer.parseInt("swordfish"));
                });

        Map<String, Double> values = scrape();

        assertThat(values)
                .containsEntry(
                        "user_key__script_{\"measured\",subtask_index=\"0\",user_key=\"<b>\\\"}\\n\\\\ é\"}",
                        5.0)
                .containsEntry("a_b{\"measured\",subtask_index=\"0\"}", 1.0)
                .containsEntry("errors{\"measured\",subtask_index=\"0\"}", 10.0)
                .containsEntry("errors_total{\"measured\",subtask_index=\"0\"}", 16.0)
                .containsEntry("text{\"measured\",subtask_index=\"0\"}", Double.NaN)
                .containsEntry("broken{\"measured\",subtask_index=\"0\"}", Double.NaN)
                .containsValue(6.0);
        assertThat(values.keySet()).filteredOn(series -> series.startsWith("x_y{")).hasSize(2);
        assertThat(values.keySet()).filteredOn(series -> series.startsWith("errors")).hasSize(7);
    }

    @Test
    void afterARestartEachSeriesIsThereOnceAndReadsTheNewAttempt() {
        MeterRegistry registry = new SimpleMeterRegistry();
        stage.job.environment().enableCheckpointing(1000);
        TestInput<String> input = start(group -> {});
        try (MetricsExport export = MetricsExport.to(registry).watch(stage.client)) {
            export.update();
            assertThat(registry.get(SEEN).gauge().value()).isEqualTo(2);
            scrape();

            stage.job.restartAtParallelism(2);
            input.push("c", Stage.NOON);
            stage.publish();
            export.update();
            assertThat(registry.get(SEEN).gauges())
                    .extracting(gauge -> gauge.value())
                    .containsExactlyInAnyOrder(1.0, 0.0);

            stage.job.restartAtParallelism(1);
            input.push("d", Stage.NOON).push("e", Stage.NOON).push("f", Stage.NOON);
            stage.publish();
            export.update();
            assertThat(registry.get(SEEN).gauges())
                    .extracting(gauge -> gauge.value())
                    .containsExactly(3.0);
            assertThat(scrape()).containsEntry("seen{\"measured\",subtask_index=\"0\"}", 3.0);
        }
    }

    @Test
    void exportFollowsAnEnvironmentAndLeavesOtherMetersAlone() throws Exception {
        MeterRegistry registry = new SimpleMeterRegistry();
        registry.counter("own").increment();
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.fromData("a", "b", "c").filter(text -> false).name("drop").setParallelism(1).print();

        try (MetricsExport export = MetricsExport.to(registry).watch(env)) {
            env.execute("letters");
            export.update();

            assertThat(
                            registry.get("flink.taskmanager.job.task.operator.numRecordsIn")
                                    .tags("job_name", "letters", "operator_name", "drop")
                                    .gauge()
                                    .value())
                    .isEqualTo(3);
        }
        assertThat(registry.getMeters())
                .extracting(meter -> meter.getId().getName())
                .containsExactly("own");
    }

    @Test
    void blockedGaugeHoldsUpNeitherThePageNorHealth() {
        start(
                group ->
                        group.gauge(
                                "slow",
                                (Gauge<Integer>)
                                        () -> {
                                            GAUGE_ENTERED.complete(null);
                                            return GAUGE_VALUE.join();
                                        }));
        CompletableFuture<Http> scrape = CompletableFuture.supplyAsync(() -> stage.get("/metrics"));
        CompletableFuture.anyOf(GAUGE_ENTERED, scrape).join();

        assertThat(stage.get("/health").status()).isEqualTo(200);
        assertThat(stage.get("/").status()).isEqualTo(200);

        GAUGE_VALUE.complete(4);
        assertThat(scrape.join().body()).contains(OPERATOR + "slow");
    }

    /** The values 1 to 100. */
    private static final class Percentiles extends HistogramStatistics implements Histogram {
        @Override
        public void update(long value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public long getCount() {
            return size();
        }

        @Override
        public HistogramStatistics getStatistics() {
            return this;
        }

        @Override
        public double getQuantile(double quantile) {
            return Math.ceil(quantile * 100);
        }

        @Override
        public long[] getValues() {
            return LongStream.rangeClosed(1, 100).toArray();
        }

        @Override
        public int size() {
            return 100;
        }

        @Override
        public double getMean() {
            return 50.5;
        }

        @Override
        public double getStdDev() {
            return 29;
        }

        @Override
        public long getMax() {
            return 100;
        }

        @Override
        public long getMin() {
            return 1;
        }
    }
}
