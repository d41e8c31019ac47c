package dev.tidemark.cli.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.format.Origin;
import dev.tidemark.format.Row;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The CSV columns that say where a record came from, for the kinds of source that a job has. */
public record Places(boolean hasFiles, boolean hasTopics, CsvText text) {

    /** The header of lines with these further columns. */
    public String header(String others) {
        return (hasFiles ? "file,line," : "")
                + (hasTopics ? "topic,partition,offset," : "")
                + others
                + "record";
    }

    /** The record's place, the other fields, and the record as it was read. */
    byte[] line(Row row, String... others) {
        Origin origin = row.origin();
        String topic = origin.topic();
        String line = Long.toString(row.line());
        List<String> fields = new ArrayList<>();
        if (hasFiles) {
            fields.addAll(topic == null ? List.of(origin.name(), line) : List.of("", ""));
        }
        if (hasTopics) {
            fields.addAll(
                    topic == null
                            ? List.of("", "", "")
                            : List.of(topic, Integer.toString(origin.partition()), line));
        }
        fields.addAll(List.of(others));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String field : fields) {
            bytes.writeBytes(text.field(field).getBytes(UTF_8));
            bytes.write(',');
        }
        String guard = text.guards(new String(row.raw(), UTF_8)) ? "'" : "";
        // Latin-1 carries any bytes through unchanged, and these may not be UTF-8.
        bytes.writeBytes(
                CsvText.quoted(guard + new String(row.raw(), ISO_8859_1)).getBytes(ISO_8859_1));
        return bytes.toByteArray();
    }
}
