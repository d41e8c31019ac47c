package dev.tidemark.testkit;

import java.util.HashMap;
import java.util.Map;

/** Everything that a job emits. All of it is kept, so a test can ask for it at any time. */
final class Recordings {

    private final Map<String, Recording> bySink = new HashMap<>();
    private final Map<String, Recording> byTag = new HashMap<>();
    private final Map<String, Recording> lateByOperator = new HashMap<>();
    private final Recording allLate = new Recording();

    Recording ofSink(String name) {
        return bySink.computeIfAbsent(name, unused -> new Recording());
    }

    Recording ofSideOutput(String tag) {
        return byTag.computeIfAbsent(tag, unused -> new Recording());
    }

    Recording ofLateRecords(String operator) {
        return lateByOperator.computeIfAbsent(operator, unused -> new Recording());
    }

    Recording ofAllLateRecords() {
        return allLate;
    }

    void onRestart() {
        bySink.values().forEach(Recording::onRestart);
    }

    long leastWatermark() {
        return bySink.values().stream()
                .filter(Recording::isOfSink)
                .mapToLong(Recording::watermark)
                .min()
                .orElseThrow(
                        () ->
                                new IllegalStateException(
                                        "The job has no sink or output at which to read the watermark. Add one with output(stream)."));
    }
}
