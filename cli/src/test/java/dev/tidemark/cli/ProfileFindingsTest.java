package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileFindingsTest {
    private static final long START = 1_700_000_000_000L;
    private static final long YEAR = 365 * 86_400_000L;

    @TempDir Path directory;

    private Profiled profile(String header, int count, IntFunction<Object> record, String options)
            throws IOException {
        StringBuilder text = new StringBuilder(header);
        for (int i = 0; i < count; i++) {
            text.append(record.apply(i)).append('\n');
        }
        Files.writeString(directory.resolve("in"), text);
        return Profiled.of(directory, "@in " + options);
    }

    @Test
    void s26SecondsTakenForMillisecondsArePointedOut() throws IOException {
        int[] offsets = {0, 30, 70};
        Profiled asMillis =
                profile("t\n", 3, i -> 1_700_000_000 + offsets[i], "--time t --time-format ms");

        assertThat(asMillis.findings("message"))
                .singleElement()
                .asString()
                .contains("like seconds", "1970-01-20T", "2023-11-14T", "--time-format s.");
        assertThat(asMillis.number("/min_time_ms")).isEqualTo(1_700_000_000L);
        String window = "window @in --time t --tumble 1m --out-of-order 0 ";
        assertThat(Run.of(directory, window + "--time-format ms").rows())
                .containsExactly("1970-01-20T16:13:00Z,1970-01-20T16:14:00Z,3");
        for (String unit : new String[] {"", "--time-format s"}) {
            assertThat(Profiled.of(directory, "@in --time t " + unit).findings("kind")).isEmpty();
            assertThat(Run.of(directory, window + unit).rows())
                    .containsExactly(
                            "2023-11-14T22:13:00Z,2023-11-14T22:14:00Z,2",
                            "2023-11-14T22:14:00Z,2023-11-14T22:15:00Z,1");
        }
        assertThat(profile("t\n", 3, i -> 1000 * i, "--time t --time-format ms").findings("kind"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--time-format ms"})
    void mixedUnitsAreShownWithTheirLine(String format) throws IOException {
        Profiled profile =
                profile(
                        "t\n",
                        50,
                        i -> (START + 1000 * i) / (i == 20 || i == 30 ? 1000 : 1),
                        "--time t " + format);

        assertThat(profile.findings("kind")).containsExactly("mixed_units");
        assertThat(profile.findings("line")).containsExactly("22");
        assertThat(profile.findings("message").get(0)).contains("like seconds", " 2 ");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 70})
    void aRecordFromTheFutureIsShownWithARemedyThatWorks(int at) throws IOException {
        Profiled profile =
                profile(
                        "t\n",
                        100,
                        i -> START + 1000 * i + (i == at ? YEAR : 0),
                        "--time t --tumble 10s");

        assertThat(profile.findings("kind")).containsExactly("future");
        assertThat(profile.findings("line")).containsExactly(Integer.toString(at + 2));
        String remedy =
                profile.findings("message").get(0).replaceAll(".*(--max-jump \\w+).*", "$1");
        assertThat(profile.lateInWindow(0)).isEqualTo(99 - at);
        assertThat(profile.late("window " + profile.options() + " --out-of-order 0 " + remedy))
                .isZero();
    }

    @Test
    void aPlaceholderTimeIsShownAndBlamedForTheBound() throws IOException {
        Profiled profile = profile("t\n", 100, i -> i == 60 ? 0 : START + 1000 * i, "--time t");

        assertThat(profile.findings("kind")).containsExactly("past");
        assertThat(profile.findings("line")).containsExactly("62");
        assertThat(Run.of(directory, "profile @in --time t").out()).contains("Outliers make the");
    }

    @Test
    void aGapIsShownButPausesThatComeAllTheTimeAreNot() throws IOException {
        Profiled gap =
                profile("t\n", 100, i -> START + 1000 * i + (i >= 40 ? 3_599_000 : 0), "--time t");
        Profiled batches = profile("t\n", 2000, i -> START + i + i / 50 * 60_000, "--time t");

        assertThat(gap.findings("message"))
                .singleElement()
                .asString()
                .contains("line 42: a gap of 1h,");
        assertThat(batches.findings("kind")).isEmpty();
    }

    @Test
    void disorderThatNoColumnExplainsIsNothingUnusual() throws IOException {
        Random random = new Random(1);

        Profiled profile =
                profile(
                        "t,k,id\n",
                        3000,
                        i ->
                                START
                                        + 500 * i
                                        - random.nextInt(60_000)
                                        + ","
                                        + random.nextInt(50)
                                        + ","
                                        + i,
                        "--time t");

        assertThat(profile.findings("kind")).isEmpty();
    }

    /** Each host is in order, and one is held up for a while and then delivers all at once. */
    private static String outage(String format, int i) {
        int host = i < 1000 || i >= 1400 ? i % 4 : i < 1300 ? i % 3 : 3;
        int step =
                i < 1000 || i >= 1400 ? i : 1000 + (i < 1300 ? (i - 1000) * 4 / 3 : (i - 1300) * 4);
        return format.formatted(START + 100L * step, i % 7, host);
    }

    @Test
    void theColumnThatShortensTheWaitIsFoundInCsvAndJson() throws IOException {
        Profiled csv = profile("t,other,the host\n", 3000, i -> outage("%s,%s,%s", i), "--time t");
        Profiled numbered = profile("", 3000, i -> outage("%s,%s,%s", i), "--time 1 --no-header");
        Profiled json =
                profile(
                        "",
                        3000,
                        i -> outage("{\"t\":%s,\"a\":[%s],\"b\":{\"host\":%s}}", i),
                        "--time t");

        assertThat(csv.findings("message"))
                .singleElement()
                .asString()
                .startsWith("--partition 'the host' would");
        assertThat(numbered.findings("message"))
                .singleElement()
                .asString()
                .startsWith("--partition 3 would");
        assertThat(json.findings("message"))
                .singleElement()
                .asString()
                .startsWith("--partition b.host would");
        assertThat(json.number("/recommended/bound_ms")).isGreaterThan(30_000);
        assertThat(
                        Profiled.of(directory, "@in --time t --partition b.host")
                                .number("/recommended/bound_ms"))
                .isZero();
    }
}
