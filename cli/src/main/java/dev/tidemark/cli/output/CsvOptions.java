package dev.tidemark.cli.output;

import picocli.CommandLine.Option;

/** The option that all commands have which write CSV. */
public final class CsvOptions {
    @Option(
            names = "--raw-text",
            order = 42,
            description =
                    "Write text into CSV as it is. Default: a ' before text that a spreadsheet"
                            + " would run as a formula.")
    boolean raw;

    public CsvText text() {
        return raw ? CsvText.RAW : CsvText.GUARDED;
    }
}
