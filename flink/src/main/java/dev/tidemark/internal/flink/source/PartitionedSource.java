package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.internal.flink.value.Shipping;
import dev.tidemark.plan.Operation;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.time.WatermarkAlignmentParams;
import java.time.Duration;
import java.util.Set;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.core.io.SimpleVersionedSerializer;

/** Our partitioned source as Flink's. Each partition is a split, with a watermark of its own. */
public final class PartitionedSource implements Source<Object, Split, Enumerator.Saved> {
    private static final long serialVersionUID = 1L;

    final Setup setup;
    final Shipped<?> source;
    final Shipped<?> strategy;

    /** The side outputs that the job reads. */
    final Set<String> sideOutputs;

    /** Whether a saved partition that the source no longer has may be left behind. */
    final boolean dropsLostPartitions;

    private final boolean bounded;

    public PartitionedSource(
            Setup setup,
            Operation.PartitionedSource read,
            Set<String> sideOutputs,
            boolean dropsLostPartitions,
            Shipping shipping) {
        this.dropsLostPartitions = dropsLostPartitions;
        this.setup = setup;
        this.source = shipping.ship(read.source());
        this.strategy = shipping.ship(read.strategy());
        this.sideOutputs = Set.copyOf(sideOutputs);
        this.bounded = read.source().getBoundedness() == dev.tidemark.source.Boundedness.BOUNDED;
    }

    /**
     * What Flink is to do about time: it merges and aligns, and our reader makes the watermarks.
     */
    public static WatermarkStrategy<Object> flinkStrategy(Operation.PartitionedSource read) {
        WatermarkStrategy<Object> none = WatermarkStrategy.noWatermarks();
        WatermarkAlignmentParams alignment = read.strategy().getAlignmentParameters();
        return !alignment.isEnabled() || read.obeysTimeCharacteristic()
                ? none
                : none.withWatermarkAlignment(
                        alignment.getWatermarkGroup(),
                        Duration.ofMillis(alignment.getMaxAllowedWatermarkDrift()),
                        Duration.ofMillis(alignment.getUpdateInterval()));
    }

    @SuppressWarnings("unchecked")
    dev.tidemark.source.Source<Object, SourcePartition, ?> unpack() {
        return (dev.tidemark.source.Source<Object, SourcePartition, ?>) source.unpack();
    }

    boolean isBounded() {
        return bounded;
    }

    @Override
    public Boundedness getBoundedness() {
        return bounded ? Boundedness.BOUNDED : Boundedness.CONTINUOUS_UNBOUNDED;
    }

    @Override
    public SourceReader<Object, Split> createReader(SourceReaderContext context) throws Exception {
        return new SplitsReader(this, context);
    }

    @Override
    public SplitEnumerator<Split, Enumerator.Saved> createEnumerator(
            SplitEnumeratorContext<Split> context) {
        return new Enumerator(this, context, null);
    }

    @Override
    public SplitEnumerator<Split, Enumerator.Saved> restoreEnumerator(
            SplitEnumeratorContext<Split> context, Enumerator.Saved saved) {
        return new Enumerator(this, context, saved);
    }

    @Override
    public SimpleVersionedSerializer<Split> getSplitSerializer() {
        return new Split.Serializer(setup.type());
    }

    @Override
    public SimpleVersionedSerializer<Enumerator.Saved> getEnumeratorCheckpointSerializer() {
        return new Enumerator.SavedSerializer();
    }
}
