package dev.tidemark.engine.simulation;

import dev.tidemark.engine.model.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** What lies outside a job and outlives it: its input, and what it has published. */
final class World {
    static final String PLANNED = "A planned failure";

    private static final ThreadLocal<World> CURRENT = new ThreadLocal<>();

    final List<List<Event>> partitions;
    final Random random;

    /** Whether partitions end with their last record, or wait for more. */
    boolean bounded = true;

    /** One read in so many finds nothing, or with 0 none. */
    int stallOdds;

    /** Makes the next call of a sink throw. */
    boolean failureDue;

    /** By sink and checkpoint. A transaction that is committed again changes nothing. */
    private final Map<String, TreeMap<Long, List<Object>>> committed = new HashMap<>();

    /** Creates the world of the calling thread. Functions are copied, and find it by that. */
    World(List<List<Event>> partitions, Random random) {
        this.partitions = partitions;
        this.random = random;
        CURRENT.set(this);
    }

    static World current() {
        return CURRENT.get();
    }

    void commit(String sink, long checkpointId, List<Object> records) {
        List<Object> earlier =
                committed
                        .computeIfAbsent(sink, absent -> new TreeMap<>())
                        .putIfAbsent(checkpointId, List.copyOf(records));
        if (earlier != null && !earlier.equals(records)) {
            throw new AssertionError("Checkpoint " + checkpointId + " was committed differently.");
        }
    }

    void failIfDue() {
        if (failureDue) {
            failureDue = false;
            throw new IllegalStateException(PLANNED);
        }
    }

    @SuppressWarnings("unchecked")
    <T> List<T> published(String sink) {
        List<Object> all = new ArrayList<>();
        committed.getOrDefault(sink, new TreeMap<>()).values().forEach(all::addAll);
        return (List<T>) all;
    }
}
