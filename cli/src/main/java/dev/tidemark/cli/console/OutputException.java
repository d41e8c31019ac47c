package dev.tidemark.cli.console;

import java.io.IOException;

/** Something could not be written. The message is for the user. */
public final class OutputException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final boolean readerLeft;

    /**
     * @param readerLeft whether the output is a pipe whose reader has had enough, as {@code head}
     */
    public OutputException(String name, IOException cause, boolean readerLeft) {
        super(
                "cannot write "
                        + name
                        + ": "
                        + cause.getMessage()
                        + ".\nThe run did not finish. Check the free space and the permissions.",
                cause);
        this.name = name;
        this.readerLeft = readerLeft;
    }

    /** The same failure, for an output whose reader does not decide when the run is done. */
    public OutputException asError() {
        return getCause() instanceof IOException cause
                ? new OutputException(name, cause, false)
                : this;
    }

    boolean readerLeft() {
        return readerLeft;
    }
}
