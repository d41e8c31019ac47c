package dev.tidemark.cli.console;

/** The words for a full heap. */
public final class OutOfMemory {
    public static final String REMEDY =
            "To allow more memory, set JAVA_OPTS, such as JAVA_OPTS=-Xmx"
                    + ((Runtime.getRuntime().maxMemory() >> 29) + 1)
                    + "g.";

    private OutOfMemory() {}

    /**
     * The failure of a command whose heap is full.
     *
     * @param holdings what held the memory, and how to need less
     */
    public static CommandException failure(String holdings, Throwable cause) {
        return new CommandException(describe(holdings), cause);
    }

    static String describe(String holdings) {
        return "out of memory, with a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MiB.\n"
                + holdings
                + "\n"
                + REMEDY;
    }

    /** What reading holds. */
    public static String ofReading(int files) {
        return "Reading holds some thousand records at a time"
                + (files > 1 ? ", and a buffer for each of the " + Text.count(files, "file") : "")
                + ", so look for very long records"
                + (files > 1 ? " or read fewer files at once." : ".");
    }
}
