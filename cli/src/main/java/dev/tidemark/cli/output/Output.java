package dev.tidemark.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.OutputException;
import dev.tidemark.cli.console.StandardStream;
import dev.tidemark.cli.console.Text;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Buffered lines to a file or to standard output. A file is left as it was until there is something
 * to write, so that a mistyped column does not cost an earlier result.
 */
public final class Output implements AutoCloseable {
    private static final int FLUSH_BYTES = 64 << 10;

    private final Console console;
    private final @Nullable Path path;
    private final boolean mayBeTerminal;
    private final @Nullable WrittenPart written;
    private final @Nullable Replacement replacement;
    private final boolean isMain;
    private @Nullable FileOutputStream file;
    private boolean empty = true;
    private boolean synced = true;
    private byte[] buffer = new byte[2 * FLUSH_BYTES];
    private int length;

    /**
     * @param path the file, or null for standard output
     * @param written null unless a job that resumes is to go on in the file
     * @param replacement null if the path is simply written to
     * @param isMain whether the run is done when this output's reader has had enough
     */
    Output(
            Console console,
            @Nullable Path path,
            @Nullable WrittenPart written,
            @Nullable Replacement replacement,
            boolean isMain) {
        this.replacement = replacement;
        this.isMain = isMain;
        this.written = written;
        this.console = console;
        this.path = path;
        this.mayBeTerminal = path == null ? console.output().isTerminal() : isTerminal(path);
    }

    /** Such as /dev/stderr, when that is one. */
    private static boolean isTerminal(Path path) {
        try {
            String device = Files.exists(path) ? path.toRealPath().toString() : "";
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException aPipe) {
            return false;
        }
    }

    /** Whether it has no line, from this run or from one that this goes on from. */
    boolean isEmpty() {
        return empty;
    }

    /** Writes a line unless there is one already. */
    void startWith(String header) throws OutputException {
        if (empty) {
            writeLine(header);
        }
    }

    /** Makes all lines so far durable, and notes them for {@link #restore}. */
    void save(Map<String, String> state) throws OutputException {
        flush();
        if (written == null) {
            return;
        }
        try {
            if (file != null && !synced) {
                file.getFD().sync();
                synced = true;
            }
        } catch (IOException e) {
            throw new OutputException(String.valueOf(path), e, false);
        }
        written.save(state);
    }

    void restore(Map<String, String> state, boolean finished) throws OutputException {
        if (written != null) {
            try {
                written.restore(state, finished);
            } catch (IOException e) {
                throw new OutputException(String.valueOf(path), e, false);
            }
            empty = written.length() == 0;
        }
    }

    public void writeLine(CharSequence line) throws OutputException {
        writeLine(line.toString().getBytes(UTF_8));
    }

    void writeLine(byte[] line) throws OutputException {
        byte[] bytes = mayBeTerminal ? Text.visible(new String(line, UTF_8)).getBytes(UTF_8) : line;
        if (length + bytes.length >= buffer.length) {
            buffer = Arrays.copyOf(buffer, length + bytes.length + 1);
        }
        System.arraycopy(bytes, 0, buffer, length, bytes.length);
        length += bytes.length;
        buffer[length++] = '\n';
        empty = false;
        if (length >= FLUSH_BYTES) {
            flush();
        }
    }

    void flush() throws OutputException {
        if (length > 0) {
            drain();
        }
    }

    /** Flushes, and leaves a file that got no line empty. */
    public void finish() throws OutputException {
        drain();
    }

    private void drain() throws OutputException {
        int count = length;
        length = 0;
        if (path == null) {
            try {
                console.write(buffer, count);
            } catch (OutputException e) {
                throw isMain ? e : e.asError();
            }
            return;
        }
        if (mayBeTerminal) {
            console.clearStatus();
        }
        try {
            if (file == null) {
                file =
                        open(
                                replacement == null ? path : replacement.begin(),
                                written != null && written.length() > 0);
            }
            if (written != null) {
                written.add(buffer, count);
            }
            synced = false;
            file.write(buffer, 0, count);
        } catch (IOException e) {
            throw new OutputException(
                    path.toString(), e, isMain && file != null && StandardStream.isPipe(path));
        }
    }

    /** Opening standard error by its name would truncate a log that it is redirected to. */
    private static FileOutputStream open(Path path, boolean append) throws IOException {
        if (!path.toString().equals("/dev/stderr")) {
            return new FileOutputStream(
                    path.toFile(), append || Links.isDescriptor(Links.resolve(path)));
        }
        return new FileOutputStream(FileDescriptor.err) {
            @Override
            public void close() {
                // The summary is still to come.
            }
        };
    }

    /** Lets the lines replace an earlier file. It must be closed. */
    void commit() throws OutputException {
        try {
            if (replacement != null) {
                replacement.commit();
            }
        } catch (IOException e) {
            throw new OutputException(String.valueOf(path), e, false);
        }
    }

    /** Leaves an earlier file as it was, unless this is committed. It must be closed. */
    void abandon(boolean keepsLines) {
        try {
            Path partial = replacement == null ? null : replacement.abandon(keepsLines);
            if (partial != null) {
                console.tell(
                        path + " is as it was before. What this run wrote is in " + partial + ".");
            }
        } catch (IOException e) {
            console.warn("cannot tidy up after writing " + path + ": " + e.getMessage() + ".");
        }
    }

    @Override
    public void close() throws OutputException {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new OutputException(String.valueOf(path), e, false);
        }
    }
}
