package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Origin;
import dev.tidemark.status.PartitionStatus;
import dev.tidemark.time.Backlog;
import dev.tidemark.time.merge.AlignmentGroup;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/** The engine's {@link PartitionStatus}. */
record PartitionReport(
        int operatorId,
        String name,
        State state,
        OptionalLong watermark,
        long records,
        Backlog backlog,
        Duration silence,
        Optional<String> pausedBy,
        boolean holdsTime)
        implements PartitionStatus {

    static PartitionReport of(Survey survey, Origin origin, Diagnosis diagnosis) {
        AlignmentGroup.Holder awaited = origin.pausedBy();
        return new PartitionReport(
                origin.node(),
                survey.nameOf(origin),
                origin.state(),
                OperatorReport.watermarkOf(origin.watermark()),
                origin.records(),
                origin.backlog(),
                Duration.ofMillis(survey.silenceMillis(origin)),
                awaited == null
                        ? Optional.empty()
                        : Optional.of(
                                Objects.requireNonNullElse(awaited.partition(), awaited.source())),
                diagnosis.holders.contains(origin));
    }
}
