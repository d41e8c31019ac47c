package dev.tidemark.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The names under which checkpoints hold instances of our own classes. */
public final class StoredClasses {
    private static final String TABLE = "stored-classes.tsv";

    /** One class, and the names of the fields that it must have, sorted. */
    public record Row(String storedName, String className, List<String> fields) {}

    private StoredClasses() {}

    /** Reads the table from this module's jar. */
    public static List<Row> load() {
        InputStream table = StoredClasses.class.getResourceAsStream(TABLE);
        if (table == null) {
            throw new IllegalStateException(
                    TABLE + " is missing. When repacking tidemark-api, keep its resources.");
        }
        List<Row> rows = new ArrayList<>();
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(table, StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    String[] cells = line.split("\t", -1);
                    List<String> fields =
                            cells.length > 2 ? List.of(cells[2].split(" ", -1)) : List.of();
                    rows.add(new Row(cells[0], cells[1], fields));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + TABLE, e);
        }
        return rows;
    }
}
