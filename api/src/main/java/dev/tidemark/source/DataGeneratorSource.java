package dev.tidemark.source;

import dev.tidemark.internal.source.SequenceSource;
import dev.tidemark.type.ResultTypeQueryable;
import dev.tidemark.type.TypeInformation;
import java.util.List;
import java.util.Objects;

/**
 * Makes a record from each of the indexes 0 to {@code count - 1}. Each subtask takes a contiguous
 * range of them, in order. For a stream without an end, give {@code Long.MAX_VALUE} as the count. A
 * job that resumes keeps the ranges of its first run, so at a higher parallelism the further
 * subtasks have none.
 *
 * @param <OUT> the type of the records
 */
public class DataGeneratorSource<OUT>
        implements Source<OUT, SourcePartition, SourceReader<OUT, SourcePartition>>,
                ResultTypeQueryable<OUT> {

    private static final long serialVersionUID = 1L;

    private final GeneratorFunction<Long, OUT> function;
    private final long count;
    private final RateLimiterStrategy rate;
    private final TypeInformation<OUT> type;

    /** Generates as fast as the job takes the records. */
    public DataGeneratorSource(
            GeneratorFunction<Long, OUT> generatorFunction,
            long count,
            TypeInformation<OUT> typeInfo) {
        this(generatorFunction, count, RateLimiterStrategy.noOp(), typeInfo);
    }

    /**
     * Generates at a limited rate.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public DataGeneratorSource(
            GeneratorFunction<Long, OUT> generatorFunction,
            long count,
            RateLimiterStrategy rateLimiterStrategy,
            TypeInformation<OUT> typeInfo) {
        if (count < 0) {
            throw new IllegalArgumentException(
                    "A DataGeneratorSource cannot make "
                            + count
                            + " records. For a stream without an end, give Long.MAX_VALUE.");
        }
        this.function = Objects.requireNonNull(generatorFunction, "The generator is null.");
        this.count = count;
        this.rate = Objects.requireNonNull(rateLimiterStrategy, "The rate limiter is null.");
        this.type = Objects.requireNonNull(typeInfo, "The type of the records is null.");
    }

    /** The function that makes the records. */
    public GeneratorFunction<Long, OUT> getGeneratorFunction() {
        return function;
    }

    @Override
    public TypeInformation<OUT> getProducedType() {
        return type;
    }

    @Override
    public Boundedness getBoundedness() {
        return Boundedness.BOUNDED;
    }

    @Override
    public List<SourcePartition> listPartitions(int parallelism) {
        return count == 0
                ? List.of()
                : List.copyOf(new SequenceSource(0, count - 1).listPartitions(parallelism));
    }

    @Override
    public SourceReader<OUT, SourcePartition> createReader(SourceReaderContext readerContext)
            throws Exception {
        RateLimiter limiter = rate.createRateLimiter(readerContext.currentParallelism());
        Throttle throttle = Throttle.of(limiter, readerContext);
        function.open(readerContext);
        return new GeneratorReader<>(function, limiter, throttle);
    }
}
