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

/**
 * Owns one reader's consumer, and fills its partitions' queues. A thread of its own does all the
 * waiting, and makes the subtask a {@link Loan} of the consumer whenever it has found records.
 */
final class Fetcher {
    private static final Duration LONGEST_POLL = Duration.ofMillis(100);
    private static final long PARK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(1);
    private static final long JOIN_MILLIS = 30_000;

    private record Session(Consumer<byte[], byte[]> consumer, Assignment assignment) {}

    private final SourceSettings settings;
    private final SourceReaderContext context;
    private final Budget budget;
    private final Commits commits;
    private final EndOffsets ends;
    private final OutOfRange outOfRange;
    private final Queue<PartitionQueue> added = new ConcurrentLinkedQueue<>();
    private final Thread thread;
    private final Loan<Session> loan;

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
        loan = new Loan<>(thread, System::nanoTime);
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
        loan.end();
        wake();
        Threads.awaitEnd(thread, JOIN_MILLIS);
    }

    @SuppressWarnings("deprecation") // Its successor is missing from the 4.0 client.
    private void run() {
        try {
            Consumer<byte[], byte[]> consumer = connect();
            try {
                Assignment assignment = new Assignment(consumer, budget);
                fetchUntilClosed(new Session(consumer, assignment));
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

    private void fetchUntilClosed(Session session) {
        while (true) {
            woken = false;
            takeAdded(session.assignment());
            if (closing) {
                return;
            }
            if (fetch(session, true)) {
                loan.lend(session, context::wakeUp);
            }
        }
    }

    /** Whether {@link #fetchHere} may do anything. */
    boolean isLending() {
        return loan.lent() != null;
    }

    /** Whether a queue got the last records, so that the next poll probably has more for it. */
    boolean hasJustFed(PartitionQueue queue) {
        Session session = loan.lent();
        return session != null && session.assignment().hasJustFed(queue);
    }

    /** Polls on the subtask's thread without waiting, and says whether that gave any records. */
    boolean fetchHere() {
        return loan.borrow(this::fetchBorrowed);
    }

    private boolean fetchBorrowed(Session session) {
        try {
            takeAdded(session.assignment());
            return fetch(session, false);
        } catch (RuntimeException e) {
            failure = e;
            return false;
        }
    }

    private void takeAdded(Assignment assignment) {
        for (PartitionQueue queue = added.poll(); queue != null; queue = added.poll()) {
            assignment.add(queue);
        }
    }

    /** Polls once, and says whether that gave any records. */
    private boolean fetch(Session session, boolean mayWait) {
        try {
            return pollAndDeliver(session, mayWait);
        } catch (WakeupException | TimeoutException lookAgain) {
            // It may have come after records were delivered.
            context.wakeUp();
            return false;
        }
    }

    private boolean pollAndDeliver(Session session, boolean mayWait) {
        Consumer<byte[], byte[]> consumer = session.consumer();
        Assignment assignment = session.assignment();
        try {
            assignment.regulate();
            commits.sendDue(consumer, assignment.queues());
            ends.refreshIfDue(assignment.queues());
            if (!assignment.canPoll() || assignment.wouldDelayABusyPartition()) {
                if (mayWait) {
                    LockSupport.parkNanos(PARK_NANOS);
                }
                return false;
            }
            ConsumerRecords<byte[], byte[]> records =
                    mayWait ? pollUntilWoken(consumer) : consumer.poll(Duration.ZERO);
            assignment.deliver(records);
            if (assignment.followPositions()) {
                context.wakeUp();
            }
            return !records.isEmpty();
        } catch (OffsetOutOfRangeException e) {
            outOfRange.recover(e, consumer, assignment);
            context.wakeUp();
            return false;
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
                        // The longest that a resumed partition waits behind quiet ones. A read
                        // with a stop would wait so at the end of each partition, for nothing.
                        .withDefault("fetch.max.wait.ms", settings.stop() == null ? "100" : "2")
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
