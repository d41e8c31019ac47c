package dev.tidemark.engine.state;

import dev.tidemark.engine.flow.Batch;

/** Calls a key selector for the records of a span. */
final class KeyLoop implements Keys.Loop {
    @Override
    public int read(Keys keys, Batch batch, int from, int to, SpanKeys span) throws Exception {
        int index = 0;
        try {
            for (; index < to - from; index++) {
                Object record = batch.value(from + index);
                if (record instanceof Partial partial) {
                    span.set(index, partial.key());
                    continue;
                }
                Object key = keys.selector.getKey(record);
                if (key instanceof Long number) {
                    span.setLong(index, number);
                } else {
                    span.set(index, keys.check(key, record));
                }
            }
        } catch (Exception failure) {
            if (index == 0) {
                throw failure;
            }
        }
        return index;
    }
}
