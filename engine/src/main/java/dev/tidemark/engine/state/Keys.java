package dev.tidemark.engine.state;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.OwnLoop;
import dev.tidemark.function.KeySelector;
import dev.tidemark.internal.copy.FunctionCopier;
import dev.tidemark.internal.copy.RecordCopier;
import dev.tidemark.internal.type.KeyTypes;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Finds the keys of records, and refuses those that could not be found again. */
public final class Keys {
    /** {@link #read}, in {@linkplain OwnLoop the selector's own code}. */
    interface Loop {
        int read(Keys keys, Batch batch, int from, int to, SpanKeys span) throws Exception;
    }

    final KeySelector<Object, Object> selector;
    private final OwnLoop<Loop> loop;
    private final RecordCopier copier = new RecordCopier();
    private @Nullable Class<?> checkedClass;

    @SuppressWarnings("unchecked")
    public Keys(KeySelector<?, ?> selector) {
        this.selector = (KeySelector<Object, Object>) FunctionCopier.copy(selector);
        this.loop = new OwnLoop<>(new KeyLoop(), MethodHandles.lookup(), this.selector.getClass());
    }

    /** Sets a span's keys, up to the first that cannot be found, and returns how many they are. */
    int read(Batch batch, int from, int to, SpanKeys span) throws Exception {
        return loop.forCalls(to - from).read(this, batch, from, to, span);
    }

    Object check(@Nullable Object key, Object record) {
        if (key == null) {
            throw new NullPointerException(
                    "The key of the record "
                            + record
                            + " is null. Filter such records out before keyBy, or give them a"
                            + " key.");
        }
        if (key.getClass() != checkedClass) {
            KeyTypes.requireUsableValue(key);
            checkedClass = key.getClass();
        }
        return key;
    }

    /** A key that is safe to keep: a mutable one may be part of a record that changes later. */
    @SuppressWarnings("NullAway") // Only null is copied to null.
    public Object toKeep(Object key) {
        return key instanceof Long || key instanceof String ? key : copier.copy(key);
    }
}
