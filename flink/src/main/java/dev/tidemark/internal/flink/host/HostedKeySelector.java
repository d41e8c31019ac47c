package dev.tidemark.internal.flink.host;

import dev.tidemark.function.KeySelector;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.internal.flink.value.StableKey;
import dev.tidemark.internal.type.KeyTypes;
import org.jspecify.annotations.Nullable;

/** Our key selector as Flink's. It refuses keys that would not find their subtask again. */
public final class HostedKeySelector
        implements org.apache.flink.api.java.functions.KeySelector<Object, Object> {
    private static final long serialVersionUID = 1L;

    private final Shipped<KeySelector<?, ?>> shipped;
    private transient @Nullable KeySelector<Object, Object> selector;
    private transient @Nullable Class<?> usableClass;

    public HostedKeySelector(Shipped<KeySelector<?, ?>> shipped) {
        this.shipped = shipped;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object getKey(Object record) throws Exception {
        if (selector == null) {
            selector = (KeySelector<Object, Object>) shipped.unpack();
        }
        Object key = selector.getKey(record);
        if (key == null) {
            throw new NullPointerException(
                    "The key of a record is null. Filter such records out, or give them a key.");
        }
        if (key.getClass() != usableClass) {
            KeyTypes.requireUsableValue(key);
            usableClass = key.getClass();
        }
        return StableKey.wrap(key);
    }
}
