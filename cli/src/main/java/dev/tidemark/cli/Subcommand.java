package dev.tidemark.cli;

/** One of the things that {@code tidemark} does. Its options are set before it is run. */
public interface Subcommand {

    /** Does it, and returns the exit status. What this throws becomes the error message. */
    int run() throws Exception;
}
