package dev.tidemark.cli.window;

import dev.tidemark.cli.kafka.TopicSink;
import dev.tidemark.cli.output.Column;
import dev.tidemark.cli.output.OutputFormat;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a message of a result. Its key is the key cells, so one key's results stay in order. */
record ResultMessages(ResultLayout layout, List<Column> columns, int keys, OutputFormat format)
        implements TopicSink.Messages<Result> {

    @Override
    public @Nullable String keyOf(Result result) {
        if (keys <= 1) {
            return keys == 0 ? null : result.cells().first();
        }
        String[] row = layout.rowOf(result);
        return OutputFormat.CSV.lineOf(
                columns, Arrays.copyOfRange(row, ResultLayout.TIMES, ResultLayout.TIMES + keys));
    }

    @Override
    public String valueOf(Result result) {
        return format.lineOf(columns, layout.rowOf(result));
    }
}
