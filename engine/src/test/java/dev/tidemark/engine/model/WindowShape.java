package dev.tidemark.engine.model;

import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.WindowAssigner;
import java.time.Duration;
import java.util.Random;

/** Windows of some size every {@code slide}, or with a slide of 0 sessions with that gap. */
public record WindowShape(long size, long slide, long offset, long lateness) {

    static WindowShape random(Random random) {
        long size = 1 + random.nextInt(random.nextBoolean() ? 12 : 60);
        long slide =
                switch (random.nextInt(4)) {
                    case 0 -> 0;
                    case 1 -> size;
                    default -> 1 + random.nextInt((int) size + 4);
                };
        long offset = slide == 0 ? 0 : random.nextInt(2 * (int) slide - 1) - (slide - 1);
        return new WindowShape(
                size, slide, offset, random.nextInt(3) == 0 ? random.nextInt(30) : 0);
    }

    public boolean isSession() {
        return slide == 0;
    }

    WindowAssigner<Object, TimeWindow> assigner() {
        Duration length = Duration.ofMillis(size);
        if (isSession()) {
            return EventTimeSessionWindows.withGap(length);
        }
        return slide == size
                ? TumblingEventTimeWindows.of(length, Duration.ofMillis(offset))
                : SlidingEventTimeWindows.of(
                        length, Duration.ofMillis(slide), Duration.ofMillis(offset));
    }
}
