package dev.tidemark.cli.input;

import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.format.RowFormat;
import dev.tidemark.format.RowSource;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how input was saved. Each takes the place of a guess. */
final class FormOptions {
    private enum Answer {
        YES,
        NO
    }

    @Option(
            names = "--no-header",
            order = 32,
            description = "The CSV has no header. Columns are positions from 1.")
    boolean noHeader;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            order = 32,
            description =
                    "The names of all columns of CSV that has no header, such as time,shop,fare.")
    @Nullable String columns;

    @Option(
            names = "--separator",
            paramLabel = "C",
            order = 33,
            description = "The CSV separator: one character, or tab. Default: detected.")
    @Nullable String separator;

    @Option(
            names = "--input-format",
            paramLabel = "F",
            order = 34,
            description =
                    "csv, jsonl, or json for an array or for objects that span lines. Default:"
                            + " detected.")
    @Nullable String format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 34,
            description =
                    "The input's encoding, such as windows-1251. Default: UTF-8, UTF-16 or"
                            + " Windows-1252, as detected.")
    @Nullable String encoding;

    @Option(
            names = "--skip-lines",
            paramLabel = "N",
            order = 35,
            description =
                    "The number of lines above each file's header. Default: those before the first"
                            + " that has the columns.")
    @Nullable Integer skipLines;

    @Option(
            names = "--totals-row",
            paramLabel = "yes|no",
            order = 35,
            description =
                    "Whether an unreadable last row holds totals, and is skipped. Default: if it"
                            + " is labelled so.")
    @Nullable String totalsRow;

    @Option(
            names = "--exact-names",
            order = 35,
            description = "Take no column whose name is in another letter case.")
    boolean exactNames;

    void describeTo(BiConsumer<String, @Nullable Object> settings) {
        settings.accept("--no-header", noHeader ? "" : null);
        settings.accept("--columns", columns);
        settings.accept("--separator", separator == null ? null : separatorCharacter(separator));
        settings.accept("--input-format", format == null ? null : format.toLowerCase(Locale.ROOT));
        settings.accept("--skip-lines", skipLines);
        settings.accept("--exact-names", exactNames ? "" : null);
        // The encoding and the totals row may be put right on resuming, as the error advises. A
        // file whose read part changes by that is noticed by its checksum.
    }

    void applyTo(RowSource.Builder builder) {
        builder.header(!noHeader).exactNames(exactNames);
        if (columns != null) {
            builder.columnNames(Text.items(columns).toArray(new String[0]));
        }
        if (separator != null) {
            builder.separator(separatorCharacter(separator));
        }
        if (format != null) {
            builder.format(Text.choice("--input-format", format, RowFormat.values()));
        }
        if (encoding != null) {
            builder.encoding(charset(encoding));
        }
        if (skipLines != null) {
            builder.skipLines(skipLines);
        }
        if (totalsRow != null) {
            builder.totalsRow(
                    Text.choice("--totals-row", totalsRow, Answer.values()) == Answer.YES);
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new UsageException(
                    "--encoding takes a name such as utf-8, windows-1252 or Shift_JIS, not '"
                            + name
                            + "'.");
        }
    }

    private static char separatorCharacter(String text) {
        if (text.equals("tab") || text.equals("\\t")) {
            return '\t';
        }
        if (text.length() != 1) {
            throw new UsageException("--separator takes one character or tab, not '" + text + "'.");
        }
        return text.charAt(0);
    }
}
