package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.status.Cause;
import dev.tidemark.time.merge.AlignmentGroup;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Explains the partitions that watermark alignment keeps from being read. */
final class Pauses {
    static final String REMEDY =
            "If the pause lasts, let a silent partition leave the group with withIdleness(...), or"
                    + " allow more drift in withWatermarkAlignment(...).";

    private Pauses() {}

    /** The partition that a paused one waits for, unless that has not been opened. */
    static @Nullable Origin awaitedBy(Survey survey, Origin paused) {
        AlignmentGroup.Holder holder = Objects.requireNonNull(paused.pausedBy());
        for (Station station : survey.stations) {
            if (station.node.name().equals(holder.source())) {
                for (Origin origin : station.origins) {
                    if (origin.pausedBy() == null
                            && Objects.equals(origin.partition(), holder.partition())) {
                        return origin;
                    }
                }
            }
        }
        return null;
    }

    /** Completes "paused until ...". */
    static String describeAwaited(Survey survey, Origin paused) {
        Origin awaited = awaitedBy(survey, paused);
        if (awaited == null) {
            return Words.quoted(Objects.requireNonNull(paused.pausedBy()).source()) + " catches up";
        }
        long silence = survey.silenceMillis(awaited);
        return survey.describe(awaited)
                + " catches up"
                + (silence < Wait.NOTICE_MILLIS
                        ? ""
                        : ". That one has been silent for " + Words.span(silence));
    }

    /** Tells of a source's partitions that have been paused for a while, if there are any. */
    static @Nullable Verdict of(Survey survey, Station source) {
        List<Origin> paused =
                source.origins.stream()
                        .filter(origin -> origin.pausedBy() != null)
                        .filter(origin -> survey.silenceMillis(origin) >= Wait.NOTICE_MILLIS)
                        .toList();
        if (paused.isEmpty()) {
            return null;
        }
        Origin first = paused.get(0);
        return new Verdict(
                Cause.PAUSED_BY_ALIGNMENT,
                false,
                source.id(),
                Optional.of(survey.nameOf(first)),
                survey.instantOf(first.lastRecordNanos()),
                "Watermark alignment has paused "
                        + survey.describe(first)
                        + (paused.size() > 1
                                ? " and " + Words.count(paused.size() - 1L, "other")
                                : "")
                        + " until "
                        + describeAwaited(survey, first)
                        + ".",
                REMEDY);
    }
}
