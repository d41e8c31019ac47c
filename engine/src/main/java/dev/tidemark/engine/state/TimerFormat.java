package dev.tidemark.engine.state;

import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.window.Window;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Stores timers as registrations and deletions to be played in order. A queue's log never changes
 * an entry, so it can be written in later steps without a copy.
 */
public final class TimerFormat {

    /** Takes a registration or a deletion. */
    @FunctionalInterface
    public interface Player {
        void play(long time, Object key, @Nullable Window window, boolean deletes);
    }

    private TimerFormat() {}

    public static void save(TimerQueue queue, Snapshot snapshot, String name) throws Exception {
        KeyedSection section = new KeyedSection(snapshot, name);
        Player writer =
                (time, key, window, deletes) -> {
                    ValueOutput out = section.begin(key);
                    out.writeLong(time);
                    WindowFormat.write(window, out);
                    out.writeBoolean(deletes);
                    section.end();
                };
        queue.playOverdue(writer);
        Iterator<TimerLog.Stretch> stretches = queue.ahead().iterator();
        Snapshot.Remainder rest =
                () -> {
                    int written = 0;
                    while (written < SlotSaver.ENTRIES_PER_STEP && stretches.hasNext()) {
                        written += stretches.next().play(writer);
                    }
                    return !stretches.hasNext();
                };
        if (!rest.saveSome()) {
            snapshot.continueWith(rest);
        }
    }

    public static void read(KeyShare share, String name, Player player) throws Exception {
        share.read(
                name,
                (key, in) ->
                        player.play(
                                in.readLong(), key, WindowFormat.readIfAny(in), in.readBoolean()));
    }
}
