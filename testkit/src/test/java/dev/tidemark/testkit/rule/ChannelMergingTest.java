package dev.tidemark.testkit.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.fixture.JobTest;
import dev.tidemark.testkit.fixture.NotRestarted;
import org.junit.jupiter.api.Test;

/** Three inputs in a union. */
class ChannelMergingTest extends JobTest {

    private final TestInput<String> a = job.input("a");
    private final TestInput<String> b = job.input("b");
    private final TestInput<String> c = job.input("c");
    private final TestOutput<String> out = job.output(a.stream().union(b.stream(), c.stream()));

    private void watermarks(long ofA, long ofB, long ofC) {
        a.advanceWatermarkTo(ofA);
        b.advanceWatermarkTo(ofB);
        c.advanceWatermarkTo(ofC);
    }

    @Test
    void silentChannelStallsTimeButNotRecords() {
        a.advanceWatermarkTo(10).push("through");
        b.advanceWatermarkTo(20);

        assertThat(out.watermark()).isEqualTo(MIN);
        assertThat(out.values()).containsExactly("through");
    }

    @Test
    void timeIsTheLeastWatermark() {
        watermarks(10, 20, 30);
        assertThat(out.watermark()).isEqualTo(10);

        a.advanceWatermarkTo(25);
        assertThat(out.watermark()).isEqualTo(20);
    }

    @Test
    void idleChannelIsNotCounted() {
        watermarks(10, 20, 30);

        b.markIdle();
        assertThat(out.watermark()).isEqualTo(10);
        a.markIdle();
        assertThat(out.watermark()).isEqualTo(30);
    }

    @Test
    void lastChannelToGoIdleRaisesTimeToTheLargestWatermark() {
        watermarks(10, 20, 30);
        c.markIdle();
        b.markIdle();

        a.markIdle();

        assertThat(out.watermark()).isEqualTo(30);
    }

    @Test
    @NotRestarted("After a restore all channels are counted.")
    void returningChannelCountsOnlyOnceItHasCaughtUp() {
        watermarks(10, 20, 90);
        a.markIdle();

        a.advanceWatermarkTo(15);
        b.advanceWatermarkTo(30);
        assertThat(out.watermark()).isEqualTo(30);
        a.advanceWatermarkTo(30);
        b.advanceWatermarkTo(40);
        assertThat(out.watermark()).isEqualTo(30);
    }

    @Test
    void channelThatReturnsAheadCountsAtOnce() {
        watermarks(10, 20, 90);
        b.markIdle();

        b.push("back");
        a.advanceWatermarkTo(50);

        assertThat(out.watermark()).isEqualTo(20);
    }

    @Test
    void finishedChannelLeavesAndTimeEndsWithTheLast() {
        watermarks(10, 20, 30);

        a.end();
        assertThat(out.watermark()).isEqualTo(20);
        b.end();
        assertThat(out.watermark()).isEqualTo(30);
        c.end();
        assertThat(out.watermark()).isEqualTo(MAX);
    }

    @Test
    void endOfOneInputDoesNotEndTimeForIdleOnes() {
        watermarks(10, 10, 10);
        b.markIdle();
        c.markIdle();

        a.end();
        assertThat(out.watermark()).isEqualTo(10);
        b.advanceWatermarkTo(12);
        assertThat(out.watermark()).isEqualTo(12);
    }

    @Test
    void inputThatEndsWhileIdleStillEndsTime() {
        a.markIdle();
        b.markIdle();
        c.markIdle();

        job.endInput();

        assertThat(out.watermark()).isEqualTo(MAX);
    }
}
