package dev.tidemark.job;

import dev.tidemark.annotation.Internal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What a finished job leaves: its run time, its accumulators, and what reached no result. */
public class JobExecutionResult {

    private final JobID jobId;
    private final long netRuntimeMillis;
    private final Map<String, Object> accumulators;
    private final Map<String, LateRecords> lateByOperator;
    private final long unfiredProcessingTimeWindows;
    private final long recordsTooFarAhead;

    /** Creates a result from copies of the maps. Runners call this. */
    @Internal
    public JobExecutionResult(
            JobID jobId,
            long netRuntimeMillis,
            Map<String, Object> accumulators,
            Map<String, LateRecords> lateByOperator,
            long unfiredProcessingTimeWindows,
            long recordsTooFarAhead) {
        this.jobId = jobId;
        this.netRuntimeMillis = netRuntimeMillis;
        this.accumulators = Collections.unmodifiableMap(new LinkedHashMap<>(accumulators));
        this.lateByOperator = Collections.unmodifiableMap(new LinkedHashMap<>(lateByOperator));
        this.unfiredProcessingTimeWindows = unfiredProcessingTimeWindows;
        this.recordsTooFarAhead = recordsTooFarAhead;
    }

    /** The id of the run. */
    public JobID getJobID() {
        return jobId;
    }

    /** How long the job ran, in milliseconds. */
    public long getNetRuntime() {
        return netRuntimeMillis;
    }

    /** How long the job ran, rounded down to the unit. */
    public long getNetRuntime(TimeUnit desiredUnit) {
        return desiredUnit.convert(netRuntimeMillis, TimeUnit.MILLISECONDS);
    }

    /** The value of an accumulator over all subtasks, or null if there is none of that name. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> @Nullable T getAccumulatorResult(String accumulatorName) {
        return (T) accumulators.get(accumulatorName);
    }

    /** The value of an {@code IntCounter}, or null if there is no accumulator of that name. */
    public @Nullable Integer getIntCounterResult(String accumulatorName) {
        return (Integer) accumulators.get(accumulatorName);
    }

    /** The values of all accumulators, by name. */
    public Map<String, Object> getAllAccumulatorResults() {
        return accumulators;
    }

    /** Always true: the job has ended. */
    public boolean isJobExecutionResult() {
        return true;
    }

    /** This result. */
    public JobExecutionResult getJobExecutionResult() {
        return this;
    }

    /** The late records of all operators together. */
    public LateRecords getLateRecords() {
        LateRecords total = LateRecords.NONE;
        for (LateRecords late : lateByOperator.values()) {
            total = total.plus(late);
        }
        return total;
    }

    /** The late records by the name of their operator. */
    public Map<String, LateRecords> getLateRecordsByOperator() {
        return lateByOperator;
    }

    /** How many processing-time windows were still open when the input ended, and never fired. */
    public long getUnfiredProcessingTimeWindows() {
        return unfiredProcessingTimeWindows;
    }

    /**
     * How many records {@code withMaxJump} kept from moving the watermark. They stayed in the
     * stream.
     */
    public long getRecordsTooFarAhead() {
        return recordsTooFarAhead;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("Job ").append(jobId);
        text.append(" finished in ").append(netRuntimeMillis).append(" ms");
        long late = getLateRecords().count();
        if (late > 0) {
            text.append("; late records: ").append(late);
        }
        if (unfiredProcessingTimeWindows > 0) {
            text.append("; unfired processing-time windows: ").append(unfiredProcessingTimeWindows);
        }
        if (recordsTooFarAhead > 0) {
            text.append("; records too far ahead: ").append(recordsTooFarAhead);
        }
        if (!accumulators.isEmpty()) {
            text.append("; accumulators: ").append(accumulators);
        }
        return text.toString();
    }
}
