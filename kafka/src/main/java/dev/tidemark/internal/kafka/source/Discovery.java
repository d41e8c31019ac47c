package dev.tidemark.internal.kafka.source;

import dev.tidemark.internal.Warnings;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.source.SourcePartition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/**
 * Looks for new partitions. A reader waits for each listing, so the cluster is asked on a
 * short-lived thread, and the engine comes by more often to collect what was found.
 */
final class Discovery {
    private static final long LONGEST_POLL_MILLIS = 1_000;

    private static final long JOIN_MILLIS = 5_000;

    private final SourceSettings settings;
    private volatile List<KafkaPartition> found;
    private @Nullable Thread search;
    private long searchedAtNanos = System.nanoTime();
    private boolean failing;

    Discovery(SourceSettings settings, List<KafkaPartition> first) {
        this.settings = settings;
        found = first;
    }

    static Duration pollInterval(SourceSettings settings) {
        return Duration.ofMillis(
                Math.max(1, Math.min(LONGEST_POLL_MILLIS, settings.discoveryMillis() / 4)));
    }

    /** All that have been found so far. It starts the next search if that is due. */
    List<SourcePartition> partitions() {
        long now = System.nanoTime();
        if ((search == null || !search.isAlive())
                && TimeUnit.NANOSECONDS.toMillis(now - searchedAtNanos)
                        >= settings.discoveryMillis()) {
            searchedAtNanos = now;
            search = new Thread(this::search, "tidemark-kafka-discovery");
            search.setDaemon(true);
            search.start();
        }
        return List.copyOf(found);
    }

    /** Ends the search that is under way, if any. */
    void stop() {
        if (search != null) {
            search.interrupt();
            Threads.awaitEnd(search, JOIN_MILLIS);
        }
    }

    private void search() {
        List<KafkaPartition> all = new ArrayList<>(found);
        Set<TopicPartition> known = new HashSet<>();
        all.forEach(partition -> known.add(partition.id()));
        try {
            all.addAll(Listing.besides(known, settings));
            found = all;
            failing = false;
        } catch (InterruptException jobEnded) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            if (!failing) {
                Warnings.warn(
                        KafkaSource.class,
                        "The search for new partitions failed, and will be repeated. "
                                + settings.client().explain("list partitions", e).getMessage());
            }
            failing = true;
        }
    }
}
