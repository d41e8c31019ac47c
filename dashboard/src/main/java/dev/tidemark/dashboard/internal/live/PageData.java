package dev.tidemark.dashboard.internal.live;

import dev.tidemark.internal.status.Remedies;
import dev.tidemark.status.CheckpointStatus;
import dev.tidemark.status.Finding;
import dev.tidemark.status.InputStatus;
import dev.tidemark.status.OperatorStatus;
import dev.tidemark.status.PartitionStatus;
import dev.tidemark.status.StatusReport;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * All that the page learns of a job: names, figures and findings. Settings, records and the
 * messages of failures may hold secrets, and are not among it.
 */
final class PageData {
    private PageData() {}

    /**
     * @param known how many samples of the history the page has already
     */
    static Map<String, @Nullable Object> of(StatusReport report, History history, long known) {
        Map<String, @Nullable Object> job = new HashMap<>();
        job.put("state", report.jobStatus().name());
        job.put("time", report.time().toEpochMilli());
        job.put("restarts", report.restarts());
        job.put("stalled", report.isStalled());
        job.put("findings", report.findings().stream().map(PageData::finding).toList());
        job.put(
                "operators",
                report.operators().stream()
                        .map(each -> operator(each, history.rate(each)))
                        .toList());
        job.put("partitionCount", report.partitions().size());
        job.put(
                "partitions",
                History.shown(report).stream()
                        .map(each -> partition(each, history.watermarksAfter(known, each)))
                        .toList());
        job.put("checkpoints", checkpoints(report.checkpoints()));
        job.put("history", history.after(known));
        return job;
    }

    private static Map<String, Object> finding(Finding finding) {
        return Map.of(
                "cause", finding.cause().name(),
                "stall", finding.isStall(),
                "text", finding.text(),
                "remedy", Remedies.forLog(finding.cause(), finding.remedy()));
    }

    private static Map<String, @Nullable Object> operator(OperatorStatus operator, double rate) {
        Map<String, @Nullable Object> data = new HashMap<>();
        data.put("name", operator.name());
        data.put("parallelism", operator.parallelism());
        data.put("inputs", operator.inputs().stream().map(PageData::input).toList());
        data.put("watermarkIn", orNull(operator.inputWatermark()));
        data.put("watermarkOut", orNull(operator.outputWatermark()));
        data.put("needs", orNull(operator.nextWatermarkNeeded()));
        data.put("records", History.records(operator));
        data.put("rate", rate);
        data.put("late", operator.lateRecords());
        data.put("windows", operator.openWindows());
        data.put("stateEntries", operator.stateEntries());
        data.put("stateBytes", orNull(operator.stateBytes()));
        data.put("backPressured", operator.isBackPressured());
        data.put("holds", operator.holdsTime());
        return data;
    }

    private static Map<String, @Nullable Object> input(InputStatus input) {
        Map<String, @Nullable Object> data = new HashMap<>();
        data.put("from", input.producerId());
        data.put("side", input.sideOutput().orElse(null));
        data.put("routing", input.routing());
        data.put("holds", input.holdsTime());
        return data;
    }

    private static Map<String, @Nullable Object> partition(PartitionStatus partition, long[] past) {
        Map<String, @Nullable Object> data = new HashMap<>();
        data.put("operator", partition.operatorId());
        data.put("name", partition.name());
        data.put("state", partition.state().name());
        data.put("watermark", orNull(partition.watermark()));
        data.put("backlog", partition.backlog().isKnown() ? partition.backlog().records() : null);
        data.put("silence", partition.silence().toMillis());
        data.put("holds", partition.holdsTime());
        data.put("past", past);
        return data;
    }

    private static Map<String, @Nullable Object> checkpoints(CheckpointStatus checkpoints) {
        Map<String, @Nullable Object> data = new HashMap<>();
        data.put("enabled", checkpoints.isEnabled());
        data.put("completed", checkpoints.completed());
        data.put("failed", checkpoints.failed());
        data.put("inProgress", checkpoints.isInProgress());
        data.put("lastAt", checkpoints.lastCompletedAt().map(Instant::toEpochMilli).orElse(null));
        data.put("lastMillis", checkpoints.lastDuration().map(Duration::toMillis).orElse(null));
        data.put("lastBytes", orNull(checkpoints.lastBytes()));
        return data;
    }

    private static @Nullable Long orNull(OptionalLong value) {
        return value.isPresent() ? value.getAsLong() : null;
    }
}
