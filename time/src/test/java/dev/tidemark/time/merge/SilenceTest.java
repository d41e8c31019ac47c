package dev.tidemark.time.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.time.Backlog;
import org.junit.jupiter.api.Test;

class SilenceTest {
    private final Silence silence = new Silence(new PartitionWatermarks(new Signals()).add());

    @Test
    void countsOnlyUpToTheMomentOfTheEvidence() {
        silence.onNothingRead(Backlog.noneAsOf(90), 100, 0);
        silence.onNothingRead(Backlog.noneAsOf(150), 30_000, 0);
        silence.onNothingRead(Backlog.noneAsOf(150), 60_000, 0);

        assertThat(silence.relativeTimeNanos()).isEqualTo(50);
    }

    @Test
    void stretchThatBeginsOrEndsWithoutEvidenceDoesNotCount() {
        silence.onNothingRead(Backlog.none(), 0, 0);
        silence.onNothingRead(Backlog.unknown(), 30_000, 0);
        silence.onNothingRead(Backlog.none(), 60_000, 0);
        silence.onNothingRead(Backlog.of(1), 90_000, 0);
        silence.onNothingRead(Backlog.none(), 120_000, 0);
        silence.onRecord();
        silence.onNothingRead(Backlog.none(), 150_000, 0);

        assertThat(silence.relativeTimeNanos()).isZero();
    }

    @Test
    void backPressureDoesNotCount() {
        silence.onNothingRead(Backlog.none(), -1_000, 0);
        silence.onNothingRead(Backlog.none(), 29_070, 30_000);

        assertThat(silence.relativeTimeNanos()).isEqualTo(70);
    }
}
