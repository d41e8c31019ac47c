package dev.tidemark.cli.output;

import dev.tidemark.cli.Local;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.OutputException;
import dev.tidemark.cli.input.Inputs;
import dev.tidemark.cli.state.CheckpointOptions;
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
    private final boolean live;
    private final List<Output> opened = new ArrayList<>();
    private final List<Destination<?>> destinations = new ArrayList<>();
    private final List<Local<?>> handles = new ArrayList<>();

    public Outputs(Console console, Inputs inputs, CheckpointOptions checkpoints)
            throws IOException {
        this.live = inputs.isLive();
        this.console = console;
        this.checkpoints = checkpoints;
        this.paths = new OutputPaths(console, inputs.origins(), inputs.directories());
        paths.checkNotListed("--checkpoint", checkpoints.directory());
        paths.checkNotListed("--savepoint", checkpoints.savepointDirectory());
    }

    /** As {@link #open}, for what the command is run for. Its reader may end the run. */
    public Output openMain(String option, String name, String form) throws IOException {
        return open(option, name, form, true);
    }

    /**
     * The output that an option names, where {@code -} is standard output.
     *
     * @param form says how its lines are written, which must not change within a file
     */
    public Output open(String option, String name, String form) throws IOException {
        return open(option, name, form, false);
    }

    private Output open(String option, String name, String form, boolean isMain)
            throws IOException {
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
        // A job that can resume goes on in its file, so that must stay as a failure leaves it.
        Replacement replacement =
                written == null && path != null && OutputPaths.isFile(path)
                        ? Replacement.of(Links.resolve(path), live)
                        : null;
        Output output = new Output(console, path, written, replacement, isMain);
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

    /** Completes the outputs of a job that was stopped. */
    public void finish() throws IOException {
        for (Destination<?> destination : destinations) {
            destination.finish();
        }
    }

    /** Lets the files that were written replace the earlier ones. */
    public void commit() throws OutputException {
        closeFiles();
        for (Output output : opened) {
            output.commit();
        }
    }

    /**
     * Keeps what was written of input that was not read to its end, but not at an earlier file's
     * cost.
     */
    public void keepUnfinished() throws OutputException {
        closeFiles();
        for (Output output : opened) {
            output.abandon(true);
        }
    }

    private void closeFiles() throws OutputException {
        for (Output output : opened) {
            output.close();
        }
    }

    @Override
    public void close() throws IOException {
        for (Local<?> handle : handles) {
            handle.close();
        }
        try {
            closeFiles();
        } finally {
            for (Output output : opened) {
                output.abandon(false);
            }
        }
    }
}
