package dev.tidemark.cli.window;

import dev.tidemark.cli.console.UsageException;
import dev.tidemark.format.Durations;
import dev.tidemark.internal.WindowLimit;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.WindowAssigner;
import dev.tidemark.window.ZonedEventTimeWindows;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the windows. */
public final class WindowOptions {

    @Option(
            names = "--tumble",
            paramLabel = "D",
            order = 2,
            description = "Windows of this length, one after the other.")
    @Nullable Duration tumble;

    @Option(
            names = "--slide",
            paramLabel = "D",
            order = 3,
            description = "Overlapping windows of this length. Needs --every.")
    @Nullable Duration slide;

    @Option(
            names = "--every",
            paramLabel = "D",
            order = 4,
            description = "How often a sliding window starts.")
    @Nullable Duration every;

    @Option(
            names = "--session",
            paramLabel = "D",
            order = 5,
            description = "Windows that end when a key has no record for longer than this.")
    @Nullable Duration session;

    public boolean isGiven() {
        return tumble != null || slide != null || every != null || session != null;
    }

    /** The most windows that one record is in. */
    long perRecord() {
        return slide == null || every == null
                ? 1
                : WindowLimit.perRecord(slide.toMillis(), every.toMillis());
    }

    public @Nullable Duration sessionGap() {
        return session;
    }

    public WindowAssigner<Object, TimeWindow> assigner(ZoneId zone) {
        int kinds = (tumble != null ? 1 : 0) + (slide != null ? 1 : 0) + (session != null ? 1 : 0);
        if (kinds > 1) {
            throw new UsageException("choose only one of --tumble, --slide and --session.");
        }
        if ((slide == null) != (every == null)) {
            throw new UsageException("--slide and --every go together: --slide 1m --every 10s.");
        }
        if (tumble != null) {
            checkPositive("--tumble", tumble);
            return zone instanceof ZoneOffset fixed
                    ? TumblingEventTimeWindows.of(tumble, offset(fixed, tumble))
                    : ZonedEventTimeWindows.of(tumble, zone);
        }
        if (slide != null && every != null) {
            checkSliding(slide, every);
            return zone instanceof ZoneOffset fixed
                    ? SlidingEventTimeWindows.of(slide, every, offset(fixed, every))
                    : ZonedEventTimeWindows.of(slide, every, zone);
        }
        if (session != null) {
            checkPositive("--session", session);
            return EventTimeSessionWindows.withGap(session);
        }
        throw new UsageException(
                "choose the windows: --tumble D, --slide D --every D, or --session D.");
    }

    public void describeTo(BiConsumer<String, @Nullable Object> settings) {
        settings.accept("--tumble", tumble);
        settings.accept("--slide", slide);
        settings.accept("--every", every);
        settings.accept("--session", session);
    }

    /** How far the multiples of a step on the zone's clock are from those in UTC. */
    private static Duration offset(ZoneOffset zone, Duration step) {
        return Duration.ofMillis(Math.floorMod(-1000L * zone.getTotalSeconds(), step.toMillis()));
    }

    public static void checkPositive(String option, Duration duration) {
        if (duration.isZero()) {
            throw new UsageException(option + " must be longer than 0.");
        }
    }

    private static void checkSliding(Duration slide, Duration every) {
        checkPositive("--slide", slide);
        checkPositive("--every", every);
        String given = "--slide " + Durations.format(slide) + " --every " + Durations.format(every);
        if (every.compareTo(slide) > 0) {
            throw new UsageException(
                    given
                            + " leaves gaps, whose records would be in no result.\n--slide is the"
                            + " length of a window, and --every must not be longer.");
        }
        if (WindowLimit.perRecord(slide.toMillis(), every.toMillis()) > WindowLimit.PER_RECORD) {
            throw new UsageException(
                    given
                            + " puts each record in more than a million windows, which is the limit.\nChoose an --every of at least "
                            + Durations.format(
                                    Duration.ofMillis(WindowLimit.shortestSlide(slide.toMillis())))
                            + ".");
        }
    }
}
