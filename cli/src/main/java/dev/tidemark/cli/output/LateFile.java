package dev.tidemark.cli.output;

import dev.tidemark.cli.input.Reading;
import dev.tidemark.format.Row;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes records as they were read: each under its own header, or as CSV with its place. */
public final class LateFile implements Destination<Row> {
    private final Output output;
    private final Reading reading;
    private final @Nullable Places places;
    private @Nullable String header;

    /**
     * @param places null to write the records alone
     */
    public LateFile(Output output, Reading reading, @Nullable Places places) {
        this.output = output;
        this.reading = reading;
        this.places = places;
    }

    @Override
    public void write(Row row) throws IOException {
        putUnder(places != null ? places.header("") : row.origin().header());
        output.writeLine(places != null ? places.line(row) : row.raw());
    }

    private void putUnder(@Nullable String wanted) throws IOException {
        if (wanted != null && (output.isEmpty() || !wanted.equals(header))) {
            output.writeLine(wanted);
        }
        header = wanted;
    }

    @Override
    public void flush() throws IOException {
        output.flush();
    }

    @Override
    public void finish() throws IOException {
        if (output.isEmpty()) {
            putUnder(places != null ? places.header("") : reading.firstHeader());
        }
        output.finish();
    }

    @Override
    public void save(Map<String, String> state) {
        if (header != null) {
            state.put("header", header);
        }
    }

    @Override
    public void restore(Map<String, String> state) {
        header = state.get("header");
    }
}
