package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.flink.value.JobClasses;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.connector.source.SourceEvent;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.api.connector.source.SplitsAssignment;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.util.TemporaryClassLoaderContext;
import org.jspecify.annotations.Nullable;

/** Lists a source's partitions on the JobManager, and deals them out. */
final class Enumerator implements SplitEnumerator<Split, Enumerator.Saved> {
    /**
     * What a checkpoint holds.
     *
     * @param firstParallelism what the job's very first listing was given
     * @param dealt the names of the partitions that readers have, or have finished
     */
    record Saved(int firstParallelism, Set<String> dealt) {}

    private final Source<Object, SourcePartition, ?> source;
    private final JobClasses classes;
    private final SplitEnumeratorContext<Split> context;
    private final boolean restored;
    private final int firstParallelism;
    private final Set<String> dealt = new HashSet<>();
    private final Map<String, SourcePartition> listed = new HashMap<>();
    private final Map<Integer, List<Split>> waiting = new HashMap<>();
    private final Set<Integer> drained = new HashSet<>();
    private int turn;

    Enumerator(
            PartitionedSource adapted,
            SplitEnumeratorContext<Split> context,
            @Nullable Saved saved) {
        this.source = adapted.unpack();
        this.classes = adapted.setup.type().classes();
        this.context = context;
        restored = saved != null;
        firstParallelism = saved == null ? context.currentParallelism() : saved.firstParallelism();
        if (saved != null) {
            dealt.addAll(saved.dealt());
        }
    }

    @Override
    public void start() {
        try {
            onListing(list(restored));
        } catch (Exception e) {
            throw Failures.unchecked(e);
        }
        source.discoveryInterval()
                .ifPresent(
                        interval -> {
                            long millis = Math.max(1, TimeUnit.MILLISECONDS.convert(interval));
                            context.callAsync(
                                    () -> list(true),
                                    (partitions, failure) -> {
                                        if (failure != null) {
                                            throw Failures.unchecked(failure);
                                        }
                                        onListing(partitions);
                                    },
                                    millis,
                                    millis);
                        });
    }

    private List<SourcePartition> list(boolean again) throws Exception {
        try (TemporaryClassLoaderContext unused =
                TemporaryClassLoaderContext.of(classes.loader())) {
            return again
                    ? source.listPartitionsAgain(firstParallelism)
                    : source.listPartitions(firstParallelism);
        }
    }

    private void onListing(List<SourcePartition> partitions) {
        int readers = context.currentParallelism();
        for (SourcePartition partition : partitions) {
            if (listed.put(partition.name(), partition) == null
                    && !dealt.contains(partition.name())) {
                int reader = partition.preferredReader(readers).orElse(turn++ % readers);
                if (reader < 0 || reader >= readers) {
                    throw new IllegalArgumentException(
                            "The partition '"
                                    + partition.name()
                                    + "' prefers reader "
                                    + reader
                                    + ", but there are "
                                    + readers
                                    + ". Make preferredReader return a number from 0 to "
                                    + (readers - 1)
                                    + ".");
                }
                waitingFor(reader)
                        .add(
                                new Split(
                                        partition.name(),
                                        Shipped.of(partition, classes),
                                        null,
                                        List.of()));
            }
        }
        context.registeredReaders().keySet().forEach(this::deal);
    }

    private List<Split> waitingFor(int reader) {
        return waiting.computeIfAbsent(reader, index -> new ArrayList<>());
    }

    private void deal(int reader) {
        List<Split> splits = waiting.remove(reader);
        if (splits != null) {
            splits.forEach(split -> dealt.add(split.splitId()));
            context.assignSplits(new SplitsAssignment<>(Map.of(reader, splits)));
        }
    }

    @Override
    public void addReader(int reader) {
        drained.remove(reader);
        deal(reader);
        if (source.getBoundedness() == Boundedness.BOUNDED) {
            context.signalNoMoreSplits(reader);
        } else {
            context.sendEventToSourceReader(reader, new Messages.Dealt());
        }
    }

    @Override
    public void addSplitsBack(List<Split> splits, int reader) {
        drained.remove(reader);
        splits.forEach(split -> dealt.remove(split.splitId()));
        waitingFor(reader).addAll(splits);
    }

    @Override
    public void handleSourceEvent(int reader, SourceEvent event) {
        if (event instanceof Messages.Describe question) {
            SourcePartition partition = listed.get(question.name());
            context.sendEventToSourceReader(
                    reader,
                    new Messages.Described(
                            question.name(),
                            partition == null ? null : Shipped.of(partition, classes)));
        } else if (source.discoveryInterval().isEmpty()
                && drained.add(reader)
                && drained.size() == context.currentParallelism()) {
            // Until now the readers were idle and not ended, or time would have ended with them.
            drained.forEach(context::signalNoMoreSplits);
        }
    }

    @Override
    public void handleSplitRequest(int reader, @Nullable String host) {}

    @Override
    public Saved snapshotState(long checkpointId) {
        return new Saved(firstParallelism, Set.copyOf(dealt));
    }

    @Override
    public void close() {
        source.stopListing();
    }

    static final class SavedSerializer
            implements org.apache.flink.core.io.SimpleVersionedSerializer<Saved> {
        @Override
        public int getVersion() {
            return 1;
        }

        @Override
        public byte[] serialize(Saved saved) throws IOException {
            DataOutputSerializer out = new DataOutputSerializer(256);
            out.writeInt(saved.firstParallelism());
            out.writeInt(saved.dealt().size());
            for (String name : saved.dealt()) {
                out.writeUTF(name);
            }
            return out.getCopyOfBuffer();
        }

        @Override
        public Saved deserialize(int version, byte[] bytes) throws IOException {
            DataInputDeserializer in = new DataInputDeserializer(bytes);
            Saved saved = new Saved(in.readInt(), new HashSet<>());
            for (int left = in.readInt(); left > 0; left--) {
                saved.dealt().add(in.readUTF());
            }
            return saved;
        }
    }
}
