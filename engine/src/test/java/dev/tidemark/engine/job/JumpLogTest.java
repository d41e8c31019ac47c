package dev.tidemark.engine.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.time.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JumpLogTest {
    private final ManualClock clock = new ManualClock();
    private final List<String> warnings = new ArrayList<>();
    private final JumpLog log = new JumpLog("clicks", clock, warnings::add);
    private final JumpLog.Listener guard = log.newListener(0);

    @Test
    void warnsAtTheFirstOnceAMinuteAndAtTheEnd() {
        guard.onTooFarAhead(7_300_000, 95_000);
        guard.onTooFarAhead(7_300_001, 96_000);
        clock.advanceTime(Duration.ofMinutes(1));
        guard.onTooFarAhead(7_300_002, 97_000);
        guard.onUndecided(1);

        assertThat(log.close()).isEqualTo(4);
        assertThat(warnings).hasSize(3);
        assertThat(warnings.get(0)).contains("'clicks'", "7300000", "95000", "clock");
        assertThat(warnings.get(1)).contains("3 so far");
        assertThat(warnings.get(2)).contains("4 records in all");
    }

    @Test
    void jumpThatWasConfirmedIsNotWarnedOf() {
        guard.onUndecided(3);
        guard.onUndecided(-3);

        assertThat(log.close()).isZero();
        assertThat(warnings).isEmpty();
    }
}
