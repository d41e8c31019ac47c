package dev.tidemark.cli.output;

import java.io.IOException;
import java.util.List;

/** Writes comma-separated rows under a header, with LF line ends. */
final class CsvWriter implements Destination<String[]> {
    private final List<Column> columns;
    private final Output output;
    private final StringBuilder line = new StringBuilder();

    CsvWriter(List<Column> columns, Output output) {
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
        output.writeLine(append(line, cells));
    }

    static StringBuilder append(StringBuilder line, String[] cells) {
        for (int i = 0; i < cells.length; i++) {
            if (i > 0) {
                line.append(',');
            }
            line.append(field(cells[i]));
        }
        return line;
    }

    /** Quotes text that needs it, and text with blanks at its ends, which readers may trim. */
    static String field(String text) {
        boolean quote =
                !text.isEmpty() && (text.charAt(0) <= ' ' || text.charAt(text.length() - 1) <= ' ');
        for (int i = 0; i < text.length() && !quote; i++) {
            char character = text.charAt(i);
            quote = character == ',' || character == '"' || character == '\n' || character == '\r';
        }
        return quote ? '"' + text.replace("\"", "\"\"") + '"' : text;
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
