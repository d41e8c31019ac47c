package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Vitals;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Routing;
import dev.tidemark.status.InputStatus;
import dev.tidemark.status.OperatorStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/** The engine's {@link OperatorStatus}. */
record OperatorReport(
        int id,
        String name,
        int parallelism,
        List<InputStatus> inputs,
        OptionalLong inputWatermark,
        OptionalLong outputWatermark,
        long recordsIn,
        long recordsOut,
        long lateRecords,
        long openWindows,
        OptionalLong nextWatermarkNeeded,
        long stateEntries,
        OptionalLong stateBytes,
        boolean isBackPressured,
        boolean holdsTime)
        implements OperatorStatus {

    private record InputReport(
            int producerId, Optional<String> sideOutput, String routing, boolean holdsTime)
            implements InputStatus {}

    static OperatorReport of(Station station, Diagnosis diagnosis, CheckpointRecord checkpoints) {
        int id = station.id();
        List<InputStatus> inputs = new ArrayList<>();
        for (Input input : station.node.inputs()) {
            inputs.add(
                    new InputReport(
                            input.producer(),
                            Optional.ofNullable(input.sideOutput()),
                            nameOf(input.routing()),
                            diagnosis.linksHoldingTime.contains(
                                    new Trace.Link(id, inputs.size()))));
        }
        long deadline = station.deadline();
        return new OperatorReport(
                id,
                station.node.name(),
                station.node.parallelism(),
                List.copyOf(inputs),
                watermarkOf(station.inputWatermark()),
                watermarkOf(station.outputWatermark()),
                station.recordsIn(),
                station.recordsOut(),
                station.lateRecords,
                station.openWindows(),
                deadline == Vitals.NO_DEADLINE ? OptionalLong.empty() : OptionalLong.of(deadline),
                station.stateEntries(),
                checkpoints.bytesOf(id),
                diagnosis.backPressured.get(id),
                diagnosis.nodesHoldingTime.get(id));
    }

    static OptionalLong watermarkOf(long watermark) {
        return watermark == Long.MIN_VALUE ? OptionalLong.empty() : OptionalLong.of(watermark);
    }

    private static String nameOf(Routing routing) {
        if (routing instanceof Routing.Fixed fixed) {
            return fixed.name().toLowerCase(Locale.ROOT);
        }
        return routing instanceof Routing.ByKey ? "hash" : "custom";
    }
}
