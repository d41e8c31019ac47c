package dev.tidemark.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Totals;
import dev.tidemark.benchmarks.workload.Variant;
import dev.tidemark.benchmarks.workload.Windows;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkloadTest {

    @Test
    void disorderReachesTheBoundAndNeverPassesIt() {
        LongSummaryStatistics lags = new LongSummaryStatistics();
        long highest = Events.at(0).time;
        for (long index = 0; index < 1_000_000; index++) {
            long time = Events.at(index).time;
            highest = Math.max(highest, time);
            lags.accept(highest - time);
        }

        assertThat(lags.getMax()).isBetween(1_990L, 2_000L);
        assertThat(highest - Events.START_MILLIS).isBetween(9_900L, 9_999L);
    }

    @Test
    void eachOfTwoSourcesSeesAllKeysAboutEqually() {
        for (int source = 0; source < 2; source++) {
            int[] counts = new int[Events.KEYS];
            for (long index = source; index < 2_000_000; index += 2) {
                counts[(int) Events.at(index).key]++;
            }

            assertThat(Arrays.stream(counts).min().orElseThrow()).isGreaterThan(50);
            assertThat(Arrays.stream(counts).max().orElseThrow()).isLessThan(150);
        }
    }

    @Test
    void modelCutsWindowsAtTheirEndsAndMergesSessionsThatTouch() {
        List<Event> events =
                List.of(
                        new Event(0, 10_000, 2),
                        new Event(0, 9_700, 1),
                        new Event(0, 10_301, 4),
                        new Event(1, 10_000, 8));

        assertThat(Model.totals(Windows.TUMBLING, events))
                .isEqualTo(new Totals(3, 15, 1 + 36 + 64));
        assertThat(Model.totals(Windows.SESSIONS, events))
                .isEqualTo(new Totals(3, 15, 9 + 16 + 64));
        assertThat(Model.totals(Windows.SLIDING, events))
                .isEqualTo(new Totals(31 + 30, 15 * 30, 1 + 29 * 49 + 36 + 30 * 64));
    }

    @Test
    void variantsChangeTheInputAsTheirNamesSay() {
        assertThat(events("tumbling+hot-key").filter(event -> event.key == 0).count())
                .isBetween(49_000L, 51_000L);
        assertThat(events("tumbling+heap-probe").map(event -> event.key).distinct().count())
                .isEqualTo(100_000);
        assertThat(
                        events("tumbling+ten-times-the-keys")
                                .mapToLong(event -> event.key)
                                .max()
                                .orElseThrow())
                .isBetween(99_900L, 99_999L);
        assertThat(
                        events("tumbling+ten-times-the-disorder")
                                .mapToLong(event -> Events.START_MILLIS - event.time)
                                .max()
                                .orElseThrow())
                .isBetween(19_900L, 20_000L);
    }

    @Test
    void jobReachesItsWorkerWhole() {
        Job job = Task.SLIDING_300.with(Variant.values()).pacedAt(1234);

        assertThat(Job.parse(job.toString())).isEqualTo(job);
    }

    private static Stream<Event> events(String job) {
        return LongStream.range(0, 100_000).mapToObj(Job.parse(job).events()::at);
    }

    @Test
    void fileHoldsTheEventsInAboutFiftyBytesEach(@TempDir Path directory) throws IOException {
        Path path = EventFile.write(directory, EventFile.Shape.CSV, 10_000).paths().get(0);

        List<String> lines = Files.readAllLines(path);
        assertThat(lines).hasSize(10_001).startsWith("time,device,kind,amount");
        for (int index = 0; index < 10_000; index++) {
            String[] cells = lines.get(index + 1).split(",");
            Event event = Events.at(index);
            assertThat(Instant.parse(cells[0]).toEpochMilli()).isEqualTo(event.time);
            assertThat(cells[1]).isEqualTo("device-" + event.key);
            assertThat(new BigDecimal(cells[3])).isEqualTo(BigDecimal.valueOf(event.value, 2));
        }
        assertThat(Files.size(path)).isBetween(494_000L, 496_000L);
    }
}
