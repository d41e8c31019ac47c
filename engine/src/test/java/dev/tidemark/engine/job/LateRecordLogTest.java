package dev.tidemark.engine.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.job.LateRecords;
import dev.tidemark.time.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LateRecordLogTest {
    private final ManualClock clock = new ManualClock();
    private final List<String> warnings = new ArrayList<>();
    private final LateRecordLog log =
            new LateRecordLog("Totals", false, clock, warnings::add, (record, timestamp) -> {});

    @Test
    void warnsAtTheFirstThenOnceAMinuteAndAtTheEnd() {
        log.add(0, "a", 0, 700, 1);
        clock.advanceTime(Duration.ofMillis(59_999));
        log.add(0, "a", 0, 9_000, 3_001);
        assertThat(warnings).hasSize(1);
        clock.advanceTime(Duration.ofMillis(1));
        log.add(0, "a", 0, 10, 5);
        log.add(0, "a", 0, 10, 5);

        assertThat(log.close()).isEqualTo(new LateRecords(4, 9_000, 3_001));
        assertThat(warnings).hasSize(3);
        assertThat(warnings.get(0)).startsWith("'Totals' dropped 1 late record so far, 700 ms");
        assertThat(warnings.get(1)).contains("3 late records so far, up to 9000 ms", "3001 ms");
        assertThat(warnings.get(2)).contains("4 late records in all");
    }

    @Test
    void saysNothingWhenNoRecordWasLate() {
        assertThat(log.close()).isEqualTo(LateRecords.NONE);
        assertThat(warnings).isEmpty();
    }
}
