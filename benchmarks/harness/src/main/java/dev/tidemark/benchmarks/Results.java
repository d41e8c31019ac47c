package dev.tidemark.benchmarks;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The rows that outlast an invocation: those saved as cases end, and those in the manual. */
final class Results {

    private static final String START = "<!-- results: written by bin/benchmark -->\n";
    private static final String END = "<!-- end of results -->";
    private static final String CHART = "performance.svg";

    private final Path saved;
    private final Path page;
    private final String invocation = Instant.now().toString();

    Results(Path saved, Path page) {
        this.saved = saved;
        this.page = page;
    }

    void save(Row row) throws IOException {
        Files.writeString(saved, invocation + " " + row.toLine() + "\n", CREATE, APPEND);
    }

    /** Each case's last saved row, or else the one that the manual has. */
    Report latest() throws IOException {
        // The text before a row names its invocation. The manual's rows have none.
        List<String> lines =
                new ArrayList<>(
                        pageParts().get(1).lines().filter(line -> line.startsWith("|")).toList());
        if (Files.exists(saved)) {
            lines.addAll(Files.readAllLines(saved));
        }
        Map<String, String> byTitle = new HashMap<>();
        lines.forEach(line -> byTitle.put(Row.parse(line).title(), line));
        List<String> latest =
                Cases.ALL.stream()
                        .map(each -> byTitle.get(each.title()))
                        .filter(Objects::nonNull)
                        .toList();
        Set<String> invocations =
                latest.stream()
                        .map(line -> line.substring(0, line.indexOf('|')))
                        .collect(Collectors.toSet());
        return new Report(
                latest.stream().map(Row::parse).toList(),
                invocations.size() > 1 || invocations.contains(""));
    }

    /** Replaces the manual's table and chart with the latest rows. */
    void writeDocs(String machine) throws IOException {
        Report report = latest();
        List<String> parts = pageParts();
        String image =
                "![Each case's ratio and its target, on a logarithmic scale](" + CHART + ")\n\n";
        Files.writeString(page.resolveSibling(CHART), Chart.of(report.rows()));
        Files.writeString(
                page,
                parts.get(0)
                        + "\n"
                        + image
                        + report.toMarkdown(Effort.FULL, machine)
                        + "\n"
                        + parts.get(2));
    }

    /** The text before the results, the results, and the text after them. */
    private List<String> pageParts() throws IOException {
        String text = Files.readString(page);
        int start = text.indexOf(START);
        int end = text.indexOf(END);
        if (start < 0 || end < start) {
            throw new IOException(
                    page
                            + " lacks its marks. Put "
                            + START.strip()
                            + " before the results and "
                            + END
                            + " after them.");
        }
        start += START.length();
        return List.of(text.substring(0, start), text.substring(start, end), text.substring(end));
    }
}
