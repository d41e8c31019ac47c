package dev.tidemark.dashboard;

import dev.tidemark.job.JobClient;
import dev.tidemark.status.StatusReport;
import dev.tidemark.stream.DataStream;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestJob;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A job under the manual clock, and a dashboard that sees it as it was last published. */
final class Stage implements AutoCloseable {
    static final long NOON = Instant.parse("2025-05-14T12:00:00Z").toEpochMilli();
    static final InetSocketAddress ANY_PORT =
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    final TestJob job;
    final Dashboard dashboard = Dashboard.serve(ANY_PORT);
    private volatile StatusReport report;

    /** The test kit's job belongs to the test's thread, so others get its reports through this. */
    final JobClient client =
            (JobClient)
                    Proxy.newProxyInstance(
                            getClass().getClassLoader(),
                            new Class<?>[] {JobClient.class},
                            (proxy, method, arguments) -> Optional.of(report));

    Stage() {
        this(TestJob.create());
    }

    Stage(TestJob job) {
        this.job = job.startClockAt(NOON);
    }

    static WatermarkStrategy<String> watermarks() {
        return WatermarkStrategy.forMonotonousTimestamps();
    }

    static DataStream<String> windows(DataStream<String> keys, String name) {
        return keys.keyBy(key -> key)
                .window(TumblingEventTimeWindows.of(Duration.ofSeconds(10)))
                .reduce((first, next) -> first)
                .name(name);
    }

    /** Windows over the partitions "east" and "west", each of which has delivered one record. */
    TestInput<String> twoPartitions() {
        TestInput<String> input = job.<String>input("clicks", "east", "west").allowNewPartitions();
        job.output(windows(input.stream(watermarks()), "count"));
        input.partition("east").push("a", NOON);
        input.partition("west").push("b", NOON);
        publish();
        return input;
    }

    /** Lets time pass, in which only the given partitions deliver. */
    void pass(int seconds, TestInput<String> input, String... partitions) {
        for (int second = 0; second < seconds; second++) {
            job.advanceClock(Duration.ofSeconds(1));
            for (String partition : partitions) {
                input.partition(partition).push("a", job.clock());
            }
        }
        publish();
    }

    void publish() {
        boolean first = report == null;
        report = job.status();
        if (first) {
            dashboard.watch(client);
        }
    }

    Http get(String path) {
        return Http.get(dashboard, path);
    }

    @Override
    public void close() {
        dashboard.close();
        job.close();
    }
}
