package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Origin;
import dev.tidemark.plan.Input;
import dev.tidemark.status.Cause;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a survey means: the findings, who is held up, and the path that holds time. */
final class Diagnosis {
    /** Causes that only restate what timestamps of the wrong size have brought about. */
    private static final Set<Cause> SYMPTOMS =
            EnumSet.of(
                    Cause.ORDINARY_WAIT,
                    Cause.ALL_INPUT_QUIET,
                    Cause.WATERMARK_NOT_ADVANCING,
                    Cause.BOUND_EXCEEDS_DATA_SPAN);

    final BitSet backPressured = new BitSet();
    final BitSet nodesHoldingTime = new BitSet();
    final Set<Trace.Link> linksHoldingTime = new HashSet<>();
    final Set<Origin> holders = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Map<Verdict.Subject, Verdict> findings = new LinkedHashMap<>();

    /** Creates the diagnosis of a job that is not running, which is empty. */
    Diagnosis() {}

    Diagnosis(Survey survey, Topology topology, List<Verdict> bottlenecks) {
        BitSet slow = new BitSet();
        BitSet heldUp = new BitSet();
        for (Verdict bottleneck : bottlenecks) {
            add(bottleneck);
            slow.set(bottleneck.operatorId());
            heldUp.or(survey.upstreamOf(survey.stations.get(bottleneck.operatorId())));
        }
        markBackPressure(survey, topology, slow);
        for (Station station : survey.stations) {
            if (station.needsEventTime()) {
                examine(survey, station, new Trace(survey, topology, station), heldUp);
            }
        }
        for (Station station : survey.stations) {
            add(Pauses.of(survey, station));
        }
    }

    /** Within a task there is no channel to fill: a step waits for the next to return. */
    private void markBackPressure(Survey survey, Topology topology, BitSet slow) {
        for (int id = survey.stations.size() - 1; id >= 0; id--) {
            Station station = survey.stations.get(id);
            if (topology.hasFullChannel(station.node)) {
                backPressured.set(id);
            }
            if (topology.isFused(station.node) && (backPressured.get(id) || slow.get(id))) {
                for (Input input : station.node.inputs()) {
                    backPressured.set(input.producer());
                }
            }
        }
    }

    private void examine(Survey survey, Station station, Trace trace, BitSet heldUp) {
        if (trace.holders.isEmpty()) {
            return;
        }
        Wait wait = new Wait(survey, station, trace);
        if (wait.hasDeadline()) {
            nodesHoldingTime.or(trace.nodes);
            linksHoldingTime.addAll(trace.links);
            holders.addAll(trace.holders);
        }
        Verdict odd = OddTimestamps.seconds(wait);
        odd = odd != null ? odd : OddTimestamps.future(wait);
        add(odd);
        // An input that a slow operator keeps from being read only seems silent.
        Verdict cause = heldUp.get(wait.holder.node()) ? null : WaitCauses.of(wait);
        if (cause != null
                && (odd == null
                        || !SYMPTOMS.contains(cause.cause())
                        || (cause.isStall() && !odd.isStall()))) {
            add(cause);
        }
    }

    /** Several operators often wait for the same thing, which is then told once. */
    private void add(@Nullable Verdict finding) {
        if (finding != null) {
            findings.merge(
                    finding.subject(),
                    finding,
                    (first, next) -> next.isStall() && !first.isStall() ? next : first);
        }
    }

    /** Stalls first, and last those that need no remedy. */
    List<Verdict> findings() {
        List<Verdict> sorted = new ArrayList<>(findings.values());
        sorted.sort(
                Comparator.comparing((Verdict finding) -> !finding.isStall())
                        .thenComparing(finding -> finding.remedy().isEmpty()));
        return sorted;
    }
}
