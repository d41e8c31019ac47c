package dev.tidemark.file.sink;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.file.Path;
import dev.tidemark.function.OpenContext;
import dev.tidemark.internal.JobCheckpoints;
import dev.tidemark.serialization.Encoder;
import dev.tidemark.sink.RichSinkFunction;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The older form of {@link FileSink}, for {@code addSink}. It differs in two ways. Files are named
 * {@code part-<subtask>-<number>}, with numbers that are taken left out. And a sink function has no
 * timers, so a file that is due to roll by the clock does so when the subtask gets its next record.
 *
 * @param <IN> the type of the records
 */
public class StreamingFileSink<IN> extends RichSinkFunction<IN>
        implements CheckpointedFunction, CheckpointListener {

    private static final long serialVersionUID = 1L;

    private final RowFiles<IN, ?> settings;
    private transient @Nullable Buckets<IN, ?> buckets;
    private transient long nextCheck;

    private StreamingFileSink(RowFiles<IN, ?> settings) {
        this.settings = settings;
    }

    /** Starts to describe a sink, with the defaults of {@link FileSink#forRowFormat}. */
    public static <IN> DefaultRowFormatBuilder<IN> forRowFormat(
            Path basePath, Encoder<IN> encoder) {
        return new DefaultRowFormatBuilder<>(RowFiles.defaults(basePath, encoder));
    }

    /**
     * Refused: only row formats are written.
     *
     * @throws UnsupportedOperationException always
     */
    @SuppressWarnings("DoNotCallSuggester") // It is here to explain itself to a job that calls it.
    public static <IN> DefaultRowFormatBuilder<IN> forBulkFormat(Path basePath, Object factory) {
        throw RowFiles.bulkRefused("StreamingFileSink");
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        try {
            buckets().initializeState(context);
        } catch (Exception e) {
            close(); // A function that was never opened is not closed.
            throw e;
        }
    }

    @Override
    public void open(OpenContext openContext) throws Exception {
        buckets();
    }

    @Override
    public void invoke(IN value, Context context) throws Exception {
        long now = context.currentProcessingTime();
        if (now >= nextCheck) {
            buckets().rollWhatIsDue(now);
            nextCheck = settings.checkAfter(now);
        }
        buckets().write(value, now, context.currentWatermark(), context.timestamp());
    }

    @Override
    public void finish() throws Exception {
        buckets().rollAll();
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        buckets().snapshot(context.getCheckpointId());
    }

    @Override
    public void notifyCheckpointComplete(long checkpointId) throws Exception {
        buckets().publishUpTo(checkpointId);
    }

    @Override
    public void close() throws Exception {
        if (buckets != null) {
            buckets.abandon();
        }
    }

    private Buckets<IN, ?> buckets() throws IOException {
        if (buckets == null) {
            String subtask = Integer.toString(getRuntimeContext().getIndexOfThisSubtask());
            buckets = new Buckets<>(settings, subtask, JobCheckpoints.of(getRuntimeContext()));
        }
        return buckets;
    }

    /**
     * Describes a {@link StreamingFileSink}.
     *
     * @param <IN> the type of the records
     * @param <BucketID> what names a bucket
     * @param <T> the builder's own type
     */
    public static class RowFormatBuilder<
            IN, BucketID, T extends RowFormatBuilder<IN, BucketID, T>> {
        private RowFiles<IN, BucketID> settings;

        private RowFormatBuilder(RowFiles<IN, BucketID> settings) {
            this.settings = settings;
        }

        /** The least milliseconds between two times that the policy is asked about the clock. */
        public long getBucketCheckInterval() {
            return settings.checkMillis();
        }

        /** Sets that interval, which is 60,000 if not set. */
        public T withBucketCheckInterval(long interval) {
            return with(settings.withCheckMillis(interval));
        }

        /** Sets what chooses each record's directory. */
        public T withBucketAssigner(BucketAssigner<IN, BucketID> assigner) {
            return with(settings.with(assigner, settings.policy()));
        }

        /** Sets what decides when a file is finished. */
        public T withRollingPolicy(RollingPolicy<IN, BucketID> policy) {
            return with(settings.with(settings.assigner(), policy));
        }

        /** Sets how file names begin and end. */
        public T withOutputFileConfig(OutputFileConfig outputFileConfig) {
            return with(settings.withNames(outputFileConfig));
        }

        /** Returns a builder whose buckets are named by another type. */
        public <ID>
                RowFormatBuilder<IN, ID, ? extends RowFormatBuilder<IN, ID, ?>>
                        withNewBucketAssignerAndPolicy(
                                BucketAssigner<IN, ID> assigner, RollingPolicy<IN, ID> policy) {
            return new Retyped<>(settings.with(assigner, policy));
        }

        /** Creates the sink. */
        public StreamingFileSink<IN> build() {
            return new StreamingFileSink<>(settings);
        }

        @SuppressWarnings("unchecked")
        private T with(RowFiles<IN, BucketID> changed) {
            settings = changed;
            return (T) this;
        }
    }

    /**
     * The builder that {@link #forRowFormat} returns.
     *
     * @param <IN> the type of the records
     */
    public static final class DefaultRowFormatBuilder<IN>
            extends RowFormatBuilder<IN, String, DefaultRowFormatBuilder<IN>> {

        private DefaultRowFormatBuilder(RowFiles<IN, String> settings) {
            super(settings);
        }
    }

    private static final class Retyped<IN, ID> extends RowFormatBuilder<IN, ID, Retyped<IN, ID>> {
        Retyped(RowFiles<IN, ID> settings) {
            super(settings);
        }
    }
}
