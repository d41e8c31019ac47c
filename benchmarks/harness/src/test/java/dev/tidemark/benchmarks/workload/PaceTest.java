package dev.tidemark.benchmarks.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PaceTest {

    @Test
    void windowIsClosedByTheLastSourceToPassItsEndByTheBound() {
        long[] closing = Pace.closingIndexes(Task.TUMBLING_1S.with(), 450_000, 2);

        assertThat(closing)
                .containsExactly(
                        Math.max(first(0, 3_000), first(1, 3_000)),
                        Math.max(first(0, 4_000), first(1, 4_000)));
    }

    private static long first(int source, long millis) {
        return LongStream.iterate(source, index -> index + 2)
                .filter(index -> Events.at(index).time >= Events.START_MILLIS + millis)
                .findFirst()
                .orElseThrow();
    }
}
