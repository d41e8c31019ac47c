package dev.tidemark.format;

import java.io.Serializable;
import java.util.Map;

/** Follows the reading of a {@link RowSource}. Each subtask may get a copy. */
@FunctionalInterface
public interface ReadListener extends Serializable {

    /**
     * Called now and then while a partition is read, at each checkpoint, and when it is closed.
     * Calls for different partitions may be concurrent.
     */
    void onProgress(ReadProgress progress);

    /** How many of a partition's first rows {@link #onSample} is to see. By default, none. */
    default int sampleSize(Origin partition) {
        return 0;
    }

    /**
     * Shows all columns of a row, also those that the source was not asked for. It is called ahead
     * of the job, and may start again at a partition's first row. Calls may be concurrent.
     *
     * @param columns each text, composed as in {@link Row#text}, by the name, path or position that
     *     would select it
     */
    default void onSample(Row row, Map<String, String> columns) {}
}
