package dev.tidemark.cli.output;

import java.io.IOException;
import java.util.List;

/** Writes comma-separated rows under a header, with LF line ends. */
final class CsvWriter implements Destination<String[]> {
    private final List<Column> columns;
    private final Output output;
    private final CsvText text;
    private final StringBuilder line = new StringBuilder();

    CsvWriter(List<Column> columns, Output output, CsvText text) {
        this.text = text;
        this.columns = columns;
        this.output = output;
    }

    @Override
    public void write(String[] row) throws IOException {
        start();
        writeLine(row);
    }

    private void start() throws IOException {
        if (output.isEmpty()) {
            String[] names = new String[columns.size()];
            for (int i = 0; i < names.length; i++) {
                names[i] = columns.get(i).name();
            }
            writeLine(names);
        }
    }

    private void writeLine(String[] cells) throws IOException {
        line.setLength(0);
        output.writeLine(append(line, cells, text));
    }

    static StringBuilder append(StringBuilder line, String[] cells, CsvText text) {
        for (int i = 0; i < cells.length; i++) {
            if (i > 0) {
                line.append(',');
            }
            line.append(text.field(cells[i]));
        }
        return line;
    }

    @Override
    public void flush() throws IOException {
        output.flush();
    }

    @Override
    public void finish() throws IOException {
        start();
        output.finish();
    }
}
