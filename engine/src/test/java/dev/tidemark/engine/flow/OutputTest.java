package dev.tidemark.engine.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutputTest {
    @Test
    void theRecordThatFillsABatchWaitsForTheWatermarkBehindIt() {
        List<Long> times = new ArrayList<>();
        Output output =
                new Output(
                        (batch, from, to) -> {
                            for (int slot = from; slot < to; slot++) {
                                times.add(batch.time(slot));
                            }
                        });
        for (long time = 1; time <= Batch.CAPACITY; time++) {
            output.emit(Kind.RECORD, "record", time);
        }

        output.emit(Kind.WATERMARK, null, 5_000);
        assertThat(times).hasSize(Batch.CAPACITY - 1);

        output.push();
        assertThat(times).hasSize(Batch.CAPACITY + 1).isSorted().endsWith(1_024L, 5_000L);
    }
}
