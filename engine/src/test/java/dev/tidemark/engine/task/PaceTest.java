package dev.tidemark.engine.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.time.RelativeClock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** A stream is written as text here: {@code r} is a record and {@code w} a watermark. */
class PaceTest {
    private long nowMillis;

    private final Pace pace =
            new Pace(
                    new RelativeClock() {
                        @Override
                        public long relativeTimeMillis() {
                            return nowMillis;
                        }

                        @Override
                        public long relativeTimeNanos() {
                            return TimeUnit.MILLISECONDS.toNanos(nowMillis);
                        }
                    });

    @Test
    void slowRecordsGoSinglyHoweverManyQuickWatermarksCameBefore() {
        List<String> steps = steps(("w".repeat(100) + "r".repeat(20)).repeat(3), 30, 0);

        assertThat(steps).allMatch(step -> step.indexOf('r') == step.lastIndexOf('r'));
    }

    @Test
    void slowWatermarksGoSingly() {
        assertThat(steps("w".repeat(50), 0, 30)).hasSize(50);
    }

    @Test
    void aQuickChainSoonTakesWholeBatchesOfAnyMixture() {
        for (String unit : List.of("wwwwwwwr", "rw", "r")) {
            String stream = unit.repeat(Batch.CAPACITY / unit.length());
            steps(stream, 0, 0);

            assertThat(steps(stream, 0, 0)).containsExactly(stream);
        }
    }

    @Test
    void aChainThatTurnsSlowIsFedSinglyFromItsNextStep() {
        steps("r".repeat(Batch.CAPACITY), 0, 0);
        steps("r".repeat(10), 30, 0);

        assertThat(steps("r".repeat(10), 30, 0)).hasSize(10);
    }

    private List<String> steps(String stream, long recordMillis, long watermarkMillis) {
        Batch batch = new Batch(Batch.CAPACITY);
        stream.chars().forEach(c -> batch.add(c == 'r' ? Kind.RECORD : Kind.WATERMARK, "", 0));
        List<String> steps = new ArrayList<>();
        int slot = 0;
        while (slot < batch.size()) {
            String step = stream.substring(slot, slot + pace.begin(batch, slot, batch.size()));
            nowMillis +=
                    step.chars().mapToLong(c -> c == 'r' ? recordMillis : watermarkMillis).sum();
            pace.end(step.length());
            steps.add(step);
            slot += step.length();
        }
        assertThat(String.join("", steps)).isEqualTo(stream);
        return steps;
    }
}
