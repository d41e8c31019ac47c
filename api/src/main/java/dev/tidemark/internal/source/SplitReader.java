package dev.tidemark.internal.source;

import dev.tidemark.config.Configuration;
import dev.tidemark.file.FileInputFormat;
import dev.tidemark.file.FileInputSplit;
import dev.tidemark.file.InputFormat;
import dev.tidemark.function.Collector;
import dev.tidemark.function.RichFlatMapFunction;
import dev.tidemark.internal.BadInputException;
import dev.tidemark.internal.type.TypeInference;
import dev.tidemark.type.TypeInformation;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The second half of {@code readFile}: turns a split into its records. It may emit one object again
 * and again, so the runner copies each record.
 *
 * @param <T> the type of the records
 */
public final class SplitReader<T> extends RichFlatMapFunction<FileInputSplit, T> {

    private static final long serialVersionUID = 1L;

    private final FileInputFormat<T> format;
    private final TypeInformation<T> type;
    private transient @Nullable T reuse;
    private transient boolean formatOpen;

    /** Creates a reader of the type that the format's class declares. */
    public SplitReader(FileInputFormat<T> format) {
        this(format, TypeInference.ofTypeArgument(format, InputFormat.class, 0));
    }

    /** Creates a reader that offers the format an object of this type to fill. */
    public SplitReader(FileInputFormat<T> format, TypeInformation<T> type) {
        this.format = Objects.requireNonNull(format, "format");
        this.type = Objects.requireNonNull(type, "type");
    }

    @Override
    public void open(Configuration parameters) throws IOException {
        format.setRuntimeContext(getRuntimeContext());
        format.configure(parameters);
        format.openInputFormat();
        formatOpen = true;
        reuse = BlankRecords.of(type);
    }

    @Override
    public void flatMap(FileInputSplit split, Collector<T> out)
            throws IOException, InterruptedException {
        // What the collector throws is a later operator's failure, so it is not put on the file.
        try (OpenSplit open = new OpenSplit(split)) {
            for (T record = open.next(); record != null; record = open.next()) {
                out.collect(record);
            }
        }
    }

    OpenSplit openSplit(FileInputSplit split) {
        return new OpenSplit(split);
    }

    @Override
    public void close() throws IOException {
        if (formatOpen) {
            formatOpen = false;
            format.closeInputFormat();
        }
    }

    /** Calls the format, and adds the place to whatever it throws. */
    final class OpenSplit implements Closeable {

        private final FileInputSplit split;
        private boolean opened;
        private long recordsRead;

        OpenSplit(FileInputSplit split) {
            this.split = split;
        }

        @Nullable T next() throws IOException, InterruptedException {
            try {
                if (!opened) {
                    format.open(split);
                    opened = true;
                }
                while (!format.reachedEnd()) {
                    T record = format.nextRecord(reuse);
                    recordsRead++;
                    if (record != null) {
                        return record;
                    }
                    // A format that skips everything never meets the runner's own check.
                    if (Thread.interrupted()) {
                        throw new InterruptedException();
                    }
                }
                return null;
            } catch (IOException | RuntimeException e) {
                throw failure(opened ? "read " + nextPlace() + " of" : "open", e);
            }
        }

        @Override
        public void close() throws IOException {
            try {
                format.close();
            } catch (IOException | RuntimeException e) {
                throw failure("close", e);
            }
        }

        private String nextPlace() {
            String record = "record " + (recordsRead + 1);
            return split.getStart() == 0 ? record : record + " after byte " + split.getStart();
        }

        private IOException failure(String action, Exception cause) {
            return BadInputException.unlessOutage(
                    "Cannot " + action + " " + split.getPath().getPath() + ": " + cause, cause);
        }
    }
}
