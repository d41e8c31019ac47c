package dev.tidemark.engine.status;

import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.internal.Warnings;
import dev.tidemark.internal.status.Remedies;
import dev.tidemark.status.Cause;
import dev.tidemark.status.StatusReport;
import dev.tidemark.time.RelativeClock;
import java.util.HashSet;
import java.util.Set;

/** Looks at a job now and then, and logs each stall once for as long as it lasts. */
public final class StallWatch {
    private static final long LOOK_EVERY_MILLIS = 10_000;
    private static final long SAMPLE_EVERY_MILLIS = 1_000;

    private final RelativeClock clock;
    private final Harness harness;
    private Set<Verdict.Subject> logged = Set.of();
    private long lookedAt;
    private long tickedAt;
    private boolean sampling;
    private boolean broken;

    public StallWatch(RelativeClock clock, Harness harness) {
        this.clock = clock;
        this.harness = harness;
        lookedAt = clock.relativeTimeMillis();
        tickedAt = lookedAt;
    }

    /** Looks if that is due, and returns the milliseconds until it next will be. */
    public long step(Reporter reporter) {
        if (broken) {
            return Long.MAX_VALUE;
        }
        long now = clock.relativeTimeMillis();
        if (!harness.skipsTicks()) {
            tickedAt = now;
        }
        if (now - lookedAt >= intervalMillis()) {
            lookedAt = now;
            try {
                look(reporter);
            } catch (RuntimeException fault) {
                // The job's results do not depend on the watch, so the job must not fail with it.
                broken = true;
                Warnings.warn(
                        StatusReport.class, "Stalls are no longer logged, because of " + fault);
            }
        }
        return lookedAt + intervalMillis() - now;
    }

    /** While a test's clock leaps over years in which nothing happens, the looks thin out. */
    private long intervalMillis() {
        long usual = sampling ? SAMPLE_EVERY_MILLIS : LOOK_EVERY_MILLIS;
        return Math.max(usual, (lookedAt - tickedAt) / 4);
    }

    private void look(Reporter reporter) {
        Set<Verdict.Subject> stalls = new HashSet<>();
        for (Verdict finding : reporter.findings()) {
            // Seconds were warned of as the first record came.
            if (finding.isStall() && finding.cause() != Cause.SECONDS_AS_MILLISECONDS) {
                stalls.add(finding.subject());
                if (!logged.contains(finding.subject())) {
                    log(reporter.jobName(), finding);
                }
            }
        }
        logged = stalls;
        sampling = reporter.wantsMoreSamples();
    }

    private static void log(String jobName, Verdict stall) {
        Warnings.warn(
                StatusReport.class,
                "The job "
                        + Words.quoted(jobName)
                        + " is stalled. "
                        + stall.text()
                        + " "
                        + Remedies.forLog(stall.cause(), stall.remedy()));
    }
}
