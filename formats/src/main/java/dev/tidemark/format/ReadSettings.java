package dev.tidemark.format;

import dev.tidemark.format.internal.scan.CsvOptions;
import dev.tidemark.format.internal.scan.FileOptions;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was chosen on a {@link RowSource.Builder}. Null means "detect it".
 *
 * @param time null if messages keep their own timestamps
 */
record ReadSettings(
        @Nullable String time,
        List<String> texts,
        List<String> numbers,
        ValueSettings values,
        @Nullable RowFormat format,
        CsvOptions csv,
        FileOptions file,
        boolean keepRaw,
        boolean emitRejects,
        boolean rereadChanged,
        @Nullable ReadListener listener)
        implements Serializable {

    /** The time, then the texts, then the numbers. */
    List<String> columns() {
        List<String> columns = new ArrayList<>();
        if (time != null) {
            columns.add(time);
        }
        columns.addAll(texts);
        columns.addAll(numbers);
        return columns;
    }
}
