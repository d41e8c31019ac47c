package dev.tidemark.internal.kafka;

import static dev.tidemark.internal.kafka.ClientProperties.BOOTSTRAP_SERVERS;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/**
 * Asks a cluster about its topics. Where Kafka's clients would retry in silence for a minute or for
 * ever, this says within seconds that no broker can be reached or that a topic does not exist.
 */
public final class Cluster implements AutoCloseable {
    private static final String API_TIMEOUT = "default.api.timeout.ms";
    private static final String REQUEST_TIMEOUT = "request.timeout.ms";
    private static final long DEFAULT_TIMEOUT_MILLIS = 15_000;
    private static final int PROBE_AFTER_MILLIS = 2_000;
    private static final int PROBE_TIMEOUT_MILLIS = 2_000;
    private static final int TOPICS_NAMED = 10;

    private final ClientProperties properties;
    private final Admin admin;
    private final boolean mayGiveUpEarly;

    /** A user who sets {@code default.api.timeout.ms} gets just that much patience. */
    public Cluster(ClientProperties properties) {
        this.properties = properties;
        mayGiveUpEarly = properties.get(API_TIMEOUT) == null;
        long timeout = properties.getLong(API_TIMEOUT, DEFAULT_TIMEOUT_MILLIS);
        long perRequest = Math.min(timeout, properties.getLong(REQUEST_TIMEOUT, timeout));
        admin =
                properties
                        .with(API_TIMEOUT, Long.toString(timeout))
                        .with(REQUEST_TIMEOUT, Long.toString(perRequest))
                        .withDefault("retry.backoff.ms", "20")
                        // A producer's "retries=0" is not meant for these questions.
                        .without("retries", "client.id")
                        .create(Admin::create);
    }

    private Cluster(Admin admin) {
        this.properties = ClientProperties.of(Map.of(BOOTSTRAP_SERVERS, "the given cluster"));
        this.admin = admin;
        mayGiveUpEarly = false;
    }

    /** Asks through someone else's client, with that client's patience. */
    public static Cluster through(Admin admin) {
        return new Cluster(admin);
    }

    /** For other questions, whose answers go through {@link #await}. */
    public Admin admin() {
        return admin;
    }

    /** The names of all topics but Kafka's own. */
    public SortedSet<String> topics() {
        return new TreeSet<>(await("list the topics", admin.listTopics().names()));
    }

    /** All partitions of topics that must exist, in the order of the topics. */
    public List<TopicPartition> partitionsOf(Collection<String> topics) {
        Map<String, KafkaFuture<TopicDescription>> answers =
                admin.describeTopics(topics).topicNameValues();
        List<TopicPartition> partitions = new ArrayList<>();
        for (String topic : topics) {
            int count = describe(topic, answers).partitions().size();
            for (int i = 0; i < count; i++) {
                partitions.add(new TopicPartition(topic, i));
            }
        }
        return partitions;
    }

    /**
     * Waits for an answer of the {@linkplain #admin admin client}.
     *
     * @param action what was asked, to follow "Cannot" in an error
     */
    public <T> T await(String action, Future<T> answer) {
        try {
            try {
                return answer.get(PROBE_AFTER_MILLIS, MILLISECONDS);
            } catch (TimeoutException slow) {
                if (mayGiveUpEarly) {
                    requireListener(action);
                }
                return answer.get();
            }
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            KafkaAccessException explained = properties.explain(action, cause);
            // A running client's refused login may be a broker's hiccup. Its restart comes here.
            boolean refused =
                    cause instanceof AuthenticationException
                            || cause instanceof InvalidTopicException;
            throw refused ? explained.asIncurable() : explained;
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    @Override
    public void close() {
        // An interrupted thread would not wait for the client's own to end.
        boolean interrupted = Thread.interrupted();
        try {
            admin.close(Duration.ZERO);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private TopicDescription describe(
            String topic, Map<String, KafkaFuture<TopicDescription>> answers) {
        try {
            return await("look up topic '" + topic + "'", requireNonNull(answers.get(topic)));
        } catch (KafkaAccessException e) {
            if (e.getCause() instanceof UnknownTopicOrPartitionException unknown) {
                throw missing(topic, unknown);
            }
            throw e;
        }
    }

    private KafkaAccessException missing(String topic, Throwable cause) {
        List<String> known = List.copyOf(topics());
        String others =
                known.isEmpty()
                        ? "There are no topics."
                        : "The topics are: "
                                + String.join(
                                        ", ",
                                        known.subList(0, Math.min(known.size(), TOPICS_NAMED)))
                                + (known.size() > TOPICS_NAMED
                                        ? " and " + (known.size() - TOPICS_NAMED) + " more."
                                        : ".");
        return KafkaAccessException.incurable(
                "Topic '%s' does not exist at %s. Create it, or correct the name. %s"
                        .formatted(topic, properties.bootstrapServers(), others),
                cause);
    }

    /** The client never says why it has no connection, so try the same addresses by hand. */
    private void requireListener(String action) {
        List<String> reasons = new ArrayList<>();
        for (String address : properties.bootstrapServers().split("\\s*,\\s*", -1)) {
            int colon = address.lastIndexOf(':');
            if (colon < 0) {
                continue;
            }
            String host = address.substring(0, colon).replaceFirst("^\\w+://", "");
            try (Socket socket = new Socket()) {
                int port = Integer.parseInt(address.substring(colon + 1));
                socket.connect(new InetSocketAddress(host, port), PROBE_TIMEOUT_MILLIS);
                return;
            } catch (IOException e) {
                reasons.add(address + ": " + e.getMessage());
            }
        }
        throw new KafkaAccessException(
                ("Cannot %s: no Kafka broker can be reached (%s). Check the address, and that the"
                                + " broker runs. To wait for it, set %s.")
                        .formatted(action, String.join("; ", reasons), API_TIMEOUT),
                null);
    }
}
