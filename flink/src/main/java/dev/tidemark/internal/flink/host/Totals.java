package dev.tidemark.internal.flink.host;

import dev.tidemark.accumulator.LongCounter;
import dev.tidemark.function.RuntimeContext;
import dev.tidemark.internal.Warnings;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.JobID;
import dev.tidemark.job.LateRecords;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The runner's own counts, which travel to the job's result as accumulators. */
public final class Totals {
    static final String LATE = OperatorStates.OWN_PREFIX + "late-records.";
    private static final String UNFIRED = OperatorStates.OWN_PREFIX + "unfired-windows";
    private static final String TOO_FAR_AHEAD = OperatorStates.OWN_PREFIX + "records-too-far-ahead";

    private Totals() {}

    public static LongCounter unfiredWindows(RuntimeContext context) {
        return context.getLongCounter(UNFIRED);
    }

    public static LongCounter recordsTooFarAhead(RuntimeContext context) {
        return context.getLongCounter(TOO_FAR_AHEAD);
    }

    /** The values of the user's own accumulators among Flink's results. */
    public static Map<String, Object> usersOf(Map<String, Object> results) {
        Map<String, Object> values = unpack(results);
        values.keySet().removeIf(name -> name.startsWith(OperatorStates.OWN_PREFIX));
        return values;
    }

    /** Makes the result of a job that has ended, and warns of whatever reached no output. */
    public static JobExecutionResult resultOf(JobID job, long millis, Map<String, Object> results) {
        Map<String, Object> values = unpack(results);
        Map<String, LateRecords> late = new LinkedHashMap<>();
        values.forEach(
                (name, value) -> {
                    if (name.startsWith(LATE)
                            && value instanceof LateRecords records
                            && records.count() > 0) {
                        late.put(name.substring(LATE.length()), records);
                    }
                });
        late.forEach((operator, records) -> LateLog.warn(operator, records, "in all"));
        long unfired = (Long) values.getOrDefault(UNFIRED, 0L);
        if (unfired > 0) {
            Warnings.warn(
                    JobExecutionResult.class,
                    unfired
                            + " processing-time window(s) were still open when the input ended,"
                            + " and did not fire. Event-time windows all fire at the end of input.");
        }
        long ahead = (Long) values.getOrDefault(TOO_FAR_AHEAD, 0L);
        if (ahead > 0) {
            Warnings.warn(
                    JobExecutionResult.class,
                    ahead + " record(s) in all were too far ahead to move the watermark.");
        }
        return new JobExecutionResult(job, millis, usersOf(results), late, unfired, ahead);
    }

    private static Map<String, Object> unpack(Map<String, Object> results) {
        Map<String, Object> values = new TreeMap<>();
        results.forEach(
                (name, value) ->
                        values.put(
                                name,
                                value instanceof HostedAccumulator.Total total
                                        ? total.value().unpack()
                                        : value));
        return values;
    }
}
