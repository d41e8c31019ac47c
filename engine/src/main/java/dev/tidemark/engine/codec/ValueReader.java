package dev.tidemark.engine.codec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads values. */
final class ValueReader {
    private final ValueInput in;

    ValueReader(ValueInput in, Dictionary dictionary, ClassLoader classLoader) {
        this.in = in;
    }

    @Nullable Object read() {
        return switch (in.readByte()) {
            case 0 -> null;
            case 2 -> in.readString();
            case 3 -> (Object) in.readLong();
            case 4 -> (Object) in.readInt();
            default -> {
                List<@Nullable Object> list = new ArrayList<>();
                for (int left = in.readCount(); left > 0; left--) {
                    list.add(read());
                }
                yield list;
            }
        };
    }
}
