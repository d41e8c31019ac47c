package dev.tidemark.time.merge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChannelWatermarksTest {
    private static final long MAX = Long.MAX_VALUE;

    private final Signals out = new Signals();

    @Test
    void silentChannelHoldsTimeAndThenTheLeastWatermarkDoes() {
        var channels = new ChannelWatermarks(2, out);
        channels.watermark(0, 10);
        assertThat(out.take()).isEmpty();

        channels.watermark(1, 5);
        channels.watermark(1, 20);
        assertThat(out.take()).containsExactly(5L, 10L);
    }

    @Test
    void watermarkThatDoesNotRiseOrComesWhileIdleIsIgnored() {
        ChannelWatermarks channels = channelsAt(10, 20);
        channels.watermark(0, 3);
        channels.idle(1);
        channels.watermark(1, 50);

        assertThat(out.take()).isEmpty();
        assertThat(channels.isCounted(1)).isFalse();
        channels.active(1);
        channels.watermark(0, 60);
        assertThat(out.take()).containsExactly(20L);
    }

    @Test
    void idleChannelReleasesTime() {
        channelsAt(10, 20).idle(0);

        assertThat(out.take()).containsExactly(20L);
    }

    @Test
    void returningChannelCountsOnlyOnceItHasCaughtUp() {
        ChannelWatermarks channels = channelsAt(10, 20);
        channels.idle(0);
        channels.active(0);
        channels.watermark(0, 15);
        channels.watermark(1, 30);
        assertThat(out.take()).containsExactly(20L, 30L);

        channels.watermark(0, 30);
        channels.watermark(1, 40);
        assertThat(out.take()).isEmpty();
    }

    @Test
    void s17AllIdleEndsAtTheLargestWatermarkInEitherOrder() {
        for (int first = 0; first < 2; first++) {
            var signals = new Signals();
            var channels = new ChannelWatermarks(2, signals);
            channels.watermark(0, 4999);
            channels.watermark(1, 11_999);
            channels.idle(first);
            channels.idle(1 - first);

            assertThat(signals.take()).containsExactly(4999L, 11_999L, "idle");
        }
    }

    @Test
    void firstChannelToReturnMakesTheOutputActive() {
        ChannelWatermarks channels = channelsAt(10, 10);
        channels.idle(0);
        channels.idle(1);
        channels.active(1);
        channels.active(0);

        assertThat(out.take()).containsExactly("idle", "active");
    }

    @Test
    void s17OneEndedAndOneIdleChannelAreNotTheEndOfTime() {
        ChannelWatermarks channels = channelsAt(999, 1999);
        channels.watermark(0, MAX);
        channels.idle(1);
        assertThat(out.take()).containsExactly(1999L, "idle");

        channels.active(1);
        channels.watermark(1, 11_999);
        assertThat(out.take()).containsExactly("active", 11_999L);
    }

    @Test
    void timeGoesOnlyAsFarAsTheIdleChannelsWhenTheLastActiveOneEnds() {
        ChannelWatermarks channels = channelsAt(10, 20);
        channels.idle(1);
        channels.finish(0);

        assertThat(out.take()).containsExactly(20L, "idle");
    }

    @Test
    void endOfTheOnlyCountedChannelIsNotTheEndOfTime() {
        ChannelWatermarks channels = channelsAt(10, 20);
        channels.idle(0);
        channels.active(0);
        channels.watermark(1, MAX);

        assertThat(out.take()).containsExactly(20L);
    }

    @Test
    void channelThatEndsWhileIdleStillEndsTime() {
        ChannelWatermarks channels = channelsAt(10);
        channels.idle(0);
        channels.watermark(0, MAX);

        assertThat(out.take()).containsExactly("idle", "active", MAX);
    }

    @Test
    void finishedChannelIgnoresEverything() {
        ChannelWatermarks channels = channelsAt(10, 10);
        channels.watermark(0, MAX);
        channels.finish(0);
        channels.idle(0);
        channels.active(0);

        assertThat(out.take()).isEmpty();
        assertThat(channels.isCounted(0)).isFalse();
    }

    private ChannelWatermarks channelsAt(long... watermarks) {
        var channels = new ChannelWatermarks(watermarks.length, out);
        for (int channel = 0; channel < watermarks.length; channel++) {
            channels.watermark(channel, watermarks[channel]);
        }
        out.take();
        return channels;
    }
}
