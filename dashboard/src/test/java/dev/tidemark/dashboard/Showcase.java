package dev.tidemark.dashboard;

import com.microsoft.playwright.Page;
import dev.tidemark.dashboard.browser.HeadlessBrowser;
import dev.tidemark.dashboard.browser.Tab;
import dev.tidemark.function.OutputTag;
import dev.tidemark.sink.DiscardingSink;
import dev.tidemark.source.NumberSequenceSource;
import dev.tidemark.stream.SingleOutputStreamOperator;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestJob;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A job on synthetic data with a union and a side output, and pictures of its page. */
class Showcase {
    private static final OutputTag<Long> LATE = new OutputTag<>("late") {};
    private static final int SILENT_SECONDS = 47;

    @RegisterExtension final HeadlessBrowser browser = new HeadlessBrowser();

    private static void ridesPerZone() throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(1);
        env.enableCheckpointing(10_000);
        WatermarkStrategy<Long> watermarks =
                WatermarkStrategy.forBoundedOutOfOrderness(Duration.ofSeconds(2));
        SingleOutputStreamOperator<Long> perZone =
                env.fromSource(source(), watermarks, "rides")
                        .map(zone -> zone)
                        .name("parse")
                        .union(env.fromSource(source(), watermarks, "bookings"))
                        .keyBy(zone -> zone)
                        .window(TumblingEventTimeWindows.of(Duration.ofSeconds(10)))
                        .sideOutputLateData(LATE)
                        .reduce((first, next) -> first)
                        .name("per zone");
        perZone.map(zone -> zone).name("format").addSink(new DiscardingSink<>()).name("results");
        perZone.getSideOutput(LATE).addSink(new DiscardingSink<>()).name("late rides");
        env.execute("Rides per zone");
    }

    /** The test kit replaces it. */
    private static NumberSequenceSource source() {
        return new NumberSequenceSource(0, 1);
    }

    /** After so many seconds, in the last of which the partition "rides-1" has been silent. */
    static Stage stalled(int partitions, int seconds) {
        return after(partitions, seconds, SILENT_SECONDS);
    }

    private static Stage after(int partitions, int seconds, int silentSeconds) {
        Stage stage = new Stage(TestJob.of(Showcase::ridesPerZone));
        String[] names =
                IntStream.range(0, partitions - 1)
                        .mapToObj(i -> "rides-" + (i + 1))
                        .toArray(String[]::new);
        TestInput<Long> rides = stage.job.<Long>input("rides", names).allowNewPartitions();
        TestInput<Long> bookings = stage.job.input("bookings", "bookings-1");
        Random random = new Random(1);
        int[] lags = random.ints(names.length, 500, 9_000).toArray();
        for (int second = 0; second < seconds; second++) {
            stage.job.advanceClock(Duration.ofSeconds(1));
            long now = stage.job.clock();
            for (int i = second < seconds - silentSeconds ? 0 : 1; i < names.length; i++) {
                for (int records = 1 + random.nextInt(1 + 60 / partitions);
                        records > 0;
                        records--) {
                    lags[i] = Math.max(0, lags[i] + random.nextInt(201) - 100);
                    rides.partition(names[i]).push(random.nextLong(24), now - lags[i]);
                }
            }
            bookings.push(
                    1L, second > 20 && second % 9 == 0 ? now - 40_000 : now - random.nextInt(900));
            stage.publish();
            stage.get("/update?job=0&known=0");
        }
        return stage;
    }

    /**
     * Run with {@code -Dtidemark.pictures=FOLDER} to judge a change, or to renew docs/dashboard.png
     * from 4-stalled-top.png.
     */
    @Test
    @EnabledIfSystemProperty(named = "tidemark.pictures", matches = ".+")
    void takePictures() {
        picture("2-running", after(2, 60, 0));
        picture("4-stalled", stalled(4, 100));
        picture("500-stalled", stalled(500, 80));
    }

    private void picture(String name, Stage stage) {
        try (stage) {
            Path folder = Path.of(System.getProperty("tidemark.pictures"));
            Tab tab = browser.open(stage.dashboard.uri());
            tab.screenshot(folder.resolve(name + "-light.png"));
            tab.page()
                    .screenshot(
                            new Page.ScreenshotOptions()
                                    .setPath(folder.resolve(name + "-top.png"))
                                    .setFullPage(true)
                                    .setClip(
                                            0,
                                            0,
                                            1280,
                                            (Integer)
                                                    tab.page()
                                                            .evaluate(
                                                                    "document.getElementById('keepers').offsetTop")));
            tab.setDark(true);
            tab.screenshot(folder.resolve(name + "-dark.png"));
            tab.setDark(false);
            tab.page().setViewportSize(420, 900);
            tab.awaitFrame();
            tab.screenshot(folder.resolve(name + "-narrow.png"));
            tab.page().navigate("about:blank");
        }
    }
}
