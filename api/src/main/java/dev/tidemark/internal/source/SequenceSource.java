package dev.tidemark.internal.source;

import dev.tidemark.source.Boundedness;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import java.util.List;

/** The source behind {@code fromSequence}: a contiguous range for each reader. */
public final class SequenceSource implements Source<Long, Range, SourceReader<Long, Range>> {

    private static final long serialVersionUID = 1L;

    private final Range numbers;

    /** Both ends are included. */
    public SequenceSource(long from, long to) {
        this.numbers = new Range(from, to);
    }

    @Override
    public Boundedness getBoundedness() {
        return Boundedness.BOUNDED;
    }

    @Override
    public List<Range> listPartitions(int parallelism) {
        return numbers.cut(parallelism);
    }

    @Override
    public SourceReader<Long, Range> createReader(SourceReaderContext context) {
        return Range.readerOf(Long::valueOf);
    }
}
