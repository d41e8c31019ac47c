package dev.tidemark.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The command's standard streams. Results go to standard output and all else to standard error,
 * where a status line steps aside for whatever else is written.
 */
public final class Console {
    private static final String ERASE_LINE = "\r\033[K";

    // A line that wrapped in a narrow window could not be erased.
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";

    private final OutputStream out;
    private final PrintStream err;
    private final StandardStream input;
    private final StandardStream output;
    private final boolean showsStatus;

    private final Stopping stopping = new Stopping(this);

    private boolean statusShown;
    private boolean outputWritten;

    public Console(
            OutputStream out,
            OutputStream err,
            StandardStream input,
            StandardStream output,
            boolean showsStatus) {
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.input = input;
        this.output = output;
        this.showsStatus = showsStatus;
    }

    public static Console ofProcess() {
        return new Console(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                StandardStream.of(0),
                StandardStream.of(1),
                StandardStream.of(2).isTerminal() && !"dumb".equals(System.getenv("TERM")));
    }

    public StandardStream input() {
        return input;
    }

    public StandardStream output() {
        return output;
    }

    public Stopping stopping() {
        return stopping;
    }

    public boolean showsStatus() {
        return showsStatus;
    }

    /** Writes to standard output. */
    public synchronized void write(byte[] bytes, int length) throws OutputException {
        outputWritten = true;
        if (output.file() == null) {
            clearStatus();
        }
        try {
            out.write(bytes, 0, length);
            out.flush();
        } catch (IOException e) {
            // The message is in the user's language, so it is only a second witness.
            boolean readerLeft = output.isPipe() || String.valueOf(e.getMessage()).contains("pipe");
            throw new OutputException("to standard output", e, readerLeft);
        }
    }

    public void help(String text) throws OutputException {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, bytes.length);
    }

    public void error(String message) {
        tell("tidemark: " + message.replace("\n", "\n  "));
    }

    /** Does not wait for a write to standard output, which may be what is stuck. */
    void errorAtOnce(String message) {
        err.print("tidemark: " + message + "\n");
    }

    public void warn(String message) {
        error("warning: " + message);
    }

    /** Writes some lines to standard error. */
    public synchronized void tell(String message) {
        clearStatus();
        StringBuilder text = new StringBuilder();
        for (String line : message.replace(System.lineSeparator(), "\n").split("\n", -1)) {
            text.append(Text.visible(line)).append('\n');
        }
        err.print(text);
    }

    public synchronized void showStatus(String status) {
        // The reader of a pipe may be writing to the same terminal, and will not make room.
        if (showsStatus && !(output.isPipe() && outputWritten)) {
            err.print(ERASE_LINE + WRAP_OFF + Text.visible(status) + WRAP_ON);
            statusShown = true;
        }
    }

    public synchronized void clearStatus() {
        if (statusShown) {
            err.print(ERASE_LINE);
            statusShown = false;
        }
    }
}
