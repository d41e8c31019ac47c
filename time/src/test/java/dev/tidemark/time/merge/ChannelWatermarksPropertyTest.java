package dev.tidemark.time.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChannelWatermarksPropertyTest {

    @Test
    void mergerEqualsALoopOverAllChannels() {
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            int count = 1 + random.nextInt(6);
            Signals signals = new Signals();
            ChannelWatermarks merger = new ChannelWatermarks(count, signals);
            Model model = new Model(count);

            for (int step = 0; step < 120; step++) {
                int channel = random.nextInt(count);
                int choice = random.nextInt(100);
                if (choice < 55) {
                    long watermark = step / 4 + random.nextInt(12) - 15;
                    merger.watermark(channel, watermark);
                    model.watermark(channel, watermark);
                } else if (choice < 75) {
                    merger.idle(channel);
                    model.idle(channel);
                } else if (choice < 97) {
                    merger.active(channel);
                    model.active(channel);
                } else if (choice < 99) {
                    merger.watermark(channel, Long.MAX_VALUE);
                    model.finish(channel);
                } else {
                    merger.finish(channel);
                    model.finish(channel);
                }

                assertThat(signals.take())
                        .as("seed %d, step %d", seed, step)
                        .isEqualTo(model.signals);
                model.signals.clear();
            }
        }
    }

    private static final class Channel {
        long watermark = Long.MIN_VALUE;
        boolean idle;
        boolean counted = true;
    }

    private static final class Model {
        final Map<Integer, Channel> open = new LinkedHashMap<>();
        final List<Object> signals = new ArrayList<>();
        long out = Long.MIN_VALUE;

        Model(int count) {
            for (int i = 0; i < count; i++) {
                open.put(i, new Channel());
            }
        }

        void watermark(int index, long watermark) {
            Channel channel = open.get(index);
            if (channel != null && !channel.idle && watermark > channel.watermark) {
                channel.watermark = watermark;
                channel.counted |= watermark >= out;
                advance();
            }
        }

        void idle(int index) {
            Channel channel = open.get(index);
            if (channel == null || channel.idle) {
                return;
            }
            channel.idle = true;
            channel.counted = false;
            if (allIdle()) {
                if (channel.watermark == out) {
                    emit(open.values().stream().mapToLong(c -> c.watermark).max().orElseThrow());
                }
                signals.add("idle");
            } else if (channel.watermark == out) {
                advance();
            }
        }

        void active(int index) {
            Channel channel = open.get(index);
            if (channel != null && channel.idle) {
                if (allIdle()) {
                    signals.add("active");
                }
                channel.idle = false;
                channel.counted = channel.watermark >= out;
            }
        }

        void finish(int index) {
            boolean wasIdle = allIdle();
            if (open.remove(index) == null) {
                return;
            }
            if (open.isEmpty()) {
                if (wasIdle) {
                    signals.add("active");
                }
                emit(Long.MAX_VALUE);
            } else if (!allIdle()) {
                advance();
            } else if (!wasIdle) {
                emit(open.values().stream().mapToLong(c -> c.watermark).max().orElseThrow());
                signals.add("idle");
            }
        }

        private boolean allIdle() {
            return open.values().stream().allMatch(c -> c.idle);
        }

        private void advance() {
            open.values().stream()
                    .filter(c -> c.counted)
                    .mapToLong(c -> c.watermark)
                    .min()
                    .ifPresent(this::emit);
        }

        private void emit(long watermark) {
            if (watermark > out) {
                out = watermark;
                signals.add(watermark);
            }
        }
    }
}
