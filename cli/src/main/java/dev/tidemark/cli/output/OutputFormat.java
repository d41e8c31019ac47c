package dev.tidemark.cli.output;

import java.util.List;

/** The ways to write rows of results. */
public enum OutputFormat {
    CSV,
    JSONL,
    TABLE;

    /**
     * A writer of rows.
     *
     * @param live whether the next row may take any time to come
     */
    public Destination<String[]> writer(
            List<Column> columns, Output output, boolean live, CsvText text) {
        return switch (this) {
            case CSV -> new CsvWriter(columns, output, text);
            case JSONL -> new JsonLinesWriter(columns, output);
            case TABLE -> new TableWriter(columns, output, live ? 0 : PATIENCE_NANOS);
        };
    }

    /** One row by itself, as JSON or else as CSV. It is for programs, so its text is raw. */
    public String lineOf(List<Column> columns, String[] row) {
        StringBuilder line = new StringBuilder();
        return (this == JSONL
                        ? JsonLinesWriter.append(line, columns, row)
                        : CsvWriter.append(line, row, CsvText.RAW))
                .toString();
    }

    /** From files, more rows are about to come, and a table that waits for them is tidier. */
    private static final long PATIENCE_NANOS = 1_000_000_000;
}
