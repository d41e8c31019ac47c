package dev.tidemark.engine.checkpoint;

import dev.tidemark.engine.codec.Bytes;
import dev.tidemark.engine.codec.ValueOutput;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;

/** Takes what one subtask of one operator saves for one checkpoint. */
public final class Snapshot {

    /** Saving that goes on between records, so that large state does not hold the stream up. */
    @FunctionalInterface
    public interface Remainder {

        /** Saves about a millisecond's worth, and says whether that was the last of it. */
        boolean saveSome() throws Exception;
    }

    private final long checkpointId;
    private final long timestamp;
    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, ValueOutput> sections = new HashMap<>();
    private final ArrayDeque<Remainder> remainders = new ArrayDeque<>();

    private long watermark = Long.MIN_VALUE;
    private boolean finished;

    public Snapshot(long checkpointId, long timestamp) {
        this.checkpointId = checkpointId;
        this.timestamp = timestamp;
    }

    public long checkpointId() {
        return checkpointId;
    }

    /** When the checkpoint began, in milliseconds since 1970. */
    public long timestamp() {
        return timestamp;
    }

    /** The section of this name, which is begun on first use. */
    public ValueOutput section(String name) {
        return sections.computeIfAbsent(name, absent -> new ValueOutput());
    }

    /** Notes something that {@link Restored#requireSetting} will compare. */
    public void setting(String name, String value) {
        settings.put(name, value);
    }

    /**
     * Has the task finish saving in later steps. The operator must save a piece of state itself
     * before it changes it. No other snapshot of this subtask begins meanwhile.
     */
    public void continueWith(Remainder remainder) {
        remainders.add(remainder);
    }

    /** Notes how far event time has got here, unless it is known to be further. */
    public void raiseWatermark(long time) {
        watermark = Math.max(watermark, time);
    }

    /** Notes that the subtask's input has ended. */
    public void markFinished() {
        finished = true;
    }

    /** Saves some of what remains, and says whether all is saved. */
    public boolean saveSome() throws Exception {
        if (!remainders.isEmpty() && remainders.element().saveSome()) {
            remainders.remove();
        }
        return remainders.isEmpty();
    }

    /** The outcome, once all is saved. */
    public SavedSubtask toSaved() {
        Map<String, Bytes> bytes = new HashMap<>();
        sections.forEach((name, output) -> bytes.put(name, output.toBytes()));
        return new SavedSubtask(watermark, finished, settings, bytes);
    }
}
