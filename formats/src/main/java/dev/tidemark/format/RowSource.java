package dev.tidemark.format;

import dev.tidemark.format.internal.scan.Columns;
import dev.tidemark.format.internal.scan.CsvOptions;
import dev.tidemark.format.internal.scan.CsvRecords;
import dev.tidemark.format.internal.scan.FileOptions;
import dev.tidemark.format.internal.value.TimeColumn;
import dev.tidemark.internal.source.FinishedFiles;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV and JSON, plain or gzipped, as timestamped {@link Row}s. Each file is a partition with
 * its own watermark, so the order of the files does not decide what is late.
 *
 * <pre>{@code
 * RowSource source =
 *         RowSource.from("sales/").time("time").texts("shop").numbers("amount").build();
 * env.fromSource(source, WatermarkStrategy.forBoundedOutOfOrderness(bound), "sales")
 *         .keyBy(row -> row.text(0))
 * }</pre>
 *
 * <p>A column is a name in the header, or a dotted path into a JSON object. The format, the
 * encoding, the separator, the place of the header and the format of times are detected unless they
 * are set. The first unreadable record fails the job with an {@link InputException}, unless the
 * source {@link Builder#emitRejects emits rejects}.
 *
 * <p>A job that resumes from a checkpoint goes on in each file where it was, and fails if the part
 * already read has changed, also in a file that it had finished. Pipes and connections cannot be
 * replayed.
 */
public final class RowSource implements Source<Row, Origin, SourceReader<Row, Origin>> {
    private static final long serialVersionUID = 1L;

    private static final Duration DISCOVERY_INTERVAL = Duration.ofMillis(500);

    private final List<Origin> files;
    private final List<String> followedDirectories;
    private final ReadSettings settings;

    /** All that the listings of this copy have found. */
    private List<Origin> found;

    private RowSource(List<Origin> files, List<String> followedDirectories, ReadSettings settings) {
        this.files = files;
        this.followedDirectories = followedDirectories;
        this.settings = settings;
        this.found = files;
    }

    /**
     * Starts to describe a source.
     *
     * @param paths files, directories, {@code tcp://HOST:PORT} for a server to connect to, or
     *     {@code -} for standard input. A directory stands for all files in and below it, in order
     *     of name, except names that start with . or _. Give none for {@link
     *     Builder#buildForMessages}
     */
    public static Builder from(String... paths) {
        return new Builder(List.of(paths));
    }

    /** The files that it reads, as they were when it was built. */
    public List<Origin> files() {
        return files;
    }

    @Override
    public Boundedness getBoundedness() {
        boolean follows = !followedDirectories.isEmpty();
        for (Origin file : files) {
            follows |= file.kind == Origin.Kind.FOLLOWED_FILE;
        }
        return follows ? Boundedness.CONTINUOUS_UNBOUNDED : Boundedness.BOUNDED;
    }

    @Override
    public List<Origin> listPartitions(int parallelism) throws IOException {
        if (getBoundedness() == Boundedness.BOUNDED) {
            return Survey.of(files, settings);
        }
        found = FileListing.again(followedDirectories, found);
        return found;
    }

    /** A file of a followed directory may have been renamed, or may come back. */
    @Override
    public Optional<Origin> recall(String name) {
        for (String directory : followedDirectories) {
            if (Path.of(name).startsWith(directory)) {
                Origin.Listed last = new Origin.Listed(found.size(), 0, found.size() + 1, true);
                Origin file = Origin.of(Origin.Kind.FOLLOWED_FILE, name, Origin.UNKNOWN_SIZE, last);
                found = new ArrayList<>(found);
                found.add(file);
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Duration> discoveryInterval() {
        return followedDirectories.isEmpty() ? Optional.empty() : Optional.of(DISCOVERY_INTERVAL);
    }

    @Override
    public void checkFinished(Origin file, String position) throws IOException {
        Bookmark end = Bookmark.readFrom(Fields.parse(position));
        if (end == null) {
            // A pipe has no place, and a file with no records had nothing to lose.
            return;
        }
        try {
            if (new Contents(settings.file().charset()).hasGrown(file, end)) {
                FinishedFiles.warnOfGrowth(file.name());
            }
        } catch (InputException e) {
            if (!settings.rereadChanged() || !e.isChangedFile()) {
                throw e;
            }
            FinishedFiles.warnOfChange(file.name());
        }
    }

    @Override
    public SourceReader<Row, Origin> createReader(SourceReaderContext context) {
        return new RowSourceReader(settings, context);
    }

    /** Collects the settings of a source. Only {@link #time} is required. */
    public static final class Builder {
        private final List<String> paths;
        private @Nullable String time;
        private List<String> texts = List.of();
        private List<String> numbers = List.of();
        private @Nullable String timeFormat;
        private ZoneId zone = ZoneOffset.UTC;
        private @Nullable DateOrder dateOrder;
        private @Nullable Character decimalMark;
        private @Nullable List<String> missing;
        private @Nullable RowFormat format;
        private @Nullable Character separator;
        private boolean header = true;
        private List<String> names = List.of();
        private @Nullable String encoding;
        private @Nullable Integer skipLines;
        private @Nullable Boolean totalsRow;
        private boolean exactNames;
        private boolean follow;
        private boolean rereadChanged;
        private boolean keepRaw;
        private boolean emitRejects;
        private @Nullable ReadListener listener;

        private Builder(List<String> paths) {
            this.paths = paths;
        }

        /**
         * Names the column with each record's time, which becomes its timestamp. Unless a column
         * has that very name, {@code DATE+TIME} names two that hold the date and the time of day.
         */
        public Builder time(String column) {
            this.time = Objects.requireNonNull(column, "column");
            return this;
        }

        /** Names the columns that {@link Row#text} gives. */
        public Builder texts(String... columns) {
            this.texts = List.of(columns);
            return this;
        }

        /** Names the columns that {@link Row#number} gives. */
        public Builder numbers(String... columns) {
            this.numbers = List.of(columns);
            return this;
        }

        /**
         * Sets the format of times: {@code s}, {@code ms}, {@code us} or {@code ns} since 1970,
         * {@code iso}, {@code excel} for a spreadsheet's days, or a {@link
         * java.time.format.DateTimeFormatter} pattern.
         *
         * @throws IllegalArgumentException if it is none of these
         */
        public Builder timeFormat(String timeFormat) {
            TimeColumn.checkFormat(timeFormat);
            this.timeFormat = timeFormat;
            return this;
        }

        /**
         * Sets the zone of times that name none. The default is UTC. A time that the zone's clocks
         * skipped or repeated is read with the offset from before the change.
         */
        public Builder zone(ZoneId zone) {
            this.zone = zone.normalized();
            return this;
        }

        /**
         * Says how to read dates such as 03/04/2024. By default the other dates decide, and the job
         * fails if none does.
         */
        public Builder dateOrder(DateOrder dateOrder) {
            this.dateOrder = Objects.requireNonNull(dateOrder, "dateOrder");
            return this;
        }

        /**
         * Sets what stands before the fraction of a number. The other of point and comma may then
         * group thousands. By default the numbers decide, and the job fails if they leave {@code
         * 1,234} open.
         *
         * @throws IllegalArgumentException if it is neither a point nor a comma
         */
        public Builder decimalMark(char decimalMark) {
            if (decimalMark != '.' && decimalMark != ',') {
                throw new IllegalArgumentException("The decimal mark must be a point or a comma.");
            }
            this.decimalMark = decimalMark;
            return this;
        }

        /**
         * Sets the words, in any letter case, that stand for a number which is not there. They
         * replace the default: NA, null, NaN, a dash and the like. An empty cell always is one.
         */
        public Builder missing(String... words) {
            this.missing = List.of(words);
            return this;
        }

        /** Sets the format of all files. */
        public Builder format(RowFormat format) {
            this.format = Objects.requireNonNull(format, "format");
            return this;
        }

        /**
         * Sets the encoding of input that has no byte order mark. By default it is UTF-8, UTF-16 or
         * Windows-1252, as the bytes show.
         */
        public Builder encoding(Charset encoding) {
            this.encoding = encoding.name();
            return this;
        }

        /**
         * Sets how many lines of each file stand above its header, or above its first record. By
         * default the header is the first line that has all the wanted columns.
         *
         * @throws IllegalArgumentException if it is negative
         */
        public Builder skipLines(int lines) {
            if (lines < 0) {
                throw new IllegalArgumentException("The number of lines to skip is negative.");
            }
            this.skipLines = lines;
            return this;
        }

        /**
         * Says whether the last row of a CSV file, if it cannot be read, holds totals and is to be
         * skipped. By default it is if it has a word such as Total, then only figures, and no time.
         */
        public Builder totalsRow(boolean totalsRow) {
            this.totalsRow = totalsRow;
            return this;
        }

        /**
         * Says whether columns must be spelled just as they were asked for. By default a name in
         * another letter case will do where there is no exact one.
         */
        public Builder exactNames(boolean exactNames) {
            this.exactNames = exactNames;
            return this;
        }

        /**
         * Sets the separator of CSV files.
         *
         * @throws IllegalArgumentException if it is a quote, a line end or not ASCII
         */
        public Builder separator(char separator) {
            if (!CsvRecords.canSeparate(separator)) {
                throw new IllegalArgumentException(
                        "The separator must be an ASCII character, and no quote or line end.");
            }
            this.separator = separator;
            return this;
        }

        /**
         * Says whether CSV files start with a header, as they do by default. Without one, columns
         * are named by their position from 1: {@code time("1")}.
         */
        public Builder header(boolean header) {
            this.header = header;
            return this;
        }

        /** Names the columns of CSV input that has no header, in their order. */
        public Builder columnNames(String... columns) {
            this.names = List.of(columns);
            return this;
        }

        /**
         * Says whether to keep reading files as they grow and are rotated, and those that appear in
         * a directory. A record counts once its line is whole. In repeatable mode, give such a
         * source a parallelism of 1.
         */
        public Builder follow(boolean follow) {
            this.follow = follow;
            return this;
        }

        /**
         * Says whether a job that resumes reads a file from its start if the part already read has
         * changed. By default the job fails, since records could count twice.
         */
        public Builder rereadChanged(boolean rereadChanged) {
            this.rereadChanged = rereadChanged;
            return this;
        }

        /** Says whether every row keeps its record for {@link Row#raw()}. By default none does. */
        public Builder keepRaw(boolean keepRaw) {
            this.keepRaw = keepRaw;
            return this;
        }

        /**
         * Says whether an unreadable record becomes a row with a {@link Row#rejection()}, instead
         * of failing the job. Such rows move no watermark; set them aside before any window.
         */
        public Builder emitRejects(boolean emitRejects) {
            this.emitRejects = emitRejects;
            return this;
        }

        /** Sets who is told how far each file has been read, and what was detected in it. */
        public Builder listener(ReadListener listener) {
            this.listener = Objects.requireNonNull(listener, "listener");
            return this;
        }

        /**
         * Lists the files and makes the source.
         *
         * @throws InputException if a path is missing, holds no file, or leads to a file twice
         * @throws IllegalArgumentException if the settings are incomplete or contradict each other
         */
        public RowSource build() throws InputException {
            if (paths.isEmpty()) {
                throw new IllegalArgumentException("Name at least one file or directory.");
            }
            if (time == null) {
                throw new IllegalArgumentException("Name the column of times with time(...).");
            }
            List<Origin> files = FileListing.of(paths, follow);
            ReadSettings settings = settings(files);
            List<String> directories = new ArrayList<>();
            for (String path : paths) {
                if (follow && new File(path).isDirectory()) {
                    directories.add(path);
                }
            }
            return new RowSource(files, directories, settings);
        }

        /**
         * Applies the settings to messages that another source reads. The paths play no part.
         * Without {@link #time}, rows have the timestamps of their messages.
         *
         * @throws IllegalArgumentException if the settings contradict each other
         */
        public MessageFormat buildForMessages() {
            return new MessageFormat(settings(List.of()));
        }

        private ValueSettings values(List<Origin> files) {
            return new ValueSettings(
                    timeFormat, zone, dateOrder, decimalMark, missing, new Siblings(files));
        }

        private ReadSettings settings(List<Origin> files) {
            ReadSettings settings =
                    new ReadSettings(
                            time,
                            texts,
                            numbers,
                            values(files),
                            format,
                            new CsvOptions(separator, header && names.isEmpty(), names),
                            new FileOptions(encoding, skipLines, totalsRow, exactNames),
                            keepRaw,
                            emitRejects,
                            rereadChanged,
                            listener);
            for (String column : settings.columns()) {
                if (!names.isEmpty()) {
                    Columns.requireAmong(column, names);
                } else if (!header && Columns.position(column) == 0) {
                    throw new IllegalArgumentException(
                            "Without a header, a column is a position from 1, not '"
                                    + column
                                    + "'.");
                }
            }
            return settings;
        }
    }
}
