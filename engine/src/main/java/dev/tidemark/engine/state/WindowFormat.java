package dev.tidemark.engine.state;

import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.window.GlobalWindow;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a window is stored. */
public final class WindowFormat {
    private static final int NONE = 0;
    private static final int TIME = 1;
    private static final int GLOBAL = 2;
    private static final int CUSTOM = 3;

    private WindowFormat() {}

    public static void write(@Nullable Window window, ValueOutput out) {
        if (window == null) {
            out.writeInt(NONE);
        } else if (window instanceof TimeWindow span && span.getClass() == TimeWindow.class) {
            out.writeInt(TIME);
            out.writeLong(span.getStart());
            out.writeLong(span.getEnd() - span.getStart());
        } else if (window instanceof GlobalWindow) {
            out.writeInt(GLOBAL);
        } else {
            out.writeInt(CUSTOM);
            out.writeValue(window);
        }
    }

    public static Window read(ValueInput in) {
        return Objects.requireNonNull(readIfAny(in), "A saved window is missing.");
    }

    static @Nullable Window readIfAny(ValueInput in) {
        return switch (in.readInt()) {
            case NONE -> null;
            case TIME -> {
                long start = in.readLong();
                yield new TimeWindow(start, start + in.readLong());
            }
            case GLOBAL -> GlobalWindow.get();
            default -> (Window) in.readValue();
        };
    }
}
