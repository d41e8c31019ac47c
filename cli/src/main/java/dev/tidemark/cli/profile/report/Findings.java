package dev.tidemark.cli.profile.report;

import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.profile.measure.BoundGrid;
import dev.tidemark.cli.profile.measure.Leaps;
import dev.tidemark.cli.profile.measure.PartitionTrials;
import dev.tidemark.cli.profile.measure.Profile;
import dev.tidemark.format.Origin;
import dev.tidemark.format.Rejection;
import dev.tidemark.format.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts into words what is unusual in a profile, the gravest first. */
final class Findings {
    private static final int MOST_OF_A_KIND = 3;

    /** March 1973. Times from here on are too large to be seconds that were taken for less. */
    private static final long OUR_AGE = 100_000_000_000L;

    private final Profile profile;
    private final Question question;
    private final List<Finding> found = new ArrayList<>();

    private Findings(Profile profile, Question question) {
        this.profile = profile;
        this.question = question;
    }

    static List<Finding> of(
            Profile profile, Question question, PartitionTrials.@Nullable Advice advice) {
        Findings findings = new Findings(profile, question);
        findings.addRefusedUnits();
        findings.addTooSmallUnits();
        findings.addFromTheFuture();
        findings.addFromThePast();
        findings.addGaps();
        if (advice != null) {
            findings.addPartition(advice);
        }
        findings.addTooManyProducers();
        return findings.found;
    }

    /** The words of a place that come before its line or offset. */
    static String beforeLine(Origin origin) {
        return origin.name() + (origin.topic() == null ? ", line " : ", offset ");
    }

    private void add(String kind, Origin origin, long line, String message) {
        found.add(new Finding(kind, beforeLine(origin) + line + ": " + message, origin, line));
    }

    private void addRefusedUnits() {
        Rejection first = profile.units.firstRefused();
        if (first != null) {
            add(
                    "mixed_units",
                    first.origin(),
                    first.line(),
                    ("mixed units. The time " + first.value() + " " + first.cause() + ". ")
                            + ("The figures leave out " + records(profile.units.refused()))
                            + " like it. Correct the input, or give window --rejects FILE.");
        }
    }

    private void addTooSmallUnits() {
        Row first = profile.units.firstTooSmall();
        if (first == null || question.unit() == null) {
            return;
        }
        List<String> symbols = List.of("s", "ms", "us", "ns");
        List<String> names = List.of("seconds", "milliseconds", "microseconds", "nanoseconds");
        int unit = symbols.indexOf(question.unit());
        if (unit < 1) {
            return;
        }
        String meaning =
                (" like " + names.get(unit - 1) + ". Read as " + names.get(unit))
                        + (", this one is " + time(first.timestamp()) + "; it would then be ")
                        + (time(first.timestamp() * 1000) + ". ");
        long count = profile.units.tooSmall();
        if (profile.newest() >= OUR_AGE) {
            String subject = Text.count(count, "time") + (count == 1 ? " looks" : " look");
            String remedy = "Write all times in one unit.";
            add(
                    "mixed_units",
                    first.origin(),
                    first.line(),
                    "mixed units. " + subject + meaning + remedy);
        } else if (2 * count > profile.records()) {
            String remedy =
                    "If so, read them with --time COL --time-format " + symbols.get(unit - 1) + ".";
            add("wrong_unit", first.origin(), first.line(), "the times look" + meaning + remedy);
        }
    }

    private void addFromTheFuture() {
        long[] round = BoundGrid.roundBoundsUpTo(profile.leaps.unusualStep());
        for (Leaps.Leap leap : firstFew(profile.leaps.outliers())) {
            long tolerance = Math.min(round[round.length - 1], leap.millis / 2);
            add(
                    "future",
                    leap.row.origin(),
                    leap.row.line(),
                    (time(leap.row.timestamp()) + " is " + Words.roughly(leap.millis))
                            + " ahead of the records around it, so those after it count as out of"
                            + " order. Correct it and profile again, or give window --max-jump "
                            + (Words.roughly(tolerance) + "."));
        }
    }

    private void addFromThePast() {
        // Another unit, or a record from the future, is the better explanation.
        if (!profile.leaps.outliers().isEmpty() || hasTimesInAnotherUnit()) {
            return;
        }
        for (Profile.Straggler straggler : firstFew(profile.stragglers())) {
            if (straggler.lagMillis() > profile.outlyingLag()) {
                Row row = straggler.row();
                add(
                        "past",
                        row.origin(),
                        row.line(),
                        (time(row.timestamp()) + " is " + Words.roughly(straggler.lagMillis()))
                                + " behind, far more than is usual here. Check that its time is right.");
            }
        }
    }

    private boolean hasTimesInAnotherUnit() {
        return question.unit() != null && profile.units.tooSmall() > 0;
    }

    private void addGaps() {
        for (Leaps.Leap leap : firstFew(profile.leaps.gaps())) {
            long end = leap.row.timestamp();
            add(
                    "gap",
                    leap.row.origin(),
                    leap.row.line(),
                    ("a gap of " + Words.roughly(leap.millis) + ", from " + time(end - leap.millis))
                            + (" to " + time(end) + ". On live input no window closes meanwhile,")
                            + " unless window has --idle or --quiet-advance.");
        }
    }

    private void addPartition(PartitionTrials.Advice advice) {
        String scope =
                advice.records() < profile.records()
                        ? "In the first " + records(advice.records()) + ", it"
                        : "It";
        String message =
                (Words.option("--partition", advice.column()) + " would shorten the wait")
                        + (advice.waitMillis() > advice.waitMillisWithout() * 3 / 4
                                ? " a little. "
                                : ". ")
                        + scope
                        + (" leaves "
                                + Text.number(advice.outOfOrder())
                                + " out of order instead of ")
                        + (Text.number(advice.outOfOrderWithout())
                                + ", and keeps 99.9% on time with")
                        + (" a wait of " + Words.roughly(advice.waitMillis()) + " instead of ")
                        + (Words.roughly(advice.waitMillisWithout()) + ", the wait for the slowest")
                        + " producer included. Profile again with it.";
        found.add(new Finding("partition", message, null, 0));
    }

    private void addTooManyProducers() {
        if (profile.hasTooManyProducers()) {
            String message =
                    ("Only the first " + Text.number(Profile.MAX_PRODUCERS) + " producers were")
                            + " followed. The others were measured against their whole partition,"
                            + " so lags and counts are upper bounds.";
            found.add(new Finding("too_many_producers", message, null, 0));
        }
    }

    private static <T> List<T> firstFew(List<T> all) {
        return all.subList(0, Math.min(all.size(), MOST_OF_A_KIND));
    }

    private static String records(long count) {
        return Text.count(count, "record");
    }

    private String time(long millis) {
        return Words.time(millis, question.zone());
    }
}
