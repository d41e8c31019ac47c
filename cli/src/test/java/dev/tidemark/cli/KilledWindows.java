package dev.tidemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.SavedOperator;
import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.kafka.broker.Broker;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPOutputStream;

/** A random {@code tidemark window} over disordered input, with late and unreadable records. */
final class KilledWindows implements KilledJob {
    private static final String COLUMNS = "t,k,n,v";
    private static final List<String> WINDOWS =
            List.of(
                    "--tumble 10s --key k --key n",
                    "--tumble 5s --key k --allowed-lateness 3s",
                    "--slide 40s --every 10s --key k",
                    "--slide 20s --every 10s --key k --allowed-lateness 2s",
                    "--session 1500ms --key k",
                    "--session 1500ms --key k --allowed-lateness 2s",
                    "--tumble 10s --key k --zone Europe/Berlin");
    private static final String GUARDED = "--out-of-order 1s --max-jump 1h";
    private static final List<String> WATERMARKS =
            List.of(
                    "--out-of-order 1s",
                    GUARDED,
                    "--completeness 0.95",
                    "--out-of-order 1s --partition n");

    private final Path directory;
    private final String job;
    private final String summary;

    /** Null, as are the rows, if the results go to a file. */
    private final String topic;

    private final List<String> expectedRows;

    private KilledWindows(Path directory, String input, boolean toTopic, Random random) {
        this.directory = directory;
        this.job =
                "window %s --time t --agg count,sum:v,avg:n,max:v,last:v,distinct:n %s"
                        .formatted(input, pick(WINDOWS, random));
        String expectedTopic = toTopic ? Broker.shared().newTopic(2) : null;
        this.topic = toTopic ? Broker.shared().newTopic(2) : null;
        Run undisturbed = Run.of(directory, writingTo("expected", expectedTopic));
        assertThat(undisturbed.status()).as(undisturbed.err()).isZero();
        assertThat(undisturbed.err()).doesNotContain(" 0 results", " 0 late", " 0 rejected");
        this.summary = withoutWarnings(undisturbed.err()).replace("expected.", "actual.");
        this.expectedRows = toTopic ? Broker.shared().values(expectedTopic) : null;
    }

    static KilledJob ofFiles(Path directory, Random random) throws IOException {
        Path in = Files.createDirectory(directory.resolve("in"));
        String watermarks = pick(WATERMARKS, random);
        List<List<String>> partitions = partitions(random, watermarks.equals(GUARDED));
        for (int index = 0; index < partitions.size(); index++) {
            boolean gzipped = index == 1;
            Path file = in.resolve(index + (gzipped ? ".csv.gz" : ".csv"));
            try (OutputStream stored = Files.newOutputStream(file);
                    OutputStream out = gzipped ? new GZIPOutputStream(stored) : stored) {
                out.write(
                        (COLUMNS + "\n" + String.join("\n", partitions.get(index)))
                                .getBytes(UTF_8));
            }
        }
        return new KilledWindows(directory, in + " " + watermarks, false, random);
    }

    static KilledJob ofTopics(Path directory, Random random) {
        String watermarks = pick(WATERMARKS, random);
        List<List<String>> partitions = partitions(random, watermarks.equals(GUARDED));
        String in = Broker.shared().newTopic(partitions.size());
        for (int index = 0; index < partitions.size(); index++) {
            List<String> lines = partitions.get(index);
            List<String> messages = new ArrayList<>();
            for (int from = 0; from < lines.size(); ) {
                int to = Math.min(lines.size(), from + 1 + random.nextInt(7));
                messages.add(String.join("\n", lines.subList(from, to)));
                from = to;
            }
            Broker.shared().send(in, index, messages.toArray(String[]::new));
        }
        String input = address(in) + " --until-end --columns " + COLUMNS + " " + watermarks;
        return new KilledWindows(directory, input, true, random);
    }

    /** The first partition ends early, and the last halfway. */
    private static List<List<String>> partitions(Random random, boolean jumps) {
        List<List<String>> partitions = new ArrayList<>();
        for (int records : new int[] {300, 60_000, 60_000, 60_000, 30_000}) {
            List<String> lines = new ArrayList<>();
            for (int i = 0; i < records; i++) {
                boolean ahead = jumps && (i == records - 1 || i % 5000 == 100);
                lines.add(line(random, ahead ? i + 1_000_000 : i));
            }
            partitions.add(lines);
        }
        return partitions;
    }

    private static String line(Random random, int index) {
        long time = 1_700_000_000_000L + 50L * index;
        time -= random.nextInt(random.nextInt(200) == 0 ? 60_000 : 1000);
        int odd = random.nextInt(1000);
        String value = odd < 3 ? "x" : odd < 6 ? "NA" : random.nextInt(999) + ".5";
        return time + ",k" + random.nextInt(30) + "," + random.nextInt(3) + "," + value;
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String address(String topic) {
        return "kafka://" + Broker.shared().bootstrapServers() + "/" + topic;
    }

    private String writingTo(String name, String toTopic) {
        Path stem = directory.resolve(name);
        String results = toTopic == null ? stem + ".results" : address(toTopic);
        return "%s --output %s --late %s.late --rejects %s.rejects"
                .formatted(job, results, stem, stem);
    }

    @Override
    public String commandLine(String options) {
        return writingTo("actual", topic) + " " + options;
    }

    @Override
    public boolean checkAfterKill(Checkpoint newest) throws IOException {
        long saved = resultsIn(newest);
        if (topic == null) {
            Path results = directory.resolve("actual.results");
            return Files.exists(results) && Files.readAllLines(results).size() > 1 + saved;
        }
        List<String> published = readRows();
        assertThat(published.size()).as("committed rows").isLessThanOrEqualTo((int) saved);
        Set<String> right = new HashSet<>(expectedRows);
        assertThat(published.stream().filter(row -> !right.contains(row)).limit(5))
                .as("wrong committed rows")
                .isEmpty();
        return published.size() < saved;
    }

    /** Leaves them in a file too, as the broker does not outlast a failure. */
    private List<String> readRows() throws IOException {
        List<String> rows = Broker.shared().values(topic);
        Files.write(directory.resolve("expected.rows"), expectedRows);
        Files.write(directory.resolve("actual.rows"), rows);
        return rows;
    }

    private static long resultsIn(Checkpoint checkpoint) {
        SavedOperator books =
                checkpoint.operators().stream()
                        .filter(operator -> operator.id().equals("uid:books"))
                        .findFirst()
                        .orElseThrow();
        ValueInput counts =
                new Restored(checkpoint.id(), books, Checkpoint.class.getClassLoader())
                        .section(0, "list:counts");
        counts.readBlockLength();
        assertThat(counts.readValue()).isEqualTo("results");
        counts.readBlockLength();
        return Long.parseLong((String) counts.readValue());
    }

    @Override
    public void checkAtEnd(String messages) throws IOException {
        if (topic == null) {
            checkFile("results");
        } else {
            readRows();
            checkFile("rows");
        }
        checkFile("late");
        checkFile("rejects");
        assertThat(withoutWarnings(messages).replace(directory + "/", "")).endsWith(summary);
    }

    private static String withoutWarnings(String messages) {
        return messages.replaceAll("(?m)^tidemark: warning: .*\n", "");
    }

    private void checkFile(String kind) throws IOException {
        Path actual = directory.resolve("actual." + kind);
        assertThat(Files.mismatch(actual, directory.resolve("expected." + kind)))
                .as("the first byte in which %s differs from the undisturbed run's", actual)
                .isEqualTo(-1);
    }
}
