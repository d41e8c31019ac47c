package dev.tidemark.engine.measure;

import dev.tidemark.internal.Warnings;
import dev.tidemark.internal.status.Remedies;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import dev.tidemark.status.Cause;
import dev.tidemark.status.StatusReport;
import dev.tidemark.time.Clock;
import java.util.BitSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongConsumer;

/**
 * Warns, once in a job, of timestamps that look like seconds. It judges each subtask's first, so
 * that a short job is warned too, and milliseconds that count up from zero never are.
 */
public final class SecondsWarning {
    public static final String REMEDY =
            "Return milliseconds from withTimestampAssigner(...): multiply the value by 1000.";

    /** The years 2000 and 2100 in seconds, and 11 January and 17 February 1970 in milliseconds. */
    private static final long LEAST = 946_684_800L;

    private static final long GREATEST = 4_102_444_800L;

    private final Plan plan;
    private final Clock clock;
    private final AtomicBoolean warned;

    /** Creates the check of an attempt. Only the first attempt warns. */
    public SecondsWarning(Plan plan, Clock clock, int attempt) {
        this.plan = plan;
        this.clock = clock;
        this.warned = new AtomicBoolean(attempt > 0);
    }

    /** Whether a timestamp is suspect. A test's clock may really stand in January 1970. */
    public static boolean looksLikeSeconds(long timestamp, long nowMillis) {
        return timestamp >= LEAST
                && timestamp < GREATEST
                && Math.abs(timestamp - nowMillis) > TimeUnit.DAYS.toMillis(1);
    }

    /** Says what is wrong with a timestamp that {@link #looksLikeSeconds}. */
    public static String describe(Node node, long timestamp) {
        return "The timestamps from "
                + Words.quoted(node.name())
                + " look like seconds. "
                + timestamp
                + " is read as milliseconds, which is "
                + Words.day(timestamp)
                + "; as seconds it would be "
                + Words.day(TimeUnit.SECONDS.toMillis(timestamp))
                + ". Event time then runs 1,000 times too slowly.";
    }

    LongConsumer checkFor(Node node) {
        return new Check(node);
    }

    /** Whether an operator that may go by event time gets the timestamps of a node. */
    private boolean isUsed(Node origin) {
        BitSet reached = new BitSet();
        reached.set(origin.id());
        for (Node node : plan.nodes()) {
            for (Input input : node.inputs()) {
                if (reached.get(input.producer()) && !Board.makesTime(node)) {
                    reached.set(node.id());
                }
            }
            if (reached.get(node.id()) && mayUseEventTime(node)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayUseEventTime(Node node) {
        return node.operation() instanceof Operation.Windows windows
                ? windows.assigner().isEventTime()
                : node.keyed() && !(node.operation() instanceof Operation.RollingReduce);
    }

    /** Not a lambda, which would cost every job's start a generated class. */
    private final class Check implements LongConsumer {
        private final Node node;

        Check(Node node) {
            this.node = node;
        }

        @Override
        public void accept(long first) {
            if (looksLikeSeconds(first, clock.absoluteTimeMillis())
                    && isUsed(node)
                    && !warned.getAndSet(true)) {
                Warnings.warn(
                        StatusReport.class,
                        describe(node, first)
                                + " "
                                + Remedies.forLog(Cause.SECONDS_AS_MILLISECONDS, REMEDY));
            }
        }
    }
}
