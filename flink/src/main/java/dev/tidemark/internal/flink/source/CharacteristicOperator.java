package dev.tidemark.internal.flink.source;

import dev.tidemark.stream.TimeCharacteristic;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.runtime.watermarkstatus.WatermarkStatus;

/** Gives a source's records ingestion time or processing time, which Flink 2 no longer has. */
@SuppressWarnings("NullAway.Init")
public final class CharacteristicOperator extends AbstractStreamOperator<Object>
        implements OneInputStreamOperator<Object, Object> {
    private static final long serialVersionUID = 1L;

    private final boolean ingestion;
    private final long intervalMillis;
    private transient TimeOutput time;
    private transient long nextWatermarkAfter;

    public CharacteristicOperator(TimeCharacteristic characteristic, long intervalMillis) {
        this.ingestion = characteristic == TimeCharacteristic.IngestionTime;
        this.intervalMillis = intervalMillis;
        if (ingestion && intervalMillis < 1) {
            throw new IllegalArgumentException(
                    "Ingestion time makes its watermarks at the auto-watermark interval, which is "
                            + intervalMillis
                            + ". Call setAutoWatermarkInterval with at least 1.");
        }
    }

    @Override
    public void open() {
        time = new TimeOutput(output);
        if (ingestion) {
            Ticks.start(
                    getProcessingTimeService(),
                    intervalMillis,
                    () -> {
                        if (!time.isIdle()) {
                            follow(getProcessingTimeService().getCurrentProcessingTime());
                        }
                    });
        }
    }

    @Override
    public void processElement(StreamRecord<Object> record) {
        if (!ingestion) {
            record.eraseTimestamp();
            output.collect(record);
            return;
        }
        long now = getProcessingTimeService().getCurrentProcessingTime();
        time.markActive();
        record.setTimestamp(now);
        output.collect(record);
        follow(now);
    }

    private void follow(long now) {
        if (now > nextWatermarkAfter) {
            long watermark = now - now % intervalMillis;
            time.raiseTo(watermark);
            nextWatermarkAfter = watermark + intervalMillis;
        }
    }

    @Override
    public void processWatermark(Watermark mark) {
        if (mark.getTimestamp() == Long.MAX_VALUE) {
            time.raiseTo(Long.MAX_VALUE);
        }
    }

    @Override
    public void processWatermarkStatus(WatermarkStatus status) {
        if (ingestion && status.isIdle()) {
            time.markIdle();
        }
    }
}
