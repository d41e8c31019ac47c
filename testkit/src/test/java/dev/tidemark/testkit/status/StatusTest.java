package dev.tidemark.testkit.status;

import static dev.tidemark.testkit.fixture.Event.event;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.status.Cause;
import dev.tidemark.status.Finding;
import dev.tidemark.status.OperatorStatus;
import dev.tidemark.status.PartitionStatus;
import dev.tidemark.status.StatusReport;
import dev.tidemark.stream.DataStream;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestJob;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.fixture.Contents;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A job whose status and warnings a test looks at. */
abstract class StatusTest {
    static final long NOON = Instant.parse("2026-03-02T12:00:00Z").toEpochMilli();
    static final Duration MINUTE = Duration.ofMinutes(1);

    final TestJob job = TestJob.create();

    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final PrintStream standardError = System.err;

    @BeforeEach
    void captureWarnings() {
        System.setErr(new PrintStream(log, true, UTF_8));
    }

    @AfterEach
    void close() {
        job.close();
        System.setErr(standardError);
    }

    List<String> warnings() {
        return log.toString(UTF_8).lines().toList();
    }

    List<String> stallWarnings() {
        return warnings().stream().filter(line -> line.contains("is stalled")).toList();
    }

    static WatermarkStrategy<Event> bounded(Duration bound) {
        return WatermarkStrategy.<Event>forBoundedOutOfOrderness(bound)
                .withTimestampAssigner((event, previous) -> event.time());
    }

    /** A topic whose events are counted in windows of ten seconds. */
    TestInput<Event> counted(WatermarkStrategy<Event> strategy, String... partitions) {
        TestInput<Event> orders = job.input("orders", partitions);
        count(orders.stream(strategy), ofSeconds(10));
        return orders;
    }

    TestOutput<String> count(DataStream<Event> events, Duration size) {
        return job.output(windowed(events, size));
    }

    static DataStream<String> windowed(DataStream<Event> events, Duration size) {
        return events.keyBy(Event::key)
                .window(TumblingEventTimeWindows.of(size))
                .process(new Contents<TimeWindow>())
                .name("count");
    }

    static void send(TestInput<Event> input, String key, long... times) {
        for (long time : times) {
            input.push(event(key, time));
        }
    }

    /** Sends an event each second, with the clock's time less a lag. */
    void stream(TestInput<Event> input, Duration lasting, long lagMillis) {
        for (long second = 0; second < lasting.toSeconds(); second++) {
            send(input, "a", job.clock() - lagMillis);
            job.advanceClock(ofSeconds(1));
        }
    }

    OperatorStatus operator(String name) {
        return operator(job.status(), name);
    }

    static OperatorStatus operator(StatusReport status, String name) {
        return status.operators().stream()
                .filter(operator -> operator.name().equals(name))
                .findAny()
                .orElseThrow();
    }

    PartitionStatus partition(String name) {
        return job.status().partitions().stream()
                .filter(partition -> partition.name().equals(name))
                .findAny()
                .orElseThrow();
    }

    /** Checks that the job is stalled and has said so once, and returns why. */
    Finding assertStalledBy(Cause cause) {
        StatusReport status = job.status();
        assertThat(status.findings())
                .as(status.explanation())
                .filteredOn(Finding::isStall)
                .extracting(Finding::cause)
                .containsExactly(cause);
        assertThat(status.isStalled()).isTrue();
        assertThat(stallWarnings()).singleElement().asString().contains(first().remedy());
        return first();
    }

    /** Checks that the job has never been called stalled, and what it is said to wait for. */
    void assertWaitsFor(Cause... causes) {
        StatusReport status = job.status();
        assertThat(stallWarnings()).isEmpty();
        assertThat(status.isStalled()).as(status.explanation()).isFalse();
        assertThat(status.findings())
                .as(status.explanation())
                .extracting(Finding::cause)
                .containsExactly(causes);
    }

    Finding first() {
        return job.status().findings().get(0);
    }

    void assertDocumented() {
        assertDocumented(job.status());
    }

    /** Checks that the manual shows these findings as the job words them. */
    static void assertDocumented(StatusReport status) {
        String explanation = status.explanation();
        assertThat(manual())
                .containsIgnoringWhitespaces(
                        "```text" + explanation.substring(explanation.indexOf('\n')) + "```");
    }

    static String manual() {
        try {
            return Files.readString(
                    Path.of(System.getProperty("tidemark.root"), "docs/no-output.md"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
