package dev.tidemark.format;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The files of one source, which may settle for each other what one leaves open, and the answers
 * that were found in them. Any thread may use this.
 */
final class Siblings implements Serializable {
    private static final long serialVersionUID = 1L;

    final List<Origin> files;
    private transient @Nullable Map<Object, @Nullable Object> answers;

    Siblings(List<Origin> files) {
        this.files = files;
    }

    /** Searches only if that has not been done. Two threads may both do it, and find the same. */
    @Nullable Object answer(Object key, Supplier<@Nullable Object> search) {
        synchronized (this) {
            if (answers != null && answers.containsKey(key)) {
                return answers.get(key);
            }
        }
        Object answer = search.get();
        // A search that was cut short has not shown that there is no answer.
        if (!Thread.currentThread().isInterrupted()) {
            keep(key, answer);
        }
        return answer;
    }

    synchronized void keep(Object key, @Nullable Object answer) {
        if (answers == null) {
            answers = new HashMap<>();
        }
        answers.put(key, answer);
    }
}
