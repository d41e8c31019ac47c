package dev.tidemark.cli.window;

import dev.tidemark.cli.input.Reading;
import dev.tidemark.cli.output.LateFile;
import dev.tidemark.cli.output.Output;
import dev.tidemark.cli.output.Outputs;
import dev.tidemark.cli.output.Places;
import dev.tidemark.cli.output.RejectsFile;
import dev.tidemark.format.Row;
import dev.tidemark.sink.Sink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The sinks of the records that are in no result, as far as they were asked for. */
final class Aside {
    final @Nullable Sink<Row> late;
    final @Nullable Sink<Row> rejects;
    private final @Nullable RejectsFile rejectsFile;

    Aside(AsideOptions options, Outputs outputs, Places places, Reading reading)
            throws IOException {
        if (options.lateFile == null) {
            late = null;
        } else {
            String form = options.latePlaces ? places.text().qualify(places.header("")) : "records";
            Output file = outputs.open("--late", options.lateFile, form);
            late =
                    outputs.sinkTo(
                            new LateFile(file, reading, options.latePlaces ? places : null), file);
        }
        if (options.rejectsFile == null) {
            rejectsFile = null;
            rejects = null;
        } else {
            Output file =
                    outputs.open(
                            "--rejects",
                            options.rejectsFile,
                            places.text().qualify(RejectsFile.header(places)));
            rejectsFile = new RejectsFile(file, places);
            rejects = outputs.sinkTo(rejectsFile, file);
        }
    }

    /** Ask after the job has ended. */
    long rejected() {
        return rejectsFile == null ? 0 : rejectsFile.count();
    }
}
