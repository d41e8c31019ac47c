package dev.tidemark.file.sink;

import dev.tidemark.file.Path;
import dev.tidemark.serialization.Encoder;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import java.io.IOException;

/**
 * Writes records as rows of local files, named {@code bucket/part-<random id>-<number>}.
 *
 * <p>A file has a hidden name until it rolls or the input ends. It then appears whole, never
 * changes again, and never replaces another. If the job fails or is cancelled, the files that it
 * was writing stay hidden, and a warning says where.
 *
 * <p>With checkpoints each record is written exactly once: a file that has rolled appears when the
 * next checkpoint is complete, and a job that resumes finishes the hidden files up to its
 * checkpoint.
 *
 * @param <IN> the type of the records
 */
public class FileSink<IN> implements Sink<IN> {

    private static final long serialVersionUID = 1L;

    private final RowFiles<IN, String> settings;

    private FileSink(RowFiles<IN, String> settings) {
        this.settings = settings;
    }

    /**
     * Starts to describe a sink that writes below a directory. Unless others are set, it has a
     * {@link DateTimeBucketAssigner} and a {@link DefaultRollingPolicy}.
     */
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
        throw RowFiles.bulkRefused("FileSink");
    }

    @Override
    public SinkWriter<IN> createWriter(WriterInitContext context) throws IOException {
        return new FileWriter<>(settings, context);
    }

    /**
     * Describes a {@link FileSink}.
     *
     * @param <IN> the type of the records
     * @param <T> the builder's own type
     */
    public static class RowFormatBuilder<IN, T extends RowFormatBuilder<IN, T>> {
        private RowFiles<IN, String> settings;

        private RowFormatBuilder(RowFiles<IN, String> settings) {
            this.settings = settings;
        }

        /**
         * Sets how often the policy is asked about the clock, in milliseconds: 60,000 if not set.
         */
        public T withBucketCheckInterval(long interval) {
            return with(settings.withCheckMillis(interval));
        }

        /** Sets what chooses each record's directory. */
        public T withBucketAssigner(BucketAssigner<IN, String> assigner) {
            return with(settings.with(assigner, settings.policy()));
        }

        /** Sets what decides when a file is finished. */
        public T withRollingPolicy(RollingPolicy<IN, String> policy) {
            return with(settings.with(settings.assigner(), policy));
        }

        /** Sets how file names begin and end. */
        public T withOutputFileConfig(OutputFileConfig outputFileConfig) {
            return with(settings.withNames(outputFileConfig));
        }

        /** Has no effect: files are never compacted. */
        public T disableCompact() {
            return with(settings);
        }

        /** Creates the sink. */
        public FileSink<IN> build() {
            return new FileSink<>(settings);
        }

        @SuppressWarnings("unchecked")
        private T with(RowFiles<IN, String> changed) {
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
            extends RowFormatBuilder<IN, DefaultRowFormatBuilder<IN>> {

        private DefaultRowFormatBuilder(RowFiles<IN, String> settings) {
            super(settings);
        }
    }
}
