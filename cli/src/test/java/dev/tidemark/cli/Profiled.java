package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code profile --json} said for some options, which {@code window} takes too. */
record Profiled(Path directory, String options, JsonNode json) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern LATE = Pattern.compile(", ([\\d,]+) late, ");

    static Profiled of(Path directory, String options) throws IOException {
        return new Profiled(
                directory, options, parse(Run.of(directory, "profile --json " + options)));
    }

    static JsonNode parse(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return JSON.readTree(run.out());
    }

    long number(String pointer) {
        assertThat(json.at(pointer).isIntegralNumber()).as("%s in %s", pointer, json).isTrue();
        return json.at(pointer).asLong();
    }

    List<String> findings(String field) {
        List<String> texts = new ArrayList<>();
        json.get("findings").forEach(finding -> texts.add(finding.path(field).asText()));
        return texts;
    }

    /** How many records {@code window} drops under the bound. */
    long lateInWindow(long bound) {
        return late("window " + options + " --out-of-order " + bound + "ms");
    }

    long late(String command) {
        Run run = Run.of(directory, command + " --output /dev/null");
        Matcher late = LATE.matcher(run.err());
        assertThat(late.find()).as(run.err()).isTrue();
        return Long.parseLong(late.group(1).replace(",", ""));
    }

    /** Runs {@code window} with each bound of the table, the recommended one among them. */
    void assertAgreesWithWindow() {
        assertThat(json.get("trade").findValues("bound_ms"))
                .contains(json.at("/recommended/bound_ms"));
        for (JsonNode row : json.get("trade")) {
            long late = lateInWindow(row.get("bound_ms").asLong());
            long promised = row.get("dropped").asLong();
            assertThat(late)
                    .as("%s at %s", options, row)
                    .isBetween(json.get("dropped_exact").asBoolean() ? promised : 0, promised);
            assertThat(promised).isLessThanOrEqualTo(row.get("behind").asLong());
        }
    }
}
