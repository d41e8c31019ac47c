package dev.tidemark.internal.source;

import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** The numbers from {@code first} to {@code last}, both included. It may hold every long. */
public record Range(long first, long last) implements SourcePartition {

    public Range {
        if (first > last) {
            throw new IllegalArgumentException(
                    "A sequence cannot go from " + first + " down to " + last + ". Swap the two.");
        }
    }

    @Override
    public String name() {
        return first + " to " + last;
    }

    /** Cuts it into at most so many contiguous parts, of which the first are longer by one. */
    List<Range> cut(int parts) {
        long shortLength = Long.divideUnsigned(last - first, parts);
        long longParts = Long.remainderUnsigned(last - first, parts) + 1;
        List<Range> ranges = new ArrayList<>();
        long start = first;
        for (int i = 0; i < (shortLength == 0 ? longParts : parts); i++) {
            long end = start + shortLength - (i < longParts ? 0 : 1);
            ranges.add(new Range(start, end));
            start = end + 1;
        }
        return ranges;
    }

    /** Reads a range with {@link Cursor}s. */
    static <T> SourceReader<T, Range> readerOf(LongFunction<T> recordAt) {
        return new SourceReader<>() {
            @Override
            public PartitionReader<T> open(Range range) {
                return resume(range, Cursor.START);
            }

            @Override
            public PartitionReader<T> resume(Range range, String position) {
                return new Cursor<>(range, position) {
                    @Override
                    protected boolean emit(long number, SourceOutput<T> output) {
                        output.collect(recordAt.apply(number));
                        return true;
                    }
                };
            }
        };
    }

    /**
     * Reads one record for each number of a range. Its position is how many it has read.
     *
     * @param <T> the type of the records
     */
    public abstract static class Cursor<T> implements PartitionReader<T> {

        /** The position before the first number. */
        public static final String START = "0";

        private final Range range;
        private long next;
        private boolean ended;

        protected Cursor(Range range, String position) {
            long read = Long.parseLong(position);
            this.range = range;
            this.next = range.first + read;
            this.ended = Long.compareUnsigned(read, range.last - range.first) > 0;
        }

        /** Emits the record of a number, or returns false if it is too soon. */
        protected abstract boolean emit(long number, SourceOutput<T> output) throws Exception;

        @Override
        public final ReadStatus read(SourceOutput<T> output) throws Exception {
            if (!ended) {
                if (!emit(next, output)) {
                    return ReadStatus.NOTHING_AVAILABLE;
                }
                ended = next++ == range.last;
            }
            return ended ? ReadStatus.END_OF_INPUT : ReadStatus.MORE_AVAILABLE;
        }

        @Override
        public final String position() {
            return Long.toString(next - range.first);
        }
    }
}
