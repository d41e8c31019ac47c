package dev.tidemark.cli.profile.report;

import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.profile.measure.BoundGrid;
import dev.tidemark.cli.profile.measure.Histogram;
import dev.tidemark.cli.profile.measure.Leaps;
import dev.tidemark.cli.profile.measure.PartitionTrials;
import dev.tidemark.cli.profile.measure.Profile;
import dev.tidemark.cli.window.TimeOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What follows from a profile, whichever form it is written in. */
public final class Report {
    static final List<Double> SHARES = List.of(0.9, 0.99, 0.999, 1.0);

    private static final double USUAL_SHARE = 0.999;

    final Profile profile;
    final Question question;
    final List<Finding> findings;
    final long rejected;

    /** The bound to use. It goes by lag, as where windows end in this input is chance. */
    final long recommended;

    public Report(
            Profile profile,
            Question question,
            PartitionTrials.@Nullable Advice advice,
            long rejected) {
        this.profile = profile;
        this.question = question;
        this.findings = Findings.of(profile, question, advice);
        this.rejected = rejected;
        Double share = question.completeness();
        boolean allIsCheap = boundFor(1) <= 2 * boundFor(USUAL_SHARE);
        recommended = boundFor(share != null ? share : allIsCheap ? 1 : USUAL_SHARE);
    }

    public List<String> text() {
        return new TextReport(this).lines();
    }

    public String json() {
        return JsonReport.text(this);
    }

    public String html() {
        return PageReport.html(this);
    }

    /** The bound that keeps this share of the records ahead of the watermark. */
    long boundFor(double share) {
        return BoundGrid.roundUp(profile.behind.quantile(share));
    }

    long behind(long bound) {
        return profile.behind.beyond(bound);
    }

    long dropped(long bound) {
        return profile.boundsToKeep.beyond(bound);
    }

    boolean hasWindows() {
        return profile.dropRule != null;
    }

    boolean dropsAreExact() {
        return profile.dropRule != null
                && profile.dropRule.isExact()
                && !profile.hasTooManyProducers();
    }

    /** The bounds of the table. */
    SortedSet<Long> bounds() {
        SortedSet<Long> bounds = new TreeSet<>(question.bounds());
        bounds.add(0L);
        bounds.add(recommended);
        for (double share : SHARES) {
            bounds.add(boundFor(share));
        }
        Histogram drops = profile.boundsToKeep;
        bounds.add(BoundGrid.roundUp(drops.leastWithBeyond(drops.aboveZero() / 2)));
        bounds.add(BoundGrid.roundUp(drops.max()));
        return bounds;
    }

    /** Those that lag most first. */
    List<Profile.Part> parts() {
        List<Profile.Part> parts = new ArrayList<>(profile.parts());
        parts.sort(
                Comparator.comparingLong((Profile.Part part) -> -part.lags().max())
                        .thenComparing(this::nameOf));
        return parts;
    }

    String nameOf(Profile.Part part) {
        if (part.producer() == null) {
            return part.source();
        }
        String producer = part.producer().isEmpty() ? "(empty)" : part.producer();
        return profile.sources() > 1 ? part.source() + ": " + producer : producer;
    }

    /** What the recommended bound costs on this input. */
    String promise() {
        return cost() + (isSetByOutliers() ? " Outliers make the bound this long." : "");
    }

    private boolean isSetByOutliers() {
        for (Leaps.Leap leap : profile.leaps.outliers()) {
            if (recommended > leap.millis / 2) {
                return true;
            }
        }
        return recommended > profile.outlyingLag() && recommended == boundFor(1);
    }

    private String cost() {
        long behind = behind(recommended);
        String wait = "A bound of " + Words.duration(recommended);
        if (behind == 0) {
            return wait + " keeps every record of this input on time.";
        }
        long dropped = dropped(recommended);
        String loss =
                !hasWindows()
                        ? ", so windows drop at most " + Text.number(behind)
                        : ", and these windows drop "
                                + (dropped == 0 || dropsAreExact() ? "" : "at most ")
                                + (dropped == 0 ? "none" : Text.number(dropped));
        return (wait + " leaves " + Text.count(behind, "record") + " behind the watermark" + loss)
                + (". To leave none behind, wait " + Words.duration(boundFor(1)) + ".");
    }

    String flags() {
        String flags = "--out-of-order " + Words.duration(recommended);
        if (question.partition() == null) {
            return flags;
        }
        flags += " " + Words.option("--partition", question.partition());
        return question.forgetAfterMillis() == TimeOptions.FORGET_AFTER.toMillis()
                ? flags
                : flags + " --forget-after " + Words.duration(question.forgetAfterMillis());
    }

    String java() {
        String bounded = "forBoundedOutOfOrderness(" + Words.java(recommended) + ")";
        return question.partition() == null
                ? "WatermarkStrategy." + bounded
                : ("WatermarkStrategy.<Event>" + bounded + ".withWatermarkPer(Event::producer, ")
                        + (Words.java(question.forgetAfterMillis()) + ")");
    }
}
