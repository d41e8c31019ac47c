package dev.tidemark.cli.window;

import dev.tidemark.cli.output.Destination;
import java.io.IOException;

/** Writes results as rows of text. */
record ResultRows(ResultLayout layout, Destination<String[]> rows) implements Destination<Result> {

    @Override
    public void write(Result result) throws IOException {
        rows.write(layout.rowOf(result));
    }

    @Override
    public void flush() throws IOException {
        rows.flush();
    }

    @Override
    public void caughtUp() throws IOException {
        rows.caughtUp();
    }

    @Override
    public void finish() throws IOException {
        rows.finish();
    }
}
