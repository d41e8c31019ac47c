package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real out-of-order data, against figures that were computed without Tidemark. */
class ProfilePublishedDataTest {
    private static final Path DATA = Path.of(System.getProperty("tidemark.data", "none"));
    private static final String OOO = "@ooo-d-1.csv --time S.Client.Detection.Time";
    private static final String EEW = "@openeew-024.jsonl --time device_t";
    private static final String USGS = "@usgs-by-updated.jsonl --time properties.time";

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.exists(DATA.resolve("README.md")), "No test data at " + DATA);
    }

    @Test
    void findsThePublishedShareAndTheColumnThatExplainsIt() {
        assertThat(Run.of(DATA, "profile " + OOO).out())
                .startsWith("1544 of 9600 records are out of order (16.08%), by up to 4544ms.")
                .contains("--partition S.Device.ID would shorten the wait");
    }

    @ParameterizedTest
    @CsvSource({
        "ooo-d-1.csv, " + OOO + ", S.Device.ID, 10",
        "openeew-024.jsonl, " + EEW + ", device_id, 1",
        "usgs-by-updated.jsonl, " + USGS + ", properties.net, 14"
    })
    void findsEveryFigureOfTheDatasDescription(String file, String input, String key, int rows)
            throws IOException {
        String section =
                Files.readString(DATA.resolve("README.md"))
                        .split("## " + file)[1]
                        .split("\n## ")[0];
        List<String> table = section.lines().filter(line -> line.startsWith("|")).skip(2).toList();
        JsonNode whole = Profiled.of(DATA, input).json();
        JsonNode perKey = Profiled.of(DATA, input + " --partition " + key).json();

        assertThat(table).hasSize(rows);
        for (String row : table) {
            String[] cells = row.replaceAll("[ ,`]", "").split("\\|", -1);
            JsonNode found =
                    switch (cells[1]) {
                        case "Wholefile" -> whole;
                        case "Perkeyallkeys" -> perKey;
                        default -> producer(perKey, cells[1]);
                    };
            List<String> pointers =
                    List.of(
                            "/records",
                            "/out_of_order",
                            "/median_lag_ms",
                            "/bounds/1/bound_ms",
                            "/bounds/2/bound_ms",
                            "/max_lag_ms");
            for (int i = 0; i < pointers.size(); i++) {
                long published = Long.parseLong(cells[i + 2]);
                long slack = i >= 2 && i <= 4 && published > 10_000 ? published / 100 : 0;
                assertThat(found.at(pointers.get(i)).asLong(-1))
                        .as("%s of %s", pointers.get(i), row)
                        .isBetween(published, published + slack);
            }
        }
    }

    private static JsonNode producer(JsonNode report, String name) {
        return report.findParents("producer").stream()
                .filter(part -> part.get("producer").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        OOO + " --tumble 1s, 0, 148",
        OOO + " --tumble 1s, 500, 15",
        USGS + " --tumble 1d, 3600000, 478"
    })
    void predictsTheLateRecordsOfTheReferenceModel(String options, long bound, long late)
            throws IOException {
        JsonNode trade =
                Profiled.of(DATA, options + " --out-of-order " + bound + "ms").json().get("trade");

        assertThat(trade)
                .filteredOn(row -> row.get("bound_ms").asLong() == bound)
                .singleElement()
                .matches(row -> row.get("dropped").asLong() == late);
    }

    @ParameterizedTest
    @CsvSource({
        OOO + ", S.Device.ID, --tumble 1s",
        OOO + ", S.Device.ID, --session 510ms",
        EEW + ", device_id, --slide 1m --every 10s",
        USGS + ", properties.net, --tumble 1d --zone America/Los_Angeles --allowed-lateness 1h",
        USGS + ", properties.net, --session 1h"
    })
    void windowWithTheRecommendedFlagsLosesNoMoreThanPromised(
            String input, String key, String windows) throws IOException {
        String job = input + " --key " + key + " " + windows;
        for (String partition : List.of("", " --partition " + key)) {
            Profiled profile = Profiled.of(DATA, job + partition + " --completeness 0.99");
            long promised = profile.number("/recommended/dropped");

            long late =
                    profile.late(
                            "window "
                                    + job
                                    + " "
                                    + profile.json().at("/recommended/flags").asText());

            assertThat(late)
                    .isBetween(
                            profile.json().get("dropped_exact").asBoolean() ? promised : 0,
                            promised);
            assertThat(promised).isLessThanOrEqualTo(profile.number("/records") / 100);
        }
    }
}
