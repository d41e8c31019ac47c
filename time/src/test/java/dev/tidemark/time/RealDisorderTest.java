package dev.tidemark.time;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Eight phones on a mobile network: the data set D-1 of Weiss, Expósito Jiménez and Zeiner. */
class RealDisorderTest {
    private static final Path FILE =
            Path.of(System.getProperty("tidemark.data", "none"), "ooo-d-1.csv");
    private static final long LARGEST_LAG = 4544;
    private static final int DEVICES = 8;

    private final List<Reading> readings = new ArrayList<>();

    @BeforeEach
    void read() throws IOException {
        assumeTrue(Files.exists(FILE), "The data set is not at " + FILE);
        List<String> lines = Files.readAllLines(FILE);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(";", -1);
            readings.add(Reading.at(cells[3], Long.parseLong(cells[6])));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"PT5S", "PT1H"})
    void adaptiveBoundKeepsItsShareForAFractionOfTheWait(Duration maxWait) {
        DrivenGenerator adaptive =
                new DrivenGenerator(WatermarkStrategy.forCompleteness(0.99, maxWait));
        long largest = Long.MIN_VALUE;
        double waited = 0;
        for (Reading reading : readings) {
            largest = Math.max(largest, reading.time());
            waited += (double) (largest - adaptive.push(reading) - 1);
        }
        assertThat(1 - (double) adaptive.behind / readings.size()).isGreaterThanOrEqualTo(0.985);
        assertThat(waited / readings.size()).isLessThan(LARGEST_LAG / 4.0);
    }

    @Test
    void perDeviceOnlyRecordsOutOfOrderWithinTheirDeviceOrFromANewcomerAreBehind() {
        WatermarkStrategy<Reading> ascending = WatermarkStrategy.forMonotonousTimestamps();
        DrivenGenerator overall = new DrivenGenerator(ascending);
        overall.pushAll(readings);
        assertThat(overall.behind).isEqualTo(1544);

        DrivenGenerator perDevice =
                new DrivenGenerator(ascending.withWatermarkPer(Reading::device, ofMinutes(1)));
        Map<String, Long> largest = new HashMap<>();
        int withinDevice = 0;
        for (Reading reading : readings) {
            Long before = largest.get(reading.device());
            if (before != null && reading.time() < before) {
                withinDevice++;
            } else if (largest.size() == DEVICES) {
                assertThat(reading.time()).isGreaterThan(perDevice.watermark);
            }
            largest.merge(reading.device(), reading.time(), Math::max);
            perDevice.push(reading);
        }
        assertThat(withinDevice).isEqualTo(7);
        // The devices join one by one, and 12 of their first records come after time has passed.
        assertThat(perDevice.behind).isEqualTo(withinDevice + 12);
    }
}
