package dev.tidemark.internal.kafka.source;

import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.source.SourceReaderContext;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;

/** The thread that owns one reader's consumer, and fills its partitions' queues. */
final class Fetcher {
    private static final Duration LONGEST_POLL = Duration.ofMillis(100);
    private static final long PARK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(1);
    private static final long JOIN_MILLIS = 30_000;

    private final SourceSettings settings;
    private final SourceReaderContext context;
    private final Budget budget;
    private final Commits commits;
    private final EndOffsets ends;
    private final OutOfRange outOfRange;
    private final Queue<PartitionQueue> added = new ConcurrentLinkedQueue<>();
    private final Thread thread;

    private boolean started;
    private volatile boolean closing;
    private volatile boolean woken;
    private volatile @Nullable Consumer<?, ?> waitingInPoll;
    private volatile @Nullable Throwable failure;

    Fetcher(
            SourceSettings settings,
            SourceReaderContext context,
            Commits commits,
            EndOffsets ends) {
        this.settings = settings;
        this.context = context;
        this.commits = commits;
        this.ends = ends;
        budget = Budget.perReader(settings.client(), context.currentParallelism());
        outOfRange = new OutOfRange(settings.start(), context.metricGroup());
        thread = new Thread(this::run, "tidemark-kafka-fetcher-" + context.getIndexOfSubtask());
        thread.setDaemon(true);
    }

    void add(PartitionQueue queue) {
        added.add(queue);
        wake();
    }

    /** Starts the thread if need be, and throws what has ended it. */
    void ensureRunning() {
        Throwable cause = failure;
        if (cause instanceof Error error) {
            throw error;
        } else if (cause != null) {
            throw settings.client().explain("read " + settings.subscriber(), cause);
        } else if (!started) {
            started = true;
            thread.start();
        }
    }

    /** Makes the thread look at its partitions and commits again. Any thread may call this. */
    void wake() {
        if (!woken) {
            woken = true;
            Consumer<?, ?> consumer = waitingInPoll;
            if (consumer != null) {
                consumer.wakeup();
            }
            LockSupport.unpark(thread);
        }
    }

    void close() {
        closing = true;
        wake();
        Threads.awaitEnd(thread, JOIN_MILLIS);
    }

    @SuppressWarnings("deprecation") // Its successor is missing from the 4.0 client.
    private void run() {
        try {
            Consumer<byte[], byte[]> consumer = connect();
            try {
                Assignment assignment = new Assignment(consumer, budget);
                fetchUntilClosed(consumer, assignment);
                commits.finish(consumer, assignment.queues());
            } finally {
                ends.close();
                consumer.close(CLOSE_TIMEOUT);
            }
        } catch (Throwable e) {
            failure = e;
            context.wakeUp();
        }
    }

    private void fetchUntilClosed(Consumer<byte[], byte[]> consumer, Assignment assignment) {
        boolean busy = false;
        while (true) {
            woken = false;
            for (PartitionQueue queue = added.poll(); queue != null; queue = added.poll()) {
                assignment.add(queue);
            }
            if (closing) {
                return;
            }
            try {
                assignment.regulate();
                commits.sendDue(consumer, assignment.queues());
                ends.refreshIfDue(assignment.queues());
                busy = fetch(consumer, assignment, busy);
            } catch (WakeupException | TimeoutException lookAgain) {
                busy = true;
            }
        }
    }

    /** Polls once, and says whether any partition has moved. */
    private boolean fetch(Consumer<byte[], byte[]> consumer, Assignment assignment, boolean busy) {
        if (!assignment.canPoll() || assignment.wouldDelayABusyPartition()) {
            LockSupport.parkNanos(PARK_NANOS);
            return false;
        }
        try {
            ConsumerRecords<byte[], byte[]> records =
                    busy ? consumer.poll(Duration.ZERO) : pollUntilWoken(consumer);
            assignment.deliver(records);
            if (!records.isEmpty()) {
                context.wakeUp();
            }
            if (assignment.followPositions()) {
                context.wakeUp();
            }
            return !records.isEmpty();
        } catch (OffsetOutOfRangeException e) {
            outOfRange.recover(e, consumer, assignment);
            context.wakeUp();
            return true;
        }
    }

    private ConsumerRecords<byte[], byte[]> pollUntilWoken(Consumer<byte[], byte[]> consumer) {
        waitingInPoll = consumer;
        try {
            return consumer.poll(woken ? Duration.ZERO : LONGEST_POLL);
        } finally {
            waitingInPoll = null;
        }
    }

    private Consumer<byte[], byte[]> connect() {
        ClientProperties properties =
                budget.applyTo(settings.client(), added.size())
                        // The consumer would commit what is only queued, and reset in silence.
                        .with("enable.auto.commit", "false")
                        .with("auto.offset.reset", "none")
                        .withDefault("allow.auto.create.topics", "false")
                        // The longest that a resumed partition waits behind quiet ones.
                        .withDefault("fetch.max.wait.ms", "100")
                        .withDefault("receive.buffer.bytes", "-1")
                        .without("key.deserializer", "value.deserializer");
        if (!commits.areMade()) {
            properties = properties.without("group.id");
        }
        String name = properties.get(SourceSettings.CLIENT_ID_PREFIX);
        name = name != null ? name : properties.get("client.id");
        if (name != null) {
            properties = properties.with("client.id", name + "-" + context.getIndexOfSubtask());
        }
        String rack = settings.rack() == null ? null : settings.rack().get();
        if (rack != null && !rack.isEmpty()) {
            properties = properties.with("client.rack", rack);
        }
        return properties.create(
                all ->
                        new KafkaConsumer<>(
                                all, new ByteArrayDeserializer(), new ByteArrayDeserializer()));
    }
}
