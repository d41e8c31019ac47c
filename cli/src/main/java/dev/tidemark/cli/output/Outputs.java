package dev.tidemark.cli.output;

import dev.tidemark.cli.Local;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.state.CheckpointOptions;
import dev.tidemark.format.Origin;
import dev.tidemark.sink.Sink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Owns the outputs of one run, and the handles through which its job reaches them. */
public final class Outputs implements AutoCloseable {
    private final Console console;
    private final CheckpointOptions checkpoints;
    private final OutputPaths paths;
    private final List<Output> opened = new ArrayList<>();
    private final List<Destination<?>> destinations = new ArrayList<>();
    private final List<Local<?>> handles = new ArrayList<>();

    /**
     * @param relisted the source directories that will be listed again, now or after a restart
     */
    public Outputs(
            Console console,
            List<Origin> inputs,
            List<Path> relisted,
            CheckpointOptions checkpoints)
            throws IOException {
        this.console = console;
        this.checkpoints = checkpoints;
        this.paths = new OutputPaths(console, inputs, relisted);
        paths.checkNotListed("--checkpoint", checkpoints.directory());
        paths.checkNotListed("--savepoint", checkpoints.savepointDirectory());
    }

    /**
     * The output that an option names, where {@code -} is standard output.
     *
     * @param form says how its lines are written, which must not change within a file
     */
    public Output open(String option, String name, String form) throws IOException {
        Path path = paths.claim(option, name);
        WrittenPart written =
                checkpoints.usesState() && path != null && OutputPaths.isFile(path)
                        ? new WrittenPart(option, path, form, checkpoints.startsFromSavepoint())
                        : null;
        if (written == null && checkpoints.usesState() && !name.equals("/dev/null")) {
            console.warn(
                    (path == null ? "standard output" : name)
                            + " cannot take lines back, so after a kill those since the last"
                            + " checkpoint come twice. "
                            + option
                            + " FILE has each once.");
        }
        Output output = new Output(console, path, written);
        opened.add(output);
        return output;
    }

    /** A sink, to be run at parallelism 1, for a destination that writes to the output. */
    public <T> Sink<T> sinkTo(Destination<T> destination, Output output) {
        Local<LocalSink.Target<T>> handle =
                new Local<>(new LocalSink.Target<>(destination, output));
        handles.add(handle);
        destinations.add(destination);
        return new LocalSink<>(handle, checkpoints.usesState());
    }

    /**
     * Completes the outputs of a job that was stopped, so that none keeps an earlier run's rows.
     */
    public void finish() throws IOException {
        for (Destination<?> destination : destinations) {
            destination.finish();
        }
    }

    @Override
    public void close() throws IOException {
        for (Local<?> handle : handles) {
            handle.close();
        }
        for (Output output : opened) {
            output.close();
        }
    }
}
