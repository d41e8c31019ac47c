package dev.tidemark.stream;

import dev.tidemark.file.FileSystem.WriteMode;
import dev.tidemark.file.Path;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import dev.tidemark.tuple.Tuple;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The sink behind {@code writeAsText} and {@code writeAsCsv}.
 *
 * @param fieldDelimiter what goes between the fields of a tuple, or null to write {@code toString}
 */
record TextFileSink<T>(
        Path path, WriteMode mode, String rowDelimiter, @Nullable String fieldDelimiter)
        implements Sink<T> {

    @Override
    public SinkWriter<T> createWriter(WriterInitContext context) throws IOException {
        return new TextFileWriter<>(this, context);
    }

    String rowOf(T record) {
        if (fieldDelimiter == null) {
            return String.valueOf(record);
        }
        if (!(record instanceof Tuple tuple)) {
            throw new IllegalArgumentException(
                    "writeAsCsv takes only tuples, but got "
                            + record
                            + ". Map each record to a tuple first.");
        }
        StringBuilder row = new StringBuilder();
        for (int i = 0; i < tuple.getArity(); i++) {
            Object field = tuple.getField(i);
            if (field == null) {
                throw new IllegalArgumentException(
                        "writeAsCsv cannot write the null at position "
                                + i
                                + " of "
                                + tuple
                                + ". Replace it first.");
            }
            row.append(i == 0 ? "" : fieldDelimiter).append(field);
        }
        return row.toString();
    }
}
