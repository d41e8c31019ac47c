package dev.tidemark.cli.profile;

import dev.tidemark.cli.console.UsageException;
import dev.tidemark.cli.input.InputOptions;
import dev.tidemark.cli.profile.measure.DropRule;
import dev.tidemark.cli.profile.measure.GridDrops;
import dev.tidemark.cli.profile.measure.Profile;
import dev.tidemark.cli.profile.measure.SessionDrops;
import dev.tidemark.cli.profile.report.Question;
import dev.tidemark.cli.window.TimeOptions;
import dev.tidemark.cli.window.WindowOptions;
import dev.tidemark.format.Durations;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.WindowAssigner;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe the job whose bound is sought. */
final class ProfileOptions {
    @Mixin WindowOptions windows = new WindowOptions();

    @Option(
            names = "--key",
            paramLabel = "COL",
            order = 10,
            description = "The key of the windows, which matters to --session. May be repeated.")
    List<String> keys = List.of();

    @Option(
            names = "--allowed-lateness",
            paramLabel = "D",
            order = 11,
            description = "For so long after its result, a window still takes records.")
    @Nullable Duration lateness;

    @Option(
            names = "--partition",
            paramLabel = "COL",
            order = 12,
            description =
                    "Measure with a watermark for each value of this column, such as a device.")
    @Nullable String partition;

    @Option(
            names = "--forget-after",
            paramLabel = "D",
            order = 13,
            description =
                    "A value of --partition that trails the newest by more holds no time back."
                            + " Default: 1h.")
    @Nullable Duration forgetAfter;

    @Option(
            names = "--completeness",
            paramLabel = "P",
            order = 14,
            description =
                    "Recommend the bound that keeps this share on time. Default: 0.999, or all if"
                            + " that takes at most twice as long.")
    @Nullable String completeness;

    @Option(
            names = "--out-of-order",
            paramLabel = "D",
            order = 15,
            description = "Also show what this bound would lose. May be repeated.")
    List<Duration> bounds = List.of();

    /** The columns to read: the keys, and then the producer. */
    String[] texts() {
        List<String> texts = new ArrayList<>(keys);
        if (partition != null) {
            texts.add(partition);
        }
        return texts.toArray(new String[0]);
    }

    Question question(InputOptions input) {
        if (forgetAfter != null && partition == null) {
            throw new UsageException("--forget-after goes with --partition COL.");
        }
        if (!windows.isGiven() && (lateness != null || !keys.isEmpty())) {
            throw new UsageException(
                    lateness != null
                            ? "--allowed-lateness goes with --tumble, --slide or --session."
                            : "--key goes with --tumble, --slide or --session. For a watermark per"
                                    + " key, give --partition COL.");
        }
        Duration forget = forgetAfter != null ? forgetAfter : TimeOptions.FORGET_AFTER;
        WindowOptions.checkPositive("--forget-after", forget);
        List<Long> millis = new ArrayList<>();
        for (Duration bound : bounds) {
            millis.add(bound.toMillis());
        }
        return new Question(
                input.zone(),
                windows.isGiven() ? describeWindows() : null,
                partition,
                forget.toMillis(),
                input.timeColumn() == null ? "ms" : input.timeFormat(),
                completeness == null ? null : TimeOptions.share(completeness),
                millis);
    }

    private String describeWindows() {
        List<String> words = new ArrayList<>();
        windows.describeTo(
                (name, value) -> {
                    if (value instanceof Duration duration) {
                        words.add(name + " " + Durations.format(duration));
                    }
                });
        if (lateness != null) {
            words.add("--allowed-lateness " + Durations.format(lateness));
        }
        return String.join(" ", words);
    }

    Profile newProfile(Question question, boolean keepsSample) {
        long[] marks = new long[bounds.size()];
        for (int i = 0; i < marks.length; i++) {
            marks[i] = question.bounds().get(i);
        }
        return new Profile(
                partition == null
                        ? null
                        : new Profile.PerProducer(keys.size(), question.forgetAfterMillis()),
                windows.isGiven() ? dropRule(question.zone()) : null,
                marks,
                keepsSample);
    }

    private DropRule dropRule(ZoneId zone) {
        WindowAssigner<Object, TimeWindow> assigner = windows.assigner(zone);
        long latenessMillis = lateness == null ? 0 : lateness.toMillis();
        Duration gap = windows.sessionGap();
        return gap == null
                ? new GridDrops(assigner, latenessMillis)
                : new SessionDrops(gap.toMillis(), latenessMillis, keys.size());
    }
}
