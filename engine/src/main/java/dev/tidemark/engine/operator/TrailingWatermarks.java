package dev.tidemark.engine.operator;

import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Output;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A few watermarks that wait, at most for the end of their batch, so that they do not cut it into
 * short runs for every step that follows.
 *
 * <p>Only a watermark that closes no window waits, and only records that are ahead of it pass it.
 * So no result changes, and no watermark is left out.
 */
final class TrailingWatermarks {
    /** Enough to make the runs long. More would only leave the readers further behind. */
    private static final int MOST = 8;

    private final long[] waiting = new long[MOST];
    private @Nullable LongUnaryOperator nextClosing;
    private long closing = Long.MIN_VALUE;
    private int count;
    private long highest = Long.MIN_VALUE;

    /**
     * Starts with none.
     *
     * @param nextClosing gives the first time after a watermark that closes a window downstream;
     *     with null, no watermark waits
     */
    TrailingWatermarks(@Nullable LongUnaryOperator nextClosing) {
        this.nextClosing = nextClosing;
    }

    /** Keeps a watermark, which is higher than the last, or says that it must be emitted now. */
    boolean tryKeep(long watermark) {
        if (nextClosing == null || count == MOST) {
            return false;
        }
        if (watermark >= closing) {
            closing = nextClosing.applyAsLong(watermark);
            return false;
        }
        waiting[count++] = watermark;
        highest = watermark;
        return true;
    }

    /** Whether they have to be emitted before a record with this timestamp. */
    boolean mustPrecede(long timestamp) {
        return timestamp <= highest;
    }

    void emitTo(Output output) {
        int kept = count;
        count = 0;
        highest = Long.MIN_VALUE;
        for (int index = 0; index < kept; index++) {
            output.signal(Kind.WATERMARK, waiting[index]);
        }
    }

    /** Keeps no more. What was kept must have been emitted. */
    void stop() {
        nextClosing = null;
    }
}
