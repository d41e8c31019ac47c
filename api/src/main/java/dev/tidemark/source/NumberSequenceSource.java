package dev.tidemark.source;

import dev.tidemark.internal.source.Range;
import dev.tidemark.internal.source.SequenceSource;
import dev.tidemark.type.ResultTypeQueryable;
import dev.tidemark.type.TypeInformation;
import dev.tidemark.type.Types;
import java.util.List;

/** The numbers of {@code fromSequence}, as a source that can be given a watermark strategy. */
public class NumberSequenceSource
        implements Source<Long, SourcePartition, SourceReader<Long, SourcePartition>>,
                ResultTypeQueryable<Long> {

    private static final long serialVersionUID = 1L;

    private final long from;
    private final long to;
    private final SequenceSource numbers;

    /**
     * Both ends are included. Each subtask emits a contiguous range, in order.
     *
     * @throws IllegalArgumentException if {@code from > to}
     */
    public NumberSequenceSource(long from, long to) {
        this.from = from;
        this.to = to;
        this.numbers = new SequenceSource(from, to);
    }

    /** The first number. */
    public long getFrom() {
        return from;
    }

    /** The last number. */
    public long getTo() {
        return to;
    }

    @Override
    public TypeInformation<Long> getProducedType() {
        return Types.LONG;
    }

    @Override
    public Boundedness getBoundedness() {
        return Boundedness.BOUNDED;
    }

    @Override
    public List<SourcePartition> listPartitions(int parallelism) {
        return List.copyOf(numbers.listPartitions(parallelism));
    }

    @Override
    public SourceReader<Long, SourcePartition> createReader(SourceReaderContext readerContext) {
        SourceReader<Long, Range> reader = numbers.createReader(readerContext);
        return new SourceReader<>() {
            @Override
            public PartitionReader<Long> open(SourcePartition partition) throws Exception {
                return reader.open((Range) partition);
            }

            @Override
            public PartitionReader<Long> resume(SourcePartition partition, String position)
                    throws Exception {
                return reader.resume((Range) partition, position);
            }
        };
    }
}
