package dev.tidemark.cli.console;

import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.format.InputException;
import dev.tidemark.internal.FullHeap;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Tells the user why a command failed. */
public final class Failures {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_USAGE = 2;
    public static final int INTERRUPTED = 130;

    private Failures() {}

    /** Prints the message, and returns the exit status. */
    public static int report(Throwable failure, Console console, boolean verbose) {
        Throwable cause = failure;
        while (!speaksForItself(cause) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof OutputException output && output.readerLeft()) {
            return DONE;
        }
        console.error(explain(cause, verbose));
        if (verbose) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            console.tell(trace.toString().replace("\r\n", "\n").replace("\t", "    ").strip());
        }
        return FAILED;
    }

    private static boolean speaksForItself(Throwable failure) {
        return failure instanceof CommandException
                || failure instanceof InputException
                // By name, so that a job without topics loads no Kafka class.
                || failure.getClass().getName().startsWith("dev.tidemark.internal.kafka.")
                || failure instanceof RestoreException
                || failure instanceof OutputException
                || failure instanceof OutOfMemoryError;
    }

    /** Names the command's option in a message that was written for Java code. */
    public static String inOptions(String message) {
        return message.replace(
                "(execution.state-recovery.ignore-unclaimed-state)", "with --drop-state");
    }

    private static String explain(Throwable cause, boolean verbose) {
        if (cause instanceof OutOfMemoryError && FullHeap.caused(cause)) {
            return OutOfMemory.describe("It ran out outside the job. " + OutOfMemory.ofReading(0));
        }
        if (cause instanceof OutOfMemoryError) {
            return "out of memory outside the heap: "
                    + cause.getMessage()
                    + ".\nRaise that limit of the JVM or the system.";
        }
        if (cause instanceof InputException input && input.rejection() != null) {
            return input.getMessage()
                    + "\nTo set unreadable records aside and go on, add --rejects FILE.";
        }
        if (cause instanceof InputException input && input.isChangedFile()) {
            return input.getMessage()
                    + "\nTo read it from its start, on top of what was read, add --reread-changed.";
        }
        if (speaksForItself(cause)) {
            return inOptions(String.valueOf(cause.getMessage()));
        }
        return "the job failed: " + cause + (verbose ? "" : "\nAdd --verbose to see where.");
    }
}
