package dev.tidemark.cli.output;

import dev.tidemark.cli.console.Text;
import java.io.IOException;
import java.util.List;

/** Writes each row as a JSON object. An aggregate of no values is null. */
final class JsonLinesWriter implements Destination<String[]> {
    private final List<Column> columns;
    private final Output output;
    private final StringBuilder line = new StringBuilder();

    JsonLinesWriter(List<Column> columns, Output output) {
        this.columns = columns;
        this.output = output;
    }

    @Override
    public void write(String[] row) throws IOException {
        line.setLength(0);
        output.writeLine(append(line, columns, row));
    }

    static StringBuilder append(StringBuilder line, List<Column> columns, String[] row) {
        for (int i = 0; i < row.length; i++) {
            line.append(i == 0 ? '{' : ',');
            appendString(line, columns.get(i).name());
            line.append(':');
            if (row[i].isEmpty() && columns.get(i).kind() != Column.Kind.LABEL) {
                line.append("null");
            } else if (columns.get(i).kind() == Column.Kind.NUMBER) {
                line.append(row[i]);
            } else {
                appendString(line, row[i]);
            }
        }
        return line.append('}');
    }

    private static void appendString(StringBuilder line, String text) {
        line.append('"');
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (Text.isControl(character)) {
                line.append(Text.escape(character));
            } else if (character == '"' || character == '\\') {
                line.append('\\').append(character);
            } else {
                line.append(character);
            }
        }
        line.append('"');
    }

    @Override
    public void flush() throws IOException {
        output.flush();
    }

    @Override
    public void finish() throws IOException {
        output.finish();
    }
}
