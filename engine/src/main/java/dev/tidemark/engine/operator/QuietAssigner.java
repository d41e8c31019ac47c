package dev.tidemark.engine.operator;

import dev.tidemark.engine.flow.TimeOutput;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.merge.QuietAdvance;
import dev.tidemark.time.merge.QuietInput;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Quiet advance for one subtask of an assigner. It is the output of the generator, in order to tell
 * what the records have achieved from what silence has added.
 */
final class QuietAssigner implements WatermarkOutput {
    private static final long LOOK_EVERY_MILLIS = 100;

    /** A subtask that has not looked for this long was held up, and input may have gathered. */
    private static final long LONGEST_ABSENCE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final OperatorContext context;
    private final QuietAdvance advance;
    private final QuietInput input;
    private final TimeOutput time;
    private final RelativeClock clock;
    private long generated = Long.MIN_VALUE;
    private boolean idle;
    private boolean recordsSinceLook;
    private long lookedAtNanos;

    QuietAssigner(OperatorContext context, QuietAdvance advance, TimeOutput time) {
        this.context = context;
        this.advance = advance;
        this.time = time;
        input =
                Objects.requireNonNull(
                        context.job()
                                .timeControls()
                                .quietInputOf(context.node(), context.subtask()));
        clock = context.job().clock();
        lookedAtNanos = clock.relativeTimeNanos();
    }

    void resumeAt(long watermark) {
        generated = watermark;
    }

    void onRecords() {
        recordsSinceLook = true;
    }

    /** Moves time on if all is quiet, and returns the delay until it should look again. */
    long look() {
        long now = clock.relativeTimeNanos();
        if (recordsSinceLook) {
            input.onRecords(now);
        } else if (now - lookedAtNanos > LONGEST_ABSENCE_NANOS) {
            input.interrupt(now);
        }
        lookedAtNanos = now;
        input.reportReadUp(now, generated, idle);
        // The subtasks share a lock, which a busy one has no reason to take.
        if (!recordsSinceLook) {
            time.onWatermark(advance.watermark());
            if (idle) {
                time.onIdle();
            }
        }
        recordsSinceLook = false;
        return context.job().harness().skipsTicks() ? Operator.NO_DEADLINE : LOOK_EVERY_MILLIS;
    }

    void onEnd() {
        input.reportEnd(generated);
    }

    @Override
    public void emitWatermark(Watermark watermark) {
        if (watermark.getTimestamp() > generated) {
            generated = watermark.getTimestamp();
            markActive();
            time.onWatermark(generated);
        }
    }

    @Override
    public void markIdle() {
        idle = time.watermark() < Long.MAX_VALUE;
        time.onIdle();
    }

    @Override
    public void markActive() {
        idle = false;
        time.onActive();
    }
}
