package dev.tidemark.internal.flink.kafka;

import dev.tidemark.internal.flink.source.ConnectorReader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.apache.flink.api.connector.source.ReaderInfo;
import org.apache.flink.api.connector.source.SourceEvent;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.api.connector.source.SplitsAssignment;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.enumerator.KafkaSourceEnumState;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.flink.metrics.groups.SplitEnumeratorMetricGroup;
import org.jspecify.annotations.Nullable;

/**
 * The connector's enumerator, which also tells each reader when the partitions have been dealt. A
 * reader with none may go idle only then: sooner, time could pass the partitions on their way to
 * it.
 */
final class AnnouncingEnumerator
        implements SplitEnumerator<KafkaPartitionSplit, KafkaSourceEnumState> {
    private final Context context;
    private final SplitEnumerator<KafkaPartitionSplit, KafkaSourceEnumState> connector;

    AnnouncingEnumerator(
            KafkaSource<?> source,
            SplitEnumeratorContext<KafkaPartitionSplit> flink,
            @Nullable KafkaSourceEnumState restored)
            throws IOException {
        context = new Context(flink);
        connector =
                restored == null
                        ? source.createEnumerator(context)
                        : source.restoreEnumerator(context, restored);
    }

    @Override
    public void start() {
        connector.start();
    }

    @Override
    public void addReader(int subtask) {
        connector.addReader(subtask);
        if (context.dealt) {
            context.sendEventToSourceReader(subtask, ConnectorReader.dealt());
        }
    }

    @Override
    public void handleSplitRequest(int subtask, @Nullable String host) {
        connector.handleSplitRequest(subtask, host);
    }

    @Override
    public void addSplitsBack(List<KafkaPartitionSplit> splits, int subtask) {
        connector.addSplitsBack(splits, subtask);
    }

    @Override
    public KafkaSourceEnumState snapshotState(long checkpoint) throws Exception {
        return connector.snapshotState(checkpoint);
    }

    @Override
    public void notifyCheckpointComplete(long checkpoint) throws Exception {
        connector.notifyCheckpointComplete(checkpoint);
    }

    @Override
    public void close() throws IOException {
        connector.close();
    }

    /** Sees the connector's questions to Kafka. It has dealt when all have been answered. */
    private static final class Context implements SplitEnumeratorContext<KafkaPartitionSplit> {
        private final SplitEnumeratorContext<KafkaPartitionSplit> flink;
        private int unanswered;
        private boolean dealt;

        Context(SplitEnumeratorContext<KafkaPartitionSplit> flink) {
            this.flink = flink;
        }

        @Override
        public <T> void callAsync(Callable<T> question, BiConsumer<T, Throwable> handler) {
            unanswered++;
            flink.callAsync(
                    question,
                    (answer, failure) -> {
                        handler.accept(answer, failure);
                        unanswered--;
                        announceIfDealt();
                    });
        }

        @Override
        public <T> void callAsync(
                Callable<T> question, BiConsumer<T, Throwable> handler, long delay, long period) {
            flink.callAsync(
                    question,
                    (answer, failure) -> {
                        handler.accept(answer, failure);
                        announceIfDealt();
                    },
                    delay,
                    period);
        }

        private void announceIfDealt() {
            if (!dealt && unanswered == 0) {
                dealt = true;
                flink.registeredReaders()
                        .keySet()
                        .forEach(
                                reader ->
                                        flink.sendEventToSourceReader(
                                                reader, ConnectorReader.dealt()));
            }
        }

        @Override
        public SplitEnumeratorMetricGroup metricGroup() {
            return flink.metricGroup();
        }

        @Override
        public void sendEventToSourceReader(int subtask, SourceEvent event) {
            flink.sendEventToSourceReader(subtask, event);
        }

        @Override
        public int currentParallelism() {
            return flink.currentParallelism();
        }

        @Override
        public Map<Integer, ReaderInfo> registeredReaders() {
            return flink.registeredReaders();
        }

        @Override
        public void assignSplits(SplitsAssignment<KafkaPartitionSplit> splits) {
            flink.assignSplits(splits);
        }

        @Override
        public void signalNoMoreSplits(int subtask) {
            flink.signalNoMoreSplits(subtask);
        }

        @Override
        public void runInCoordinatorThread(Runnable task) {
            flink.runInCoordinatorThread(task);
        }
    }
}
