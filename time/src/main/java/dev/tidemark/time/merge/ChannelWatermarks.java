package dev.tidemark.time.merge;

import java.util.Arrays;

/**
 * Merges the channels of one input, after a shuffle or a union. Time is the least watermark of the
 * channels that count.
 *
 * <p>An idle channel does not count, and time may pass it. When it returns it counts again only
 * once it has caught up, so it neither turns time back nor stops it. A finished channel leaves for
 * good, and time reaches {@code Long.MAX_VALUE} only when all have: the end of one input must not
 * make the future records of an idle one late.
 */
public final class ChannelWatermarks {

    private enum State {
        COUNTED,
        /** Active, but behind the merged watermark. */
        CATCHING_UP,
        IDLE,
        FINISHED
    }

    private final MergedTime time;
    private final long[] watermarks;
    private final State[] states;
    private int unfinished;
    private int active;

    /** The channel that was least in the last scan. While it holds time, no scan is needed. */
    private int holder;

    /** Starts with every channel active at {@code Long.MIN_VALUE}. */
    public ChannelWatermarks(int channels, TimeListener out) {
        if (channels < 1) {
            throw new IllegalArgumentException("An input needs a channel, but has " + channels);
        }
        this.time = new MergedTime(out);
        this.watermarks = new long[channels];
        this.states = new State[channels];
        this.unfinished = channels;
        this.active = channels;
        Arrays.fill(watermarks, Long.MIN_VALUE);
        Arrays.fill(states, State.COUNTED);
    }

    /**
     * Takes a channel's watermark. {@code Long.MAX_VALUE} finishes the channel; any other is
     * ignored if it does not rise or the channel is idle.
     */
    public void watermark(int channel, long watermark) {
        if (watermark <= watermarks[channel]) {
            return;
        }
        if (watermark == Long.MAX_VALUE) {
            finish(channel);
            return;
        }
        State state = states[channel];
        if (state == State.IDLE) {
            return;
        }
        watermarks[channel] = watermark;
        if (state == State.CATCHING_UP && watermark >= time.watermark()) {
            states[channel] = State.COUNTED;
        }
        advance();
    }

    /** Stops waiting for a channel. */
    public void idle(int channel) {
        if (!isActive(channel)) {
            return;
        }
        states[channel] = State.IDLE;
        active--;
        boolean heldTime = watermarks[channel] == time.watermark();
        if (active == 0) {
            if (heldTime) {
                // Had the channels gone idle in another order, time would have come this far.
                time.raiseTo(largestIdleWatermark());
            }
            time.markIdle();
        } else if (heldTime) {
            advance();
        }
    }

    /** Ends a channel's idleness. This alone never moves time. */
    public void active(int channel) {
        if (states[channel] != State.IDLE) {
            return;
        }
        states[channel] =
                watermarks[channel] >= time.watermark() ? State.COUNTED : State.CATCHING_UP;
        active++;
        time.markActive();
    }

    /** Removes a channel, idle or not. Later calls for it are ignored. */
    public void finish(int channel) {
        if (states[channel] == State.FINISHED) {
            return;
        }
        boolean wasActive = isActive(channel);
        if (wasActive) {
            active--;
        }
        states[channel] = State.FINISHED;
        watermarks[channel] = Long.MAX_VALUE;
        unfinished--;
        if (unfinished == 0) {
            time.raiseTo(Long.MAX_VALUE);
        } else if (active == 0 && wasActive) {
            // Had this channel ended before the others went idle, time would have come this far.
            time.raiseTo(largestIdleWatermark());
            time.markIdle();
        } else {
            advance();
        }
    }

    /** Whether time waits for the channel, as it then does until the channel next goes idle. */
    public boolean isCounted(int channel) {
        return states[channel] == State.COUNTED;
    }

    private boolean isActive(int channel) {
        return states[channel] == State.COUNTED || states[channel] == State.CATCHING_UP;
    }

    private void advance() {
        if (states[holder] == State.COUNTED && watermarks[holder] <= time.watermark()) {
            return;
        }
        long least = Long.MAX_VALUE;
        for (int channel = 0; channel < watermarks.length; channel++) {
            if (states[channel] == State.COUNTED && watermarks[channel] < least) {
                least = watermarks[channel];
                holder = channel;
            }
        }
        if (least != Long.MAX_VALUE) {
            time.raiseTo(least);
        }
    }

    private long largestIdleWatermark() {
        long largest = Long.MIN_VALUE;
        for (int channel = 0; channel < watermarks.length; channel++) {
            if (states[channel] == State.IDLE) {
                largest = Math.max(largest, watermarks[channel]);
            }
        }
        return largest;
    }
}
