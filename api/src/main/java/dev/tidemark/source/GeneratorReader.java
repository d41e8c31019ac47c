package dev.tidemark.source;

import dev.tidemark.internal.source.Range;
import java.io.IOException;
import java.util.Map;

/** One subtask of a {@link DataGeneratorSource}. */
final class GeneratorReader<T> implements SourceReader<T, SourcePartition> {
    private final GeneratorFunction<Long, T> function;
    private final RateLimiter limiter;
    private final Throttle throttle;
    private long checkpoints;

    GeneratorReader(GeneratorFunction<Long, T> function, RateLimiter limiter, Throttle throttle) {
        this.function = function;
        this.limiter = limiter;
        this.throttle = throttle;
    }

    @Override
    public PartitionReader<T> open(SourcePartition partition) {
        return resume(partition, Range.Cursor.START);
    }

    @Override
    public PartitionReader<T> resume(SourcePartition partition, String position) {
        return new Range.Cursor<>((Range) partition, position) {
            @Override
            protected boolean emit(long index, SourceOutput<T> output) throws Exception {
                if (!throttle.tryPass()) {
                    return false;
                }
                output.collect(function.map(index));
                return true;
            }
        };
    }

    @Override
    public void onCheckpointComplete(Map<String, String> positions) {
        limiter.notifyCheckpointComplete(++checkpoints);
    }

    @Override
    public void close() throws IOException {
        try {
            function.close();
        } catch (IOException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IOException("The generator function failed to close: " + e, e);
        }
    }
}
