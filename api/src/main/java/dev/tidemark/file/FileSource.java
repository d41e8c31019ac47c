package dev.tidemark.file;

import dev.tidemark.internal.source.FileFingerprint;
import dev.tidemark.internal.source.FinishedFiles;
import dev.tidemark.internal.source.LocalFiles;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.type.ResultTypeQueryable;
import dev.tidemark.type.TypeInformation;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads local files. Each is a partition, so it is read in order and has a watermark of its own.
 *
 * <p>Directories are entered to any depth. Files and directories whose names start with {@code .}
 * or {@code _} are skipped. Files that end in {@code .gz}, {@code .gzip} or {@code .deflate} are
 * decompressed. A path that does not exist fails the job.
 *
 * <p>A job that resumes goes on within each file that it had not finished. One that has grown
 * meanwhile is read to its new end, and one that was replaced fails the job. So does one that was
 * replaced after the job had finished it, unless the source monitors its directories: then that is
 * a warning, as it always is for a finished file that has grown.
 *
 * @param <T> the type of the records
 */
public final class FileSource<T>
        implements Source<T, SourcePartition, SourceReader<T, SourcePartition>>,
                ResultTypeQueryable<T> {

    private static final long serialVersionUID = 1L;

    private final StreamFormat<T> format;
    private final Path[] paths;
    private final @Nullable Duration interval;
    private transient boolean listedBefore;

    private FileSource(FileSourceBuilder<T> builder) {
        this.format = builder.format;
        this.paths = builder.paths;
        this.interval = builder.interval;
    }

    /**
     * Starts to describe a source of these files and directories.
     *
     * @throws IllegalArgumentException if there is no path
     */
    public static <T> FileSourceBuilder<T> forRecordStreamFormat(
            StreamFormat<T> streamFormat, Path... paths) {
        if (paths.length == 0) {
            throw new IllegalArgumentException(
                    "A FileSource has nothing to read. Give at least one path after the format.");
        }
        for (Path path : paths) {
            Objects.requireNonNull(path, "A path of the FileSource is null.");
        }
        return new FileSourceBuilder<>(
                Objects.requireNonNull(streamFormat, "The format is null."), paths.clone());
    }

    @Override
    public Boundedness getBoundedness() {
        return interval == null ? Boundedness.BOUNDED : Boundedness.CONTINUOUS_UNBOUNDED;
    }

    @Override
    public Optional<Duration> discoveryInterval() {
        return Optional.ofNullable(interval);
    }

    @Override
    public List<SourcePartition> listPartitions(int parallelism) throws IOException {
        List<SourcePartition> files = new ArrayList<>();
        for (Path path : paths) {
            if (!listedBefore) {
                VisibleFiles.warnIfHidden(path);
            }
            for (FileStatus file : VisibleFiles.under(path)) {
                files.add(new FilePartition(LocalFiles.toFile(file.getPath()).getPath()));
            }
        }
        listedBefore = true;
        return files;
    }

    @Override
    public void checkFinished(SourcePartition file, String position) throws IOException {
        java.nio.file.Path path = new File(file.name()).toPath();
        String fingerprint = FileRecords.fingerprintIn(position);
        if (interval == null) {
            FileFingerprint.requireUnchanged(path, fingerprint);
        } else if (FileFingerprint.difference(path, fingerprint) != null) {
            // The running job would not have minded, so its restart must not fail for it.
            FinishedFiles.warnOfChange(file.name());
            return;
        }
        if (path.toFile().length() > FileFingerprint.lengthOf(fingerprint)) {
            FinishedFiles.warnOfGrowth(file.name());
        }
    }

    @Override
    public SourceReader<T, SourcePartition> createReader(SourceReaderContext readerContext) {
        return new SourceReader<>() {
            @Override
            public PartitionReader<T> open(SourcePartition file) throws IOException {
                return new FileRecords<>(new File(file.name()), format);
            }

            @Override
            public PartitionReader<T> resume(SourcePartition file, String position)
                    throws IOException {
                return FileRecords.resume(new File(file.name()), format, position);
            }
        };
    }

    @Override
    public TypeInformation<T> getProducedType() {
        return format.getProducedType();
    }

    /**
     * Describes a {@link FileSource}.
     *
     * @param <T> the type of the records
     */
    public static final class FileSourceBuilder<T> {
        private final StreamFormat<T> format;
        private final Path[] paths;
        private @Nullable Duration interval;

        private FileSourceBuilder(StreamFormat<T> format, Path[] paths) {
            this.format = format;
            this.paths = paths;
        }

        /**
         * Looks for new files at this interval, so that the source never ends. A path is read once,
         * even if its file changes later, so write a file under a hidden name and then rename it.
         *
         * @throws IllegalArgumentException unless the interval is positive
         */
        public FileSourceBuilder<T> monitorContinuously(Duration discoveryInterval) {
            if (discoveryInterval.isNegative() || discoveryInterval.isZero()) {
                throw new IllegalArgumentException(
                        "monitorContinuously needs a positive interval, but got "
                                + discoveryInterval
                                + ". To list the files once, use processStaticFileSet().");
            }
            interval = discoveryInterval;
            return this;
        }

        /** Reads the files that are there when the job starts, and ends. This is the default. */
        public FileSourceBuilder<T> processStaticFileSet() {
            interval = null;
            return this;
        }

        /** Creates the source. */
        public FileSource<T> build() {
            return new FileSource<>(this);
        }
    }
}
