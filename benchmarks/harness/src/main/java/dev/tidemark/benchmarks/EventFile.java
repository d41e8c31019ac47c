package dev.tidemark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Windows;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The standard workload's events in files.
 *
 * @param expectedLines the count and sum for each device and window, as the command prints them
 */
record EventFile(List<Path> paths, List<String> expectedLines) {

    /**
     * The rows are dealt out to the files in turn. CSV may have more columns than the usual four.
     */
    record Shape(boolean json, long rows, int keys, int files, int columns) {
        static final Shape CSV = new Shape(false, 10_000_000, Events.KEYS, 1, 4);
        static final Shape JSON_LINES = new Shape(true, 10_000_000, Events.KEYS, 1, 4);
    }

    private static final List<String> KINDS = List.of("view", "click", "order", "login");
    private static final long WINDOW_MILLIS = Windows.TUMBLING.sizeMillis();

    /** What stands before, between and after the four fields. */
    private static final List<String> CSV_FRAME = List.of("", ",", ",", ",", "");

    private static final List<String> JSON_FRAME =
            List.of("{\"time\":\"", "\",\"device\":\"", "\",\"kind\":\"", "\",\"amount\":", "}");

    private static @Nullable Shape lastShape;
    private static @Nullable EventFile last;

    /** Writes the files, unless they were the last asked for. Those before them are deleted. */
    static EventFile of(Shape shape, Launcher launcher, Effort effort) throws IOException {
        if (last == null || !shape.equals(lastShape)) {
            for (Path stale : last == null ? List.<Path>of() : last.paths()) {
                Files.deleteIfExists(stale);
            }
            last = write(launcher.workFile(""), shape, shape.rows() / effort.inputDivisor());
            lastShape = shape;
        }
        return last;
    }

    static EventFile write(Path directory, Shape shape, long rows) throws IOException {
        Map<Long, Map<String, Cell>> windows = new TreeMap<>();
        List<Path> paths = new ArrayList<>();
        for (int part = 0; part < shape.files(); part++) {
            paths.add(directory.resolve("events-" + part + (shape.json() ? ".jsonl" : ".csv")));
            try (FileOutputStream file = new FileOutputStream(paths.get(part).toFile());
                    Writer out = new BufferedWriter(new OutputStreamWriter(file, UTF_8))) {
                out.write(shape.json() ? "" : header(shape));
                Map<Long, String> secondsAsText = new HashMap<>();
                for (long index = part; index < rows; index += shape.files()) {
                    Event event = Events.at(index, shape.keys(), Events.MAX_LAG_MILLIS);
                    String device = "device-" + event.key;
                    out.append(
                            line(
                                    shape,
                                    event,
                                    secondsAsText.computeIfAbsent(
                                            event.time / 1000, EventFile::dateTime),
                                    device));
                    long start = event.time - event.time % WINDOW_MILLIS;
                    Cell cell =
                            windows.computeIfAbsent(start, unused -> new HashMap<>())
                                    .computeIfAbsent(device, unused -> new Cell());
                    cell.count++;
                    cell.cents += event.value;
                }
                out.flush();
                // Else the kernel would write it out during a timed run.
                file.getFD().sync();
            }
        }
        return new EventFile(paths, linesOf(windows));
    }

    private static String header(Shape shape) {
        StringBuilder header = new StringBuilder("time,device,kind,amount");
        for (int column = 5; column <= shape.columns(); column++) {
            header.append(",column").append(column);
        }
        return header.append('\n').toString();
    }

    private static StringBuilder line(Shape shape, Event event, String second, String device) {
        List<String> frame = shape.json() ? JSON_FRAME : CSV_FRAME;
        StringBuilder line = new StringBuilder(100).append(frame.get(0)).append(second);
        appendFraction(line, event.time, 1000).append('Z').append(frame.get(1));
        line.append(device).append(frame.get(2));
        line.append(KINDS.get((int) (event.value % KINDS.size()))).append(frame.get(3));
        appendFraction(line.append(event.value / 100), event.value, 100).append(frame.get(4));
        for (int column = 5; column <= shape.columns(); column++) {
            line.append(',').append(event.value * column);
        }
        return line.append('\n');
    }

    /** Compares an engine's output with the expected, row by row and in order. */
    void check(Engine engine, List<String> lines) throws WrongResultException {
        for (int i = 0; i < Math.max(lines.size(), expectedLines.size()); i++) {
            String found = i < lines.size() ? withoutTrailingZeros(lines.get(i)) : "nothing";
            String expected = i < expectedLines.size() ? expectedLines.get(i) : "nothing";
            if (!found.equals(expected)) {
                throw new WrongResultException(engine, "line " + (i + 1), found, expected);
            }
        }
    }

    /** DuckDB writes a sum as 1.50 or 2.00. */
    private static String withoutTrailingZeros(String line) {
        return line.endsWith("0") ? line.replaceFirst("(\\.\\d*[1-9])0+$|\\.0+$", "$1") : line;
    }

    private static String dateTime(long epochSecond) {
        return Instant.ofEpochSecond(epochSecond).toString().replace("Z", "");
    }

    private static StringBuilder appendFraction(StringBuilder line, long number, int unit) {
        line.append('.');
        for (int place = unit / 10; place > 0; place /= 10) {
            line.append(number / place % 10);
        }
        return line;
    }

    private static List<String> linesOf(Map<Long, Map<String, Cell>> windows) {
        List<String> lines = new ArrayList<>();
        lines.add("window_start,window_end,device,count,sum_amount");
        for (Map.Entry<Long, Map<String, Cell>> window : windows.entrySet()) {
            Instant start = Instant.ofEpochMilli(window.getKey());
            String bounds = start + "," + start.plusMillis(WINDOW_MILLIS);
            new TreeMap<>(window.getValue())
                    .forEach((device, cell) -> lines.add(bounds + "," + device + "," + cell));
        }
        return lines;
    }

    private static final class Cell {
        long count;
        long cents;

        @Override
        public String toString() {
            return count + "," + BigDecimal.valueOf(cents, 2).stripTrailingZeros().toPlainString();
        }
    }
}
