package dev.tidemark.engine.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    @Test
    void theRecordThatFillsABatchWaitsForTheWatermarkBehindIt() {
        List<Long> times = new ArrayList<>();
        Output output = new Output(timesInto(times));
        for (long time = 1; time <= Batch.CAPACITY; time++) {
            output.emit(Kind.RECORD, "record", time);
        }

        output.emit(Kind.WATERMARK, null, 5_000);
        assertThat(times).hasSize(Batch.CAPACITY - 1);

        output.push();
        assertThat(times).hasSize(Batch.CAPACITY + 1).isSorted().endsWith(1_024L, 5_000L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 500})
    void aRecordWaitsForAllTheSignalsBehindItAndIsCountedOnce(int signals) {
        int records = Batch.CAPACITY - signals + 1;
        List<Long> times = new ArrayList<>();
        List<Integer> counts = new ArrayList<>();
        Output output = new Output(timesInto(times), new Counter(counts));
        for (long time = 1; time <= Batch.CAPACITY + 1; time++) {
            output.emit(time <= records ? Kind.RECORD : Kind.WATERMARK, null, time);
        }
        assertThat(times).hasSize(records - 1);

        output.push();
        assertThat(times).hasSize(Batch.CAPACITY + 1).isSorted().doesNotHaveDuplicates();
        assertThat(counts).containsExactly(records - 1, 1);
    }

    @Test
    void aRecordWaitsForNoMoreSignalsThanABatchHolds() {
        List<Long> times = new ArrayList<>();
        Output output = new Output(timesInto(times));
        for (long time = 1; time <= 3 * Batch.CAPACITY; time++) {
            output.emit(time <= 2 ? Kind.RECORD : Kind.WATERMARK, null, time);
        }

        output.push();
        assertThat(times).hasSize(3 * Batch.CAPACITY).isSorted().doesNotHaveDuplicates();
    }

    private static Receiver timesInto(List<Long> times) {
        return (batch, from, to) -> {
            for (int slot = from; slot < to; slot++) {
                times.add(batch.time(slot));
            }
        };
    }

    private record Counter(List<Integer> counts) implements Output.Observer {
        @Override
        public boolean beforePush(
                Batch batch, int from, int to, int records, long watermark, boolean idle) {
            return counts.add(records);
        }

        @Override
        public void afterPush(boolean given) {}
    }
}
