package dev.tidemark.cli.output;

import dev.tidemark.cli.state.NamedTexts;
import dev.tidemark.format.Rejection;
import dev.tidemark.format.Row;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;

/** Writes unreadable records as CSV, with their place and cause. */
public final class RejectsFile implements Destination<Row> {
    private final Output output;
    private final Places places;
    private long count;

    public RejectsFile(Output output, Places places) {
        this.output = output;
        this.places = places;
    }

    public static String header(Places places) {
        return places.header("column,value,cause,");
    }

    @Override
    public void write(Row row) throws IOException {
        output.startWith(header(places));
        Rejection why = Objects.requireNonNull(row.rejection());
        String column = Objects.requireNonNullElse(why.column(), "");
        String value = why.column() == null ? "" : Objects.requireNonNullElse(why.value(), "");
        output.writeLine(places.line(row, column, value, why.cause()));
        count++;
    }

    /** How many were written. Ask after the job has ended. */
    public long count() {
        return count;
    }

    @Override
    public void flush() throws IOException {
        output.flush();
    }

    @Override
    public void finish() throws IOException {
        output.startWith(header(places));
        output.finish();
    }

    @Override
    public void save(Map<String, String> state) {
        state.put("count", Long.toString(count));
    }

    @Override
    public void restore(Map<String, String> state) {
        count = NamedTexts.number(state, "count");
    }
}
