package dev.tidemark.engine.status;

import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.job.LateRecordLog;
import dev.tidemark.engine.measure.Board;
import dev.tidemark.engine.measure.Deliveries;
import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.measure.Vitals;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.time.Backlog;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.merge.GeneratorTraits;
import dev.tidemark.time.merge.SavedGenerators;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One reading of all that the tasks of an attempt have published. */
final class Survey {
    final Job job;
    final long nowNanos;
    final long nowMillis;

    /** By node. */
    final List<Station> stations = new ArrayList<>();

    /** Takes the readings. The topology is null for an attempt that failed before it had tasks. */
    Survey(Job job, @Nullable Topology topology) {
        this.job = job;
        nowNanos = job.clock().relativeTimeNanos();
        nowMillis = job.clock().absoluteTimeMillis();
        List<List<Board.Post>> posts = new ArrayList<>();
        job.plan().nodes().forEach(node -> posts.add(new ArrayList<>()));
        job.board().posts().forEach(post -> posts.get(post.node()).add(post));
        for (Node node : job.plan().nodes()) {
            List<Origin> partitions = topology == null ? List.of() : topology.partitionsAt(node);
            stations.add(read(node, posts.get(node.id()), partitions));
        }
    }

    private Station read(Node node, List<Board.Post> posts, List<Origin> partitions) {
        Vitals[] first = new Vitals[node.parallelism()];
        Vitals[] last = new Vitals[node.parallelism()];
        List<Reading> forerunners = new ArrayList<>();
        for (Board.Post post : posts) {
            if (post.forerunner()) {
                forerunners.add(Reading.of(post.vitals(), post.vitals()));
            } else {
                first[post.subtask()] = post.vitals();
                if (last[post.subtask()] == null) {
                    last[post.subtask()] = post.vitals();
                }
            }
        }
        List<Reading> subtasks = new ArrayList<>();
        List<Origin> origins = new ArrayList<>(partitions);
        for (int subtask = 0; subtask < first.length; subtask++) {
            Reading reading =
                    first[subtask] == null
                            ? Reading.unopened(nowNanos)
                            : Reading.of(first[subtask], last[subtask]);
            subtasks.add(reading);
            if (Board.makesTime(node)
                    && !(node.operation() instanceof Operation.PartitionedSource)
                    && !reading.hasEnded()) {
                origins.add(originOf(node, subtask, reading));
            }
        }
        LateRecordLog late = job.totals().lateRecordsOf(node);
        return new Station(node, subtasks, forerunners, origins, late == null ? 0 : late.count());
    }

    /** A whole subtask as an origin. It cannot tell what is unread. */
    Origin originOf(Node node, int subtask, Reading reading) {
        Deliveries made = reading.deliveries();
        WatermarkGenerator<?> generator = made == null ? null : made.generator();
        return new Origin(
                node.id(),
                subtask,
                null,
                reading.idle(),
                reading.outputWatermark(),
                reading.recordsOut(),
                Backlog.unknown(),
                false,
                made == null ? nowNanos : made.openedNanos(),
                made == null ? nowNanos : made.lastRecordNanos(),
                null,
                generator == null ? GeneratorTraits.UNKNOWN : SavedGenerators.traitsOf(generator));
    }

    Station stationOf(Origin origin) {
        return stations.get(origin.node());
    }

    long millisSince(long nanos) {
        return Math.max(0, TimeUnit.NANOSECONDS.toMillis(nowNanos - nanos));
    }

    long silenceMillis(Origin origin) {
        return millisSince(origin.lastRecordNanos());
    }

    Instant instantOf(long nanos) {
        return Instant.ofEpochMilli(nowMillis - millisSince(nanos));
    }

    /** The ids of a node and of all whose records can reach it. */
    BitSet upstreamOf(Station station) {
        BitSet found = new BitSet();
        found.set(station.id());
        for (int id = station.id(); id >= 0; id = found.previousSetBit(id - 1)) {
            for (Input input : stations.get(id).node.inputs()) {
                found.set(input.producer());
            }
        }
        return found;
    }

    /** The name of an origin among those of its node. */
    String nameOf(Origin origin) {
        String partition = origin.partition();
        return partition != null
                ? partition
                : "subtask " + (origin.subtask() + 1) + " of " + stationOf(origin).subtasks.size();
    }

    /** An origin as a sentence names it. */
    String describe(Origin origin) {
        Station station = stationOf(origin);
        String partition = origin.partition();
        if (partition != null) {
            return partition.equals(station.node.name())
                    ? station.quotedName()
                    : "partition " + Words.quoted(partition) + " of " + station.quotedName();
        }
        return station.subtasks.size() == 1
                ? station.quotedName()
                : station.quotedName() + " (" + nameOf(origin) + ")";
    }
}
