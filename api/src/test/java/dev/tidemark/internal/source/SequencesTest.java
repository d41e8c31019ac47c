package dev.tidemark.internal.source;

import static java.lang.Long.MAX_VALUE;
import static java.lang.Long.MIN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tidemark.source.ListStates;
import dev.tidemark.source.RecordingContext;
import java.util.List;
import org.junit.jupiter.api.Test;

class SequencesTest {

    @Test
    void rangesAreContiguousAndTheFirstAreLonger() throws Exception {
        assertThat(Partitions.read(new SequenceSource(-1, 5), 3))
                .containsExactly(List.of(-1L, 0L, 1L), List.of(2L, 3L), List.of(4L, 5L));
        assertThat(Partitions.read(new SequenceSource(1, 4), 2))
                .containsExactly(List.of(1L, 2L), List.of(3L, 4L));
    }

    @Test
    void spareReadersGetNoRange() throws Exception {
        assertThat(Partitions.read(new SequenceSource(MAX_VALUE - 1, MAX_VALUE), 4))
                .containsExactly(List.of(MAX_VALUE - 1), List.of(MAX_VALUE));
    }

    @Test
    void sequenceOfAllLongsIsCutWithoutOverflow() {
        SequenceSource all = new SequenceSource(MIN_VALUE, MAX_VALUE);

        assertThat(all.listPartitions(1)).containsExactly(new Range(MIN_VALUE, MAX_VALUE));
        assertThat(all.listPartitions(2))
                .containsExactly(new Range(MIN_VALUE, -1), new Range(0, MAX_VALUE));
    }

    @Test
    void generatedSequenceIsDealtOutInTurn() throws Exception {
        assertThat(generate(1, 7, 0, 3)).containsExactly(1L, 4L, 7L);
        assertThat(generate(1, 7, 2, 3)).containsExactly(3L, 6L);
        assertThat(generate(1, 2, 2, 3)).isEmpty();
        assertThat(generate(MAX_VALUE - 2, MAX_VALUE, 1, 2)).containsExactly(MAX_VALUE - 1);
    }

    @Test
    void descendingSequenceIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new SequenceSource(2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> new SequenceFunction(2, 1));
    }

    private static List<Long> generate(long from, long to, int index, int subtasks)
            throws Exception {
        return RecordingContext.run(
                new ListStates().start(new SequenceFunction(from, to), index, subtasks));
    }
}
