package dev.tidemark.cli.window;

import dev.tidemark.cli.input.Inputs;
import dev.tidemark.cli.input.Reading;
import dev.tidemark.cli.kafka.TopicAddress;
import dev.tidemark.cli.kafka.TopicSink;
import dev.tidemark.cli.output.CsvText;
import dev.tidemark.cli.output.Destination;
import dev.tidemark.cli.output.Output;
import dev.tidemark.cli.output.OutputFormat;
import dev.tidemark.cli.output.Outputs;
import dev.tidemark.cli.output.Places;
import dev.tidemark.format.Row;
import dev.tidemark.sink.Sink;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where the streams of the job end. Each runs at parallelism 1. */
record WindowSinks(Sink<Result> results, boolean toTopic, Aside aside) {
    static WindowSinks open(
            WindowRequest request,
            WindowJob job,
            OutputFormat format,
            Outputs outputs,
            Reading reading)
            throws IOException {
        boolean toTopic = TopicAddress.isOne(request.output.name());
        ResultLayout layout = new ResultLayout(job.query().output.size(), request.input.zone());
        Sink<Result> results =
                toTopic
                        ? toTopic(request, job.query(), format, layout)
                        : toFile(request, job, format, layout, outputs);
        Inputs inputs = job.inputs();
        Places places =
                new Places(
                        inputs.streams() != null, !inputs.topics().isEmpty(), request.csv.text());
        return new WindowSinks(
                results, toTopic, new Aside(request.aside, outputs, places, reading));
    }

    private static Sink<Result> toTopic(
            WindowRequest request, Query query, OutputFormat format, ResultLayout layout)
            throws IOException {
        return TopicSink.of(
                TopicAddress.parse(request.output.name()),
                new ResultMessages(layout, query.output, query.keys, format),
                request.kafka,
                request.checkpoints.directory() != null);
    }

    private static Sink<Result> toFile(
            WindowRequest request,
            WindowJob job,
            OutputFormat format,
            ResultLayout layout,
            Outputs outputs)
            throws IOException {
        CsvText text = request.csv.text();
        String form = format.name().toLowerCase(Locale.ROOT);
        Output file =
                outputs.openMain(
                        "--output",
                        request.output.name(),
                        format == OutputFormat.CSV ? text.qualify(form) : form);
        Destination<Result> rows =
                new ResultRows(
                        layout,
                        format.writer(job.query().output, file, job.inputs().isLive(), text));
        return outputs.sinkTo(
                job.repeatable() ? rows : new SortedResults(rows, job.lateness() != null), file);
    }

    @Nullable Sink<Row> late() {
        return aside.late;
    }

    @Nullable Sink<Row> rejects() {
        return aside.rejects;
    }
}
