package dev.tidemark.cli.window;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.Failures;
import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.input.Inputs;
import dev.tidemark.cli.output.Outputs;
import dev.tidemark.cli.state.CheckpointOptions;
import dev.tidemark.job.JobExecutionResult;
import java.io.IOException;
import java.util.OptionalLong;

/** Completes the outputs of a job that has ended or was stopped, and tells the user how it went. */
record Ending(WindowRequest request, Console console, Inputs inputs, WindowRun run, Books books) {
    /** Returns the exit status. */
    int conclude(JobExecutionResult outcome, Outputs outputs, Aside aside) throws IOException {
        if (run.wasStopped()) {
            outputs.finish();
        }
        checkFields();
        // A signal is the usual end of endless input, but leaves other input unfinished.
        boolean done = !run.wasStopped() || inputs.endless() != null;
        if (done || inputs.isLive() || request.checkpoints.drains()) {
            outputs.commit();
        } else {
            outputs.keepUnfinished();
        }
        console.tell(summary(outcome, aside.rejected()).text());
        if (request.checkpoints.savepointDirectory() != null && run.savepoint().isEmpty()) {
            console.tell("The input has ended, so no savepoint was taken.");
        }
        if (run.wasStopped()) {
            tellOfStop();
        }
        return done ? Failures.DONE : Failures.INTERRUPTED;
    }

    /** Files are surveyed at the start. A topic shows only at its end that a field never came. */
    private void checkFields() {
        if (run.wasStopped()) {
            run.warnOfUnseenField();
        } else if (!inputs.topics().isEmpty() && !books.hasResumed()) {
            String unseen = books.reading.describeUnseenField();
            if (unseen != null) {
                throw new CommandException(unseen);
            }
        }
    }

    private Summary summary(JobExecutionResult outcome, long rejected) {
        return new Summary(
                books.reading.describe(),
                books.reading.records(),
                books.results.get(),
                outcome.getLateRecords(),
                rejected,
                outcome.getRecordsTooFarAhead(),
                request.time.fixedBound(),
                request.aside.lateFile,
                request.aside.rejectsFile);
    }

    private void tellOfStop() {
        if (request.checkpoints.drains()) {
            console.tell("Stopped, and closed all windows that were still open.");
        } else if (request.checkpoints.directory() != null && !request.runner.isFlink()) {
            console.tell(
                    "Stopped with a checkpoint. The same command goes on with the open windows.");
        } else if (run.savepoint().isEmpty()) {
            console.tell("Stopped. " + describeOpenWindows());
        }
        CheckpointOptions.announce(run.savepoint(), console);
    }

    private String describeOpenWindows() {
        OptionalLong open = run.openWindows();
        if (open.equals(OptionalLong.of(0))) {
            return "No window was open.";
        }
        int sources = inputs.topics().size() + (inputs.streams() == null ? 0 : 1);
        // Otherwise the status counts parts of windows, or sessions that have had their result.
        boolean exact =
                request.windows.slide == null
                        && request.parallelism == 1
                        && sources == 1
                        && request.time.lateness == null;
        return open.isPresent() && exact
                ? Text.count(open.getAsLong(), "open window")
                        + " gave no result; --drain would close "
                        + (open.getAsLong() == 1 ? "it." : "them.")
                : "Windows that were still open gave no result; --drain would close them.";
    }
}
