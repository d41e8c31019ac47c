package dev.tidemark.cli.output;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.kafka.TopicAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where results go, and in what form. */
public final class OutputOptions {
    @Option(
            names = "--output",
            paramLabel = "FILE",
            order = 40,
            description =
                    "Write the results to this file, or to kafka://HOST:PORT/TOPIC. Default: standard output.")
    String name = "-";

    @Option(
            names = "--output-format",
            paramLabel = "F",
            order = 41,
            description =
                    "csv, jsonl or table. Default: a table on a terminal, jsonl for a topic or a file that"
                            + " is named so, else csv.")
    @Nullable String format;

    public String name() {
        return name;
    }

    public OutputFormat format(Console console) {
        if (format != null) {
            return Text.choice("--output-format", format, OutputFormat.values());
        }
        if (name.equals("-") && console.output().isTerminal()) {
            return OutputFormat.TABLE;
        }
        return TopicAddress.isOne(name)
                        || name.endsWith(".jsonl")
                        || name.endsWith(".ndjson")
                        || name.endsWith(".json")
                ? OutputFormat.JSONL
                : OutputFormat.CSV;
    }
}
